/** Finds the values that only look like observations: repeats, subtotals and markers. */

import { monthOfDay } from "../calendar.ts";
import type { Candidate } from "../layout/types.ts";
import { median } from "../statistics.ts";
import { isUsed, leaveOut } from "../table/rows.ts";
import type { Purpose } from "../types.ts";
import { type Entry, REASONS } from "./entries.ts";

/** Rows pasted twice. In a log, where dates repeat anyway, equal rows are real. */
function repeats(entries: Entry[], purpose: Purpose): Entry[] {
  const cells = ({ of, index }: Entry, roles?: string[]): string =>
    of.columns
      .slice(0, 24)
      .map((column) => [column.role, String(of.grid.at(index, column.index))])
      // A time of day tells two rows apart as an id does.
      .filter(([role, text]) => !roles || roles.includes(role) || /\d:\d\d/.test(text))
      .join("\t");
  const same = (i: number, roles?: string[]): boolean =>
    cells(entries[i], roles) === cells(entries[i - 1], roles);
  const shared = [...entries.keys()].filter((i) => entries[i].day === entries[i - 1]?.day);
  const equal = shared.filter((i) => entries[i].value === entries[i - 1].value);
  const copies = equal.filter((i) => same(i));
  // A second paste lands further down. Equal deliveries of one day stand together.
  const together = copies.filter(
    (i) =>
      purpose === "demand" &&
      entries[i].day % 100 > 1 &&
      entries[i].index === entries[i - 1].index + 1,
  );
  if (shared.length - copies.length + together.length > 0.05 * entries.length) return [];
  return equal.filter((i) => same(i, ["id", "label", "value"])).map((i) => entries[i]);
}

/** The row that is half of its period's sum, where nearly every period has one. */
function subtotals(entries: Entry[], periodOf: (day: number) => number): Entry[] {
  const found: Entry[] = [];
  let [hits, misses] = [0, 0];
  for (let start = 0, end = 0; start < entries.length; start = end) {
    let [sum, top] = [0, entries[start]];
    for (; end < entries.length && periodOf(entries[end].day) === periodOf(top.day); end++) {
      sum += entries[end].value;
      if (entries[end].value >= top.value) top = entries[end];
    }
    const isTotal = top.value > 0 && Math.abs(sum / top.value - 2) < 1e-3;
    if (isTotal) found.push(top);
    // Two equal rows prove nothing.
    if (end - start > 2 && isTotal) hits++;
    else if (end - start > 2) misses++;
  }
  return hits >= 3 && hits >= 9 * misses ? found : [];
}

function markers(entries: Entry[]): Entry[] {
  const nines = entries.filter(({ value }) => value >= 99 && /^9+(\.9+)?$/.test(String(value)));
  const typical = nines.length > 0 ? median(entries.map(({ value }) => value)) : 0;
  return nines.filter(({ value }) => value > 20 * typical);
}

export function leaveOutLookalikes(
  entries: Entry[],
  { derived }: Candidate,
  purpose: Purpose,
): string[] {
  const byDate = entries.toSorted((a, b) => a.day - b.day);
  const drop = (reason: string, find: (used: Entry[]) => Entry[]): void => {
    for (const entry of find(byDate.filter(isUsed))) leaveOut(entry, reason);
  };
  if (derived !== "count" && derived !== "sum")
    drop(REASONS.repeat, (used) => repeats(used, purpose));
  if (purpose === "fuel-price") drop(REASONS.marker, markers);
  else
    for (const periodOf of [(day: number) => day, monthOfDay])
      drop(REASONS.subtotal, (used) => subtotals(used, periodOf));
  return [];
}
