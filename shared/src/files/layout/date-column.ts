/** Dates that are written out in one column. */

import { dayOf } from "../calendar.ts";
import { isNumber } from "../cells/number.ts";
import { fullYear, type Stamp } from "../cells/stamp.ts";
import type { Grid } from "../sheet.ts";
import { share } from "../statistics.ts";
import type { DateOrder } from "../types.ts";
import { type Axis, LONGER_PERIOD } from "./axis.ts";
import { serialDay, weekDates } from "./date-numbers.ts";
import { dayIn, decideOrder, type UnorderedDate } from "./order.ts";
import { type Profile, yearOf } from "./profile.ts";
import { repairDates } from "./repair.ts";

function isDate(stamp: Stamp | undefined): boolean {
  return stamp?.kind === "day" || stamp?.kind === "unordered";
}

/** "Jan-20, Feb-20" are months with short years; "Jan-20, Jan-21, Jan-22" may be days. */
function hasShortYears({ stamps }: Profile): boolean {
  const named = stamps.flatMap((stamp) =>
    stamp?.kind === "month" && stamp.dayOfMonth ? [stamp] : [],
  );
  const changes = named
    .slice(1)
    .map((stamp, i) => [stamp, named[i]])
    .filter(([a, b]) => a !== b);
  return share(changes, ([a, b]) => a.month !== b.month && a.dayOfMonth === b.dayOfMonth) >= 0.5;
}

export function textDates(grid: Grid, profile: Profile, given?: DateOrder): Axis | undefined {
  const { column, heading, cells, stamps, stampOf } = profile;
  const weeks = weekDates(grid, profile);
  if (weeks) return weeks;
  const shortYears = hasShortYears(profile);
  const written = stamps.filter(
    (stamp, i) =>
      (isDate(stamp) && (!isNumber(cells[i]) || /\p{L}{3}/u.test(String(cells[i])))) ||
      (shortYears && stamp?.kind === "month"),
  );
  const others = stamps.filter((stamp) => stamp && !isDate(stamp)).length;
  if (written.length < 2 || written.length + others < 0.3 * cells.length) return undefined;
  // 2009-10, 2010-11 and 2011-12 are years.
  if (
    written.length > 0 &&
    share(
      cells.filter((_, i) => stamps[i]),
      yearOf,
    ) === 1
  )
    return undefined;

  const axis: Axis = { columns: [column], days: new Int32Array(grid.height), heading };
  const unordered: UnorderedDate[] = [];
  for (let row = 0; row < grid.height; row++) {
    const cell = grid.at(row, column);
    const stamp = stampOf(cell);
    if (!stamp) axis.days[row] = serialDay(cell, grid);
    else if (stamp.kind === "day") axis.days[row] = stamp.day;
    else if (stamp.kind === "unordered") unordered.push({ row, parts: stamp.parts });
    else if (stamp.kind !== "month") axis.days[row] = LONGER_PERIOD;
    else if (shortYears && stamp.dayOfMonth)
      axis.days[row] = dayOf(fullYear(stamp.dayOfMonth), stamp.month);
  }
  if (unordered.length > 0)
    Object.assign(axis, decideOrder(grid, column, unordered, heading, given));
  for (const { row, parts } of unordered) axis.days[row] = dayIn(axis.order ?? "dmy", parts);
  axis.weekly = share(cells, (cell) => /^\d{4}\W?w\d\d?$/i.test(String(cell))) > 0.5;
  axis.warning = repairDates(axis.days, unordered, cells);
  return axis;
}
