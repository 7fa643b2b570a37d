/** What one description of a vehicle means, and what the user says that it means. */
import type { ClassId } from "#fleetmix/scenario";
import { splitYear } from "./dates.ts";
import { fuelOf, isLeftOut, kindOf } from "./meaning.ts";
import type { Correction, ListedFuel } from "./types.ts";
import { LEFT_OUT } from "./words.ts";

export interface Texts {
  /** One for each column. */
  class: string[];
  make: string;
  model: string;
  fuel: string[];
  /** Stands in where the other words name no kind. */
  hint: string;
}

export interface Meaning {
  /** Rows that read alike share it. */
  description: string;
  year?: number;
  /** Absent where no word says. */
  class?: ClassId;
  /** The words say "bus", and not which sort. */
  anyBus: boolean;
  fuel?: ListedFuel;
  /** The words name something near it, at best. */
  doubtful: ("class" | "fuel")[];
  /** Why such rows are left out. */
  reason?: string;
}

export const YOUR_CHOICE = "your choice";
const NO_WORDS = "(no description)";
const MAX_DESCRIPTION = 120;

const clean = (text: string): string =>
  text.replace(/\s+/g, " ").replace(/^[ ']+(?!\d\d )|[ ']+$/g, "");

export function meaningOf(texts: Texts, corrections: Map<string, Correction>): Meaning {
  const dated = [`${texts.make} ${texts.model}`, ...texts.class].map(clean).map(splitYear);
  const [maker, ...described] = dated.map(([, rest]) => clean(rest));
  const own = clean(described.join(" "));
  // A weight class may be a bare number.
  const kindText = /^[1-8][ab]?$/i.test(own) ? `class ${own}` : own;
  const stated = kindOf(kindText, maker);
  const hinted = stated ? undefined : kindOf(texts.hint);
  const kind = hinted ? { ...hinted, note: "guess" } : stated;
  const fuel = fuelOf(texts.fuel, own, maker);

  // The make and model are part of the description only where they change its meaning.
  const isEnough =
    own !== "" &&
    kind !== undefined &&
    kindOf(kindText)?.meaning === kind.meaning &&
    (isLeftOut(kind.meaning) || fuelOf(texts.fuel, own)?.meaning === fuel?.meaning);
  const parts = [
    own,
    isEnough ? "" : maker,
    kind === stated ? "" : texts.hint,
    fuel ? clean(texts.fuel.join(" ")) : "",
  ];
  const description = parts.filter(Boolean).join(" · ").slice(0, MAX_DESCRIPTION) || NO_WORDS;

  const correction = corrections.get(description) ?? {};
  const named = kind?.meaning;
  const isWanted = correction.leaveOut === false || correction.class !== undefined;
  const unplanned = named && isLeftOut(named) && !isWanted ? LEFT_OUT[named] : undefined;
  return {
    description,
    year: dated.find(([year]) => year)?.[0],
    class: correction.class ?? (named && !isLeftOut(named) ? named : undefined),
    anyBus: !correction.class && named === "transit-bus" && kind?.note !== undefined,
    fuel: correction.fuel ?? fuel?.meaning,
    doubtful: [
      ...(!correction.class && kind?.note && kind.note !== "vague" ? (["class"] as const) : []),
      ...(!correction.fuel && fuel?.note ? (["fuel"] as const) : []),
    ],
    reason: correction.leaveOut ? YOUR_CHOICE : unplanned,
  };
}
