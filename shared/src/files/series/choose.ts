/** Picks the series that the caller named, or the one that is plainly meant, or asks. */

import { FleetmixError } from "#fleetmix/scenario";
import * as word from "../cells/vocabulary.ts";
import type { Candidate } from "../layout/types.ts";
import { ambiguous, counted, quoted } from "../messages.ts";
import type { Purpose } from "../types.ts";
import { likelySeries } from "./prefer.ts";

function listed(candidates: Candidate[]): string {
  const shown = candidates
    .slice(0, 3)
    .map(({ name }) => `"${name.slice(0, 160)}"`)
    .join(", ");
  return candidates.length > 3
    ? `${shown} and ${counted(candidates.length - 3, "more", "more")}`
    : shown;
}

/** The likeliest first, as they are offered. */
export function namesOf(all: Candidate[], likely: Candidate[] = []): string[] {
  const ordered = [...likely, ...all.filter(({ aside }) => !aside), ...all];
  return [...new Set(ordered.map(({ name }) => name))];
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
    ({ name }) => name === wanted,
    ({ name }) => word.fold(name) === phrase,
    ({ name }) => name.split(" · ").some((part) => word.fold(part) === phrase),
    ({ name }) => ` ${word.fold(name)} `.includes(` ${phrase} `),
    ({ name }) => holds(name),
    ({ name }) => word.fold(name).includes(phrase),
    ({ name, context }) => holds(`${name} ${context}`),
  ];
  for (const test of phrase === "" ? tests.slice(0, 1) : tests) {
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
  const found = wanted === undefined ? all : matching(all, wanted);
  if (wanted !== undefined && found.length === 0) {
    const message = `No series is called ${quoted(wanted)}. The file has ${listed(all)}.`;
    throw new FleetmixError("invalid", [{ path: "series", message }], namesOf(all));
  }
  const field = likelySeries(found, purpose);
  const likely = wanted === undefined ? field : unqualified(field);
  if (likely.length > 1) {
    const lead =
      wanted === undefined
        ? `The file holds ${counted(all.length, "series", "series")}, and more than one could be meant`
        : `${quoted(wanted)} fits more than one series`;
    throw ambiguous("series", `${lead}: ${listed(likely)}. Choose one.`, namesOf(all, likely));
  }
  const [chosen] = likely;
  const others = found.filter((one) => one !== chosen && !one.aside);
  if (others.length === 0) return { chosen };
  return { chosen, warning: `Read "${chosen.name}", and not ${listed(others)}.` };
}
