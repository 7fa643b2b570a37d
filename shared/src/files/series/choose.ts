/** Picks the series that the caller named, or the one that is plainly meant, or asks. */

import { FleetmixError } from "#fleetmix/scenario";
import { monthOfDay } from "../calendar.ts";
import { readNumber } from "../cells/number.ts";
import * as word from "../cells/vocabulary.ts";
import type { Candidate } from "../layout/types.ts";
import { ambiguous, counted, quoted } from "../messages.ts";
import { samplePlaces } from "../sheet.ts";
import { share } from "../statistics.ts";
import type { Purpose } from "../types.ts";
import { likelySeries } from "./prefer.ts";

/** In a file with more series than this, the rest are offered unseen. */
const MOST_TRIED = 300;

function listed(candidates: Candidate[]): string {
  const shown = candidates
    .slice(0, 3)
    .map(({ name }) => `"${name.slice(0, 160)}"`)
    .join(", ");
  return candidates.length > 3
    ? `${shown} and ${counted(candidates.length - 3, "more", "more")}`
    : shown;
}

/** Whether a fit could come of it, judged by its dates and a sample of its values. */
function canBeFitted({ parts, derived }: Candidate, purpose: Purpose): boolean {
  const months = new Set<number>();
  const values: number[] = [];
  for (const { table, rows, column } of parts) {
    for (const place of samplePlaces(rows.length, purpose === "demand" ? 4000 : 400)) {
      const cell = table.grid.at(rows[place], column);
      const value = derived === "count" ? 1 : readNumber(cell, ".") || readNumber(cell, ",");
      if (Number.isNaN(value) || (purpose === "fuel-price" && (value === 0 || value <= -99)))
        continue;
      values.push(value);
      months.add(monthOfDay(table.axis.days[rows[place]]));
    }
  }
  const negative = share(values, (value) => value < 0);
  if (purpose === "fuel-price")
    return (
      (negative === 0 || derived === "ratio") &&
      [...months].filter((month) => months.has(month + 1)).length >= 5
    );
  // Samples of a long log leave months out.
  const isLong = parts[0].rows.length > 4000;
  return (
    values.some(Boolean) &&
    (negative < 0.1 || negative > 0.9) &&
    (isLong || new Set([...months].map((month) => month % 12)).size === 12)
  );
}

/** The choices to offer, likeliest first: those that would work, unless none would. */
export function namesOf(all: Candidate[], purpose: Purpose, likely: Candidate[] = []): string[] {
  const ordered = [...new Set([...likely, ...all.filter(({ aside }) => !aside), ...all])];
  const working = ordered.filter((one, i) => i >= MOST_TRIED || canBeFitted(one, purpose));
  return (working.length > 0 ? working : ordered).map(({ name }) => name);
}

function wordsIn(text: string): string[] {
  return word.fold(text).split(/[ /]/).filter(Boolean);
}

/** The strictest way of matching that finds any. */
function matching(all: Candidate[], wanted: string): Candidate[] {
  const [phrase, words] = [word.fold(wanted), wordsIn(wanted)];
  const holds = (text: string): boolean => {
    const own = new Set(wordsIn(text));
    return words.every((one) => own.has(one));
  };
  const tests: ((candidate: Candidate) => boolean)[] = [
    ({ name }) => word.fold(name) === phrase,
    ({ name }) => name.split(" · ").some((part) => word.fold(part) === phrase),
    ({ name }) => ` ${word.fold(name)} `.includes(` ${phrase} `),
    ({ name }) => holds(name),
    ({ name }) => word.fold(name).includes(phrase),
    ({ name, context }) => holds(`${name} ${context}`),
  ];
  for (const test of phrase === "" ? [] : tests) {
    const found = all.filter(test);
    if (found.length > 0) return found;
  }
  return [];
}

/** "No 2 Diesel" means the series of that name, not "No 2 Diesel Low Sulfur". */
function unqualified(found: Candidate[]): Candidate[] {
  const words = found.map(({ name }) => wordsIn(name));
  const fewest = words.reduce((best, one) => (one.length < best.length ? one : best));
  const plainest = words.every(
    (one) =>
      one === fewest || (one.length > fewest.length && fewest.every((part) => one.includes(part))),
  );
  return plainest ? [found[words.indexOf(fewest)]] : found;
}

export function choose(
  all: Candidate[],
  purpose: Purpose,
  wanted?: string,
): { chosen: Candidate; warning?: string } {
  const exact = all.find(({ name }) => name === wanted);
  if (exact) return { chosen: exact };
  const found = wanted === undefined ? all : matching(all, wanted);
  if (wanted !== undefined && found.length === 0) {
    const message = `No series is called ${quoted(wanted)}. The file has ${listed(all)}.`;
    throw new FleetmixError("invalid", [{ path: "series", message }], namesOf(all, purpose));
  }
  const liked = likelySeries(found, purpose);
  // A column that is only what is left over must at least be usable.
  const isLeftOver =
    wanted === undefined &&
    liked.length === 1 &&
    !(purpose === "demand" ? [word.LOAD] : [word.DIESEL, word.PRICE]).some((list) =>
      list.test(word.fold(liked[0].heading)),
    ) &&
    !canBeFitted(liked[0], purpose);
  const usable = isLeftOver
    ? all.slice(0, MOST_TRIED).filter((one) => !one.aside && canBeFitted(one, purpose))
    : [];
  const field = [...usable, ...liked];
  const likely = wanted === undefined ? field : unqualified(field);
  if (likely.length > 1) {
    const lead =
      wanted === undefined
        ? `The file holds ${counted(all.length, "series", "series")}, and more than one could be meant`
        : `${quoted(wanted)} fits more than one series`;
    throw ambiguous(
      "series",
      `${lead}: ${listed(likely)}. Choose one.`,
      namesOf(all, purpose, likely),
    );
  }
  const [chosen] = likely;
  const others = found.filter((one) => one !== chosen && !one.aside);
  if (others.length === 0) return { chosen };
  return { chosen, warning: `Read "${chosen.name}", and not ${listed(others)}.` };
}
