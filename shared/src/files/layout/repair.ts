/** Undoes what programs commonly do to dates, where the column's spacing shows that they did. */
import { dayCount, dayFromCount, dayOf, monthOfDay } from "../calendar.ts";
import { fullYear } from "../cells/stamp.ts";
import type { Cell } from "../sheet.ts";
import { share } from "../statistics.ts";
import { evenness, orderliness, type UnorderedDate } from "./order.ts";

/** Longer files come from databases, and checking them would take seconds. */
const MOST_CHECKED = 100_000;

const dated = (days: Int32Array): number[] => [...days.filter((day) => day > 0)];
const monthIn = (day: number): number => (monthOfDay(day) % 12) + 1;

/** A program set to another country turns 03/04/2020 round, and cannot so with 13/04/2020. */
function swappedBack(days: Int32Array, asText: UnorderedDate[]): Int32Array | undefined {
  if (days.length > MOST_CHECKED || asText.length === dated(days).length) return undefined;
  const textRows = new Set(asText.map(({ row }) => row));
  const swapped = days.map((day, row) =>
    day > 0 && day % 100 <= 12 && !textRows.has(row)
      ? dayOf(Math.floor(day / 10_000), day % 100, monthIn(day))
      : day,
  );
  const [before, after] = [days, swapped].map(dated).map((all) => evenness(all) * orderliness(all));
  return after >= 0.8 && after >= before + 0.1 && dated(days).length > 12 ? swapped : undefined;
}

/** A spreadsheet takes "Jan-19" for 19 January of the present year. Years past 31 escape. */
function yearsRestored(days: Int32Array): Int32Array | undefined {
  const all = days.length > MOST_CHECKED ? [] : dated(days);
  const present = Math.floor((all.find((day) => day % 100 > 1) ?? 0) / 10_000);
  const restore = (day: number): number =>
    Math.floor(day / 10_000) === present ? dayOf(fullYear(day % 100), monthIn(day)) : day;
  const inTurn = (some: number[]): number =>
    share(
      [...some.keys()].slice(1),
      (i) => Math.abs(monthOfDay(some[i]) - monthOfDay(some[i - 1])) === 1,
    );
  const restored = all.map(restore);
  const isMonthly = restored.every((day) => day % 100 === 1) && inTurn(restored) > 0.97;
  return all.length > 12 && isMonthly && inTurn(all) < inTurn(restored)
    ? days.map(restore)
    : undefined;
}

/** Midnight on the 1st, east of Greenwich, is the evening before in UTC. */
function localMidnights(days: Int32Array, cells: Cell[]): Int32Array | undefined {
  const evening = /[t ](1[13-9]|2[0-3]):[03]0(:00(\.0+)?)? ?(z|utc|\+00(:?00)?)$/i;
  if (share(cells, (cell) => evening.test(String(cell))) < 0.4) return undefined;
  const moved = days.map((day) =>
    day > 0 && day % 100 > 1 ? dayFromCount(dayCount(day) + 1) : day,
  );
  return dated(moved).every((day) => day % 100 === 1) ? moved : undefined;
}

/** Changes `days` in place, and says what was done. */
export function repairDates(
  days: Int32Array,
  asText: UnorderedDate[],
  cells: Cell[],
): string | undefined {
  const repairs: [() => Int32Array | undefined, string][] = [
    [
      () => swappedBack(days, asText),
      "A program had swapped day and month in some of the dates. They were swapped back, which spaces them evenly.",
    ],
    [
      () => yearsRestored(days),
      "A spreadsheet had taken months such as Jan-19 for days of one year. They were read as months again.",
    ],
    [
      () => localMidnights(days, cells),
      "The times are midnights on the first of a month, written in UTC. They were read as the first.",
    ],
  ];
  for (const [repair, warning] of repairs) {
    const repaired = repair();
    if (!repaired) continue;
    days.set(repaired);
    return warning;
  }
  return undefined;
}
