/** What was used as it stood, but could change the result. `entries` are the used rows, by date. */

import { listOf } from "#fleetmix/scenario";
import { dayText, monthOfDay } from "../calendar.ts";
import type { Axis } from "../layout/axis.ts";
import type { Candidate } from "../layout/types.ts";
import { counted, quoted } from "../messages.ts";
import { isSumOrMean } from "../statistics.ts";
import type { Column } from "../table/roles.ts";
import { cellOf, cite, isUsed, whereIs } from "../table/rows.ts";
import type { Purpose } from "../types.ts";
import { type Entry, REASONS, type ValueAt } from "./entries.ts";

/** Agencies number a year's sum or mean 13, and accounts a period. `rows` are all, as in the file. */
export function thirteenthWarnings(rows: Entry[], valueAt: ValueAt): string[] {
  const period = rows.find((row, i) => {
    if (
      row.reason !== REASONS.summary ||
      !/^(\d{4}\D{0,2})?13(\D\d{4})?$/.test(String(cellOf(row)))
    )
      return false;
    const years = [rows.slice(Math.max(0, i - 12), i), rows.slice(i + 1, i + 13)]
      .filter((year) => year.length === 12 && year.every(isUsed))
      .map((year) => year.map(({ value }) => value));
    const own = valueAt(row.part, row.index);
    return own > 0 && years.length > 0 && !years.some((year) => isSumOrMean(own, year));
  });
  if (!period) return [];
  return [
    `${cite(period)} was left out as a year's figure, but is not its sum or mean. If there are 13 periods a year, give each row the date on which its period starts.`,
  ];
}

export function rivalDateWarnings(entries: Entry[]): string[] {
  const [{ of, part }] = entries;
  const { axis, rivals } = part.table;
  const named = ({ columns }: Axis): Column[] =>
    of.columns.filter(({ index }) => columns.includes(index));
  if (named(axis).some(({ given }) => given)) return [];
  const nameOf = (one: Axis): string => listOf(named(one).map(({ key }) => quoted(key)));
  return rivals.flatMap((rival) => {
    const moved = entries.filter((entry) => {
      const day = entry.part.table === part.table ? rival.days[entry.index] : 0;
      return day > 0 && monthOfDay(day) !== monthOfDay(entry.day);
    });
    if (moved.length === 0) return [];
    return [
      `The rows were dated by ${nameOf(axis)}. By ${nameOf(rival)}, ${counted(moved.length, "row")} would fall in another month. Give that column the role of date if it is the one that counts.`,
    ];
  });
}

export function sharedDateWarnings(
  entries: Entry[],
  purpose: Purpose,
  { derived }: Candidate,
): string[] {
  if (derived === "count") return ["Each row was counted as one delivery."];
  const shared = entries.find(({ day }, i) => day === entries[i - 1]?.day);
  // Rows with ids of their own are plainly a log.
  if (!shared || derived === "sum" || shared.of.columns.some(({ role }) => role === "id"))
    return [];
  const done = purpose === "demand" ? "added up" : "averaged";
  return [
    `Some dates have several values, first ${dayText(shared.day)} (${whereIs(shared)}). They were ${done}.`,
  ];
}

/** No real price is this many times both the one before and the one after. */
const SPIKE = 3;

/** A slipped decimal point would hide in a month's mean. */
export function spikeWarnings(entries: Entry[]): string[] {
  const spikes = entries.filter(({ value }, i) => {
    const ratios = [entries[i - 1], entries[i + 1]].map((one) => value / one?.value);
    return ratios.every((ratio) => ratio > SPIKE) || ratios.every((ratio) => ratio < 1 / SPIKE);
  });
  if (spikes.length === 0) return [];
  for (const entry of spikes) entry.doubted = true;
  const more =
    spikes.length > 1
      ? `, as ${spikes.length > 2 ? "are" : "is"} ${counted(spikes.length - 1, "other")}`
      : "";
  return [
    `${cite(spikes[0])} is far from the prices on both sides of it${more}. It was kept: correct it or empty the cell if it is mistyped.`,
  ];
}
