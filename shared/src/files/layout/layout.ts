/** Finds which way a sheet's dates run, and which columns spell them. */

import { range } from "d3-array";
import { CANCELLED, DONE, ISSUED } from "../cells/vocabulary.ts";
import { type Grid, gridOf, type Sheet, turned } from "../sheet.ts";
import { columnsOf, giveRoles } from "../table/roles.ts";
import type { ReadOptions } from "../types.ts";
import { type Axis, distinctDays } from "./axis.ts";
import { textDates } from "./date-column.ts";
import { headsDates, numberDates } from "./date-numbers.ts";
import { splitDates } from "./date-parts.ts";
import { numberedParts } from "./fiscal.ts";
import { profileOf } from "./profile.ts";
import { twelveNumbers, unfolded } from "./unfold.ts";

export interface Layout {
  grid: Grid;
  /** The one with most dates comes first. */
  axes: Axis[];
  score: number;
  /** The end dates that the user named. */
  end?: Axis;
  /** The user named the first. */
  isGiven: boolean;
}

/** Dates are looked for in this many columns, or rows. */
const MAX_DATE_COLUMN = 300;

function layoutOf(grid: Grid, options: ReadOptions): Layout {
  const all = range(Math.min(grid.width, MAX_DATE_COLUMN)).map((column) => profileOf(grid, column));
  const columns = columnsOf(
    grid,
    all.map(({ column, heading }) => [column, heading]),
  );
  giveRoles(columns, options);
  const [date, endDate] = ["date", "endDate"].map((name) =>
    columns.findIndex(({ role }) => role === name),
  );
  // The date of a cancellation is a status.
  const profiles = all.filter(({ column, heading, cells }) =>
    columns[column].given
      ? column === date || column === endDate
      : !CANCELLED.test(heading) || cells.length > grid.height / 2,
  );
  // On the user's word, numbers are dates whatever their heading.
  const written = profiles.map(
    (profile) =>
      textDates(grid, profile, options.dateOrder) ??
      (columns[profile.column].given ? numberDates(grid, profile, true) : undefined),
  );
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
  const holding = (column: number): Axis | undefined =>
    ranked.find(({ axis }) => axis.columns.includes(column))?.axis;
  for (const { axis } of ranked)
    if (axis.columns.length === 1)
      axis.yearParts ??= grid.yearParts ?? numberedParts(all[axis.columns[0]], axis);
  const end = holding(endDate);
  const open = ranked.filter(({ axis }) => axis !== end || ranked.length === 1);
  const best = Math.max(0, ...open.map(({ score }) => score));
  const within = (part: number): Axis[] =>
    open.filter(({ score }) => score >= part * best).map(({ axis }) => axis);
  // Of two columns of dates that say much the same, such as a week's start and end, the first.
  const main =
    holding(date) ??
    within(0.5).find(({ heading, undated }) => DONE.test(heading) && !undated) ??
    within(0.98).find(({ weekly, heading }) => !weekly && !ISSUED.test(heading)) ??
    within(0.98)[0];
  const rest = ranked.map(({ axis }) => axis).filter((axis) => axis !== main);
  return {
    grid,
    axes: main ? [main, ...rest] : [],
    score: best,
    end,
    isGiven: holding(date) !== undefined,
  };
}

export function bestLayout(sheet: Sheet, options: ReadOptions): Layout | undefined {
  const grid = gridOf(sheet);
  const twelve = twelveNumbers(grid);
  if (twelve && Math.min(grid.width, grid.height) === 1) return layoutOf(twelve, options);
  let best = layoutOf(grid, options);
  const across = turned(grid);
  for (const other of [
    unfolded(grid),
    unfolded(across),
    grid.width > best.score ? across : undefined,
  ]) {
    const layout = other && layoutOf(other, options);
    if (layout && layout.score > best.score) best = layout;
  }
  if (best.score > 1) return best;
  return twelve && layoutOf(twelve, options);
}
