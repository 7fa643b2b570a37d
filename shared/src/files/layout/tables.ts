/** Finds which columns belong to which dates. */

import { capitalised } from "#fleetmix/scenario";
import { isNumber } from "../cells/number.ts";
import { EVENT } from "../cells/vocabulary.ts";
import { unreadable } from "../messages.ts";
import { type Grid, placeOf, type Sheet, samplePlaces } from "../sheet.ts";
import type { ReadOptions } from "../types.ts";
import { type Axis, distinctDays } from "./axis.ts";
import { bestLayout } from "./layout.ts";
import { secondDates } from "./second-dates.ts";
import type { Table } from "./types.ts";

/** One stray cell may stand thousands of columns out. A single empty column still parts tables. */
function columnsInUse({ sheet, width, upright }: Grid): number[] {
  const used = new Uint8Array(width).fill(upright ? 0 : 1);
  for (const cells of upright ? sheet.rows : [])
    for (const [column, cell] of cells.entries()) if ((cell ?? "") !== "") used[column] = 1;
  return [...used.keys()].filter((column) => column === 0 || used[column] || used[column - 1]);
}

/** Years that all end at "month" 4 have quarters. */
function checkQuarters(grid: Grid, axis: Axis): void {
  const days = new Set(axis.days.filter((day) => day > 0));
  if (days.size < 8 || [...days].some((day) => day % 100 !== 1 || day % 10_000 > 401)) return;
  const place = placeOf(
    grid,
    axis.days.findIndex((day) => day > 0),
    axis.columns.at(-1) ?? 0,
  );
  axis.refusal ??= unreadable(
    `${capitalised(place)}: the periods of each year stop at 4, so they are quarters. Use monthly, weekly or daily values.`,
  );
}

/** Tables side by side each have dates of their own, with values between them. */
export function findTables(sheet: Sheet, options: ReadOptions): Table[] {
  const layout = bestLayout(sheet, options);
  if (!layout) return [];
  const { grid, axes } = layout;
  const dateColumns = new Set(axes.flatMap(({ columns }) => columns));
  const free = columnsInUse(grid).filter((column) => !dateColumns.has(column));
  for (const axis of axes) {
    axis.undated ||= grid.undated;
    checkQuarters(grid, axis);
  }
  const rows = samplePlaces(grid.height);
  const hasValues = (from: number, to: number): boolean =>
    free.some(
      (column) =>
        column > from && column < to && rows.some((row) => isNumber(grid.at(row, column))),
    );
  const [main] = axes;
  const start = ({ columns }: Axis): number => columns[0];
  const others = axes.filter(
    (axis) =>
      axis !== main &&
      axis.columns.length === 1 &&
      !axis.undated &&
      !main.columns.includes(start(axis)),
  );
  const isOneTable = layout.isGiven || axes.some(({ heading }) => EVENT.test(heading));
  const peers = others.filter(
    (axis) => !isOneTable && axis !== layout.end && distinctDays(axis) >= Math.min(6, layout.score),
  );
  const owners: Axis[] = [];
  for (const axis of [main, ...peers].sort((a, b) => start(a) - start(b))) {
    const previous = owners.at(-1);
    if (!previous) owners.push(axis);
    else if (hasValues(start(previous), start(axis))) {
      if (hasValues(start(axis), grid.width)) owners.push(axis);
    } else if (axis === main) owners.splice(-1, 1, axis);
  }
  return owners.map((axis, i) => {
    const [from, to] = [
      i === 0 ? -1 : start(axis),
      i + 1 < owners.length ? start(owners[i + 1]) : grid.width,
    ];
    const inside = (column: number): boolean => column > from && column < to;
    const beside = [main, ...others].filter((one) => one !== axis && inside(start(one)));
    const end =
      options.columns?.endDate === "" ? "none" : layout.end === axis ? undefined : layout.end;
    return { grid, axis, columns: free.filter(inside), ...secondDates(axis, beside, end) };
  });
}
