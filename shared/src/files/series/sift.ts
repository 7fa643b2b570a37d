/** Finds the values that only look like observations: repeats, subtotals and markers. */

import { capitalised } from "#fleetmix/scenario";
import type { Candidate, Part } from "../layout/types.ts";
import { counted, quoted } from "../messages.ts";
import { placeOf } from "../sheet.ts";
import { median } from "../statistics.ts";
import type { Purpose } from "../types.ts";

export const REASONS = {
  gap: "no value",
  summary: "a total, or a figure for a year or a quarter",
  subtotal: "the sum of the other rows of its day or month",
  noDate: "no date that can be read",
  noNumber: "a value that is not a number",
  zero: "a price of zero",
  marker: "a row of nines in place of a price",
  repeat: "the same date and value as another row",
};

export interface Entry {
  day: number;
  value: number;
  part: Part;
  row: number;
}

export type LeaveOut = (reason: string, part: Part, row: number, column?: number) => void;

/** No real price is this many times both the one before and the one after. */
const SPIKE = 3;

/** Rows pasted twice. In a log, where dates repeat anyway, equal rows are real. */
function repeats(entries: Entry[], purpose: Purpose): Entry[] {
  const cells = ({ part: { table }, row }: Entry): string =>
    [...table.axis.columns, ...table.columns.slice(0, 20)]
      .map((column) => table.grid.at(row, column))
      .join("\t");
  const shared = [...entries.keys()].filter((i) => entries[i].day === entries[i - 1]?.day);
  const equal = shared.filter((i) => entries[i].value === entries[i - 1].value);
  const copies = equal.filter((i) => cells(entries[i]) === cells(entries[i - 1]));
  // A second paste lands further down. Equal deliveries of one day stand together.
  const together = copies.filter(
    (i) =>
      purpose === "demand" && entries[i].day % 100 > 1 && entries[i].row === entries[i - 1].row + 1,
  );
  const isLog = shared.length - copies.length + together.length > 0.05 * entries.length;
  return isLog ? [] : equal.map((i) => entries[i]);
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

/** `entries` are in order of date. */
export function sifted(
  entries: Entry[],
  { made }: Candidate,
  purpose: Purpose,
  leaveOut: LeaveOut,
): Entry[] {
  let rest = entries;
  const drop = (reason: string, some: Entry[]): void => {
    const dropped = new Set(some);
    for (const { part, row } of some) leaveOut(reason, part, row);
    if (some.length > 0) rest = rest.filter((entry) => !dropped.has(entry));
  };
  if (made !== "count" && made !== "sum") drop(REASONS.repeat, repeats(rest, purpose));
  if (purpose === "fuel-price") drop(REASONS.marker, markers(rest));
  else {
    drop(
      REASONS.subtotal,
      subtotals(rest, (day) => day),
    );
    drop(
      REASONS.subtotal,
      subtotals(rest, (day) => Math.floor(day / 100)),
    );
  }
  return rest;
}

/** A slipped decimal point would hide in a month's mean. */
export function spikeWarning(entries: Entry[]): string[] {
  const spikes = entries.filter(({ value }, i) => {
    const ratios = [entries[i - 1], entries[i + 1]].map((one) => value / one?.value);
    return ratios.every((ratio) => ratio > SPIKE) || ratios.every((ratio) => ratio < 1 / SPIKE);
  });
  if (spikes.length === 0) return [];
  const [{ part, row }] = spikes;
  const { grid } = part.table;
  const more =
    spikes.length > 1
      ? `, as ${spikes.length > 2 ? "are" : "is"} ${counted(spikes.length - 1, "other")}`
      : "";
  return [
    `${capitalised(placeOf(grid, row, part.column))}: ${quoted(grid.at(row, part.column))} is far from the prices on both sides of it${more}. It was kept: correct it or empty the cell if it is mistyped.`,
  ];
}
