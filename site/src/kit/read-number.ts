/** Numbers as people type them: `4,10`, `$60,000`, `60k`, `1.234,5`, `12,34,567`, `7.5%`. */
import { withDecimalMark } from "#fleetmix/scenario";

/**
 * An `amount` (money, a count, a distance) is never given to three decimals, so `1,450` groups
 * thousands. A `rate` (a price a litre, a percentage, mpg) often is.
 */
export type NumberKind = "amount" | "rate";

export interface Reading {
  /** None where the text is no number, and two where the user must choose. */
  values: number[];
  /** True where the text could have been taken another way, so the page says how it was. */
  inferred: boolean;
}

const POWERS = new Map(
  Object.entries({ k: 3, thousand: 3, m: 6, mn: 6, million: 6, bn: 9, billion: 9 }),
);

/** Without a locale, the browser's own. */
export const usesDecimalComma = (locale?: string): boolean =>
  (1.5).toLocaleString(locale).includes(",");

function without(text: string, unit: string): string {
  if (text.endsWith(unit)) return text.slice(0, -unit.length).trim();
  return text.startsWith(unit) ? text.slice(unit.length).trim() : text;
}

interface Setting {
  kind: NumberKind;
  locale?: string;
  /** The box's own currency and unit, which may be typed along with the number. */
  units?: (string | undefined)[];
  allows?(value: number): boolean;
}

/**
 * Only the shapes `1,859` and `60.000` have two readings. The kind's own is taken when the user's
 * locale or the page's English agrees with it, or when the field allows no other.
 */
export function readNumber(typed: string, { kind, locale, units = [], allows }: Setting): Reading {
  const cleaned = units
    .flatMap((unit) => unit?.toLowerCase() || [])
    .reduce((text, unit) => without(text, unit), typed.normalize("NFKC").toLowerCase().trim())
    .replace(/[−–]/g, "-")
    .replace(/’/g, "'")
    .replace(/\p{Sc}|%\s*$/gu, "")
    .trim();
  const [, sign, digits = "", word] = /^([+-]?)\s*(.*?)\s*([a-z]*)$/s.exec(cleaned) ?? [];
  const power = word ? POWERS.get(word) : 0;
  const [english, continental] = ([".", ","] as const).map((mark) => {
    const size = withDecimalMark(digits, mark);
    if (size === undefined || power === undefined) return undefined;
    const value = power ? Number((size * 10 ** power).toPrecision(15)) : size;
    return Number.isFinite(value) ? (sign === "-" ? 0 - value : value) : undefined;
  });
  const local = usesDecimalComma(locale) ? continental : english;
  if (english === undefined || continental === undefined || english === continental) {
    const value = english ?? continental;
    return {
      values: value === undefined ? [] : [value],
      inferred: !!word || (english ?? local) === undefined,
    };
  }
  const both = [english, continental].sort((a, b) => Math.abs(a) - Math.abs(b));
  const allowed = both.filter((value) => allows?.(value) ?? true);
  const likely = both[kind === "amount" && !word ? 1 : 0];
  if (likely === english || likely === local) return { values: [likely], inferred: true };
  return { values: allowed.length > 0 ? allowed : [likely], inferred: true };
}
