/** Month names, taken from the runtime's own locale data. */
import { fold } from "./vocabulary.ts";

/** Where two languages give one word to different months, the earlier wins unless a column says. */
const LOCALES =
  `en de fr es it pt nl sv nb da fi pl cs sk sl hu ro tr el ru uk bg sr sr-Latn lt lv et
  is ca gl eu id ms sw af hi th ar he hr de-AT es-PE`.split(/\s+/);
const SPELLINGS: Record<string, number> = { mrz: 3, maerz: 3, mrt: 3, janr: 1, sept: 9 };

export const ROMAN = "i ii iii iv v vi vii viii ix x xi xii".split(" ");

type Lexicon = Map<string, number>;

function wordsOf(locale: string): Lexicon {
  const words: Lexicon = new Map();
  const add = (word: string, month: number): void => {
    // "jui" could be June or July.
    words.set(word, (words.get(word) ?? month) === month ? month : 0);
  };
  const styles = [
    { month: "long" },
    { month: "short" },
    { month: "long", day: "numeric" },
  ] as const;
  const whole: [string, number][] = [];
  for (const style of styles) {
    const format = new Intl.DateTimeFormat(locale, {
      ...style,
      calendar: "gregory",
      timeZone: "UTC",
    });
    for (let month = 1; month <= 12; month++) {
      const parts = format.formatToParts(Date.UTC(2001, month - 1, 15));
      const name = fold(parts.find(({ type }) => type === "month")?.value ?? "");
      if (!/^([\p{L}\p{M}]{3,}|\p{sc=Thai}+)$/u.test(name)) continue;
      whole.push([name, month]);
      for (const length of [3, 4, 5]) add(name.slice(0, length), month);
    }
  }
  return new Map([...[...words].filter(([, month]) => month > 0), ...whole]);
}

let english: Lexicon | undefined;
let lexicons: Lexicon[] | undefined;
let everyWord: Lexicon | undefined;

function allLexicons(): Lexicon[] {
  lexicons ??= LOCALES.map(wordsOf);
  return lexicons;
}

/** Gives 1 to 12 for a folded word, or 0. */
export type MonthNamer = (word: string) => number;

export const monthNamed: MonthNamer = (word) => {
  english ??= wordsOf("en");
  const month = english.get(word);
  if (month || /^[a-z]{0,2}$/.test(word)) return month ?? 0;
  everyWord ??= new Map([
    ...allLexicons()
      .toReversed()
      .flatMap((lexicon) => [...lexicon]),
    ...Object.entries(SPELLINGS),
  ]);
  return everyWord.get(word) ?? 0;
};

/** Reads names in the language of most of `words`: "listopad" is Polish November, Croatian October. */
export function monthNamerFor(words: string[]): MonthNamer {
  // Quarters are numbered like this too, but never so high.
  if (words.includes("vii") && words.includes("xii")) return (word) => ROMAN.indexOf(word) + 1;
  const names = [...new Set(words)].filter(monthNamed);
  if (names.every((name) => english?.has(name))) return monthNamed;
  const known = allLexicons().map((lexicon) => names.filter((name) => lexicon.has(name)).length);
  const best = allLexicons()[known.indexOf(Math.max(...known))];
  return (word) => best.get(word) ?? monthNamed(word);
}
