/** The rules that decide a series' rows, in their order. */

import { sum } from "d3-array";
import type { Candidate } from "../layout/types.ts";
import { unreadable } from "../messages.ts";
import { cite, decideAsUser, isUsed, whereIs } from "../table/rows.ts";
import type { Purpose, ReadOptions } from "../types.ts";
import { type Entry, REASONS } from "./entries.ts";
import { checkFarDates } from "./far-dates.ts";
import { leaveOutLookalikes } from "./lookalikes.ts";
import { unifyUnits } from "./mixed-units.ts";
import { leaveOutStatuses } from "./statuses.ts";

function checkPrices(entries: Entry[]): string[] {
  for (const entry of entries.filter(({ value }) => value <= 0)) {
    const isMarker = /^-9{2,}(\.9+)?$/.test(String(entry.value));
    if (entry.value < 0 && !isMarker)
      throw unreadable(
        `${cite(entry)} is negative, and a price cannot be. Correct it or empty the cell, or choose another series.`,
      );
    Object.assign(entry, { reason: isMarker ? REASONS.marker : REASONS.zero, unusable: true });
  }
  return [];
}

/** Stock systems write what goes out with a minus, and the odd return without. */
function turnSigns(entries: Entry[]): string[] {
  const negative = entries.filter(({ value }) => value < 0);
  const total = (some: Entry[]): number => sum(some, ({ value }) => Math.abs(value));
  if (negative.length === 0 || total(negative) < 0.9 * total(entries)) return [];
  for (const entry of entries) entry.value = 0 - entry.value;
  const returns = entries.some(({ value }) => value < 0) ? ", and those with none as returns" : "";
  return [
    `The values have a minus sign, as issues from stock do (first ${whereIs(negative[0])}). They were read as their sizes${returns}.`,
  ];
}

/** Each rule sees the rows that those before it have left, and returns what it has to say. */
export function decide(
  rows: Entry[],
  candidate: Candidate,
  purpose: Purpose,
  options: ReadOptions,
): string[] {
  const rules: ((used: Entry[]) => string[])[] = [
    (used) => leaveOutStatuses(used, options),
    checkFarDates,
    purpose === "demand" ? turnSigns : checkPrices,
    (used) => unifyUnits(used, purpose),
    (used) => leaveOutLookalikes(used, candidate, purpose),
  ];
  const said = decideAsUser(rows, options);
  return [
    ...said,
    ...rules.flatMap((rule) => (rows.some(isUsed) ? rule(rows.filter(isUsed)) : [])),
  ];
}
