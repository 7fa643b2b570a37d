/** Finds which way a sheet's dates run, and which columns belong to which dates. */

import { capitalised } from "#fleetmix/scenario";
import { isNumber } from "../cells/number.ts";
import { ISSUED } from "../cells/vocabulary.ts";
import { unreadable } from "../messages.ts";
import { type Grid, gridOf, placeOf, type Sheet, samplePlaces, turned } from "../sheet.ts";
import type { DateOrder } from "../types.ts";
import { type Axis, distinctDays } from "./axis.ts";
import { textDates } from "./date-column.ts";
import { headsDates, numberDates } from "./date-numbers.ts";
import { splitDates } from "./date-parts.ts";
import { profileOf } from "./profile.ts";
import type { Table } from "./types.ts";
import { twelveNumbers, unfolded } from "./unfold.ts";

interface Layout {
  grid: Grid;
  /** The one with most dates comes first. */
  axes: Axis[];
  score: number;
}

/** Dates are looked for in this many columns, or rows. */
const MAX_DATE_COLUMN = 300;

function layoutOf(grid: Grid, order?: DateOrder): Layout {
  const profiles = Array.from({ length: Math.min(grid.width, MAX_DATE_COLUMN) }, (_, column) =>
    profileOf(grid, column),
  );
  const written = profiles.map((profile) => textDates(grid, profile, order));
  const found = [
    ...written.filter((axis) => axis !== undefined),
    ...splitDates(grid, profiles, !written.some(Boolean)),
  ];
  const scored = (axes: Axis[]): { axis: Axis; score: number }[] =>
    axes.map((axis) => ({ axis, score: distinctDays(axis) - (axis.undated ? 0.5 : 0) }));
  const ranked = scored(found);
  // Numbers are taken for dates only where nothing plainer spans a year.
  if (!ranked.some(({ score }) => score >= 12)) {
    const numbers = profiles.flatMap((profile, i) =>
      written[i] ? [] : (numberDates(grid, profile) ?? []),
    );
    const headed = numbers.filter(({ heading }) => headsDates(heading));
    const hasMonths = ranked.some(({ score }) => score > 11);
    ranked.push(...scored(headed.length > 0 || hasMonths ? headed : numbers));
  }
  const best = Math.max(0, ...ranked.map(({ score }) => score));
  // Of two columns of dates that say much the same, such as a week's start and end, the first.
  const close = ranked.filter(({ score }) => score >= 0.98 * best);
  const main = close.find(({ axis }) => !axis.weekly && !ISSUED.test(axis.heading)) ?? close[0];
  const rest = ranked.filter((one) => one !== main);
  return { grid, axes: main ? [main, ...rest].map(({ axis }) => axis) : [], score: best };
}

function bestLayout(sheet: Sheet, order?: DateOrder): Layout | undefined {
  const grid = gridOf(sheet);
  const twelve = twelveNumbers(grid);
  if (twelve && Math.min(grid.width, grid.height) === 1) return layoutOf(twelve);
  let best = layoutOf(grid, order);
  const across = turned(grid);
  for (const other of [
    unfolded(grid),
    unfolded(across),
    grid.width > best.score ? across : undefined,
  ]) {
    const layout = other && layoutOf(other, order);
    if (layout && layout.score > best.score) best = layout;
  }
  if (best.score > 1) return best;
  return twelve && layoutOf(twelve);
}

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
export function findTables(sheet: Sheet, order?: DateOrder): Table[] {
  const layout = bestLayout(sheet, order);
  if (!layout) return [];
  const { grid, axes } = layout;
  const dateColumns = new Set(axes.flatMap(({ columns }) => columns));
  const free = columnsInUse(grid).filter((column) => !dateColumns.has(column));
  for (const axis of axes) {
    axis.undated ||= grid.undated;
    axis.warning ??= grid.warning;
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
  const peers = axes
    .filter(
      (axis) =>
        axis === main ||
        (axis.columns.length === 1 &&
          !axis.undated &&
          !main.columns.includes(start(axis)) &&
          distinctDays(axis) >= Math.min(6, layout.score)),
    )
    .sort((a, b) => start(a) - start(b));
  const owners: Axis[] = [];
  for (const axis of peers) {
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
    return { grid, axis, columns: free.filter((column) => column > from && column < to) };
  });
}
