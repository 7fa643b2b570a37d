/** Every series in a table, by name. Values are read later, and only for the one chosen. */

import { isNumber } from "../cells/number.ts";
import { checkSeriesCount } from "../limits.ts";
import { cellText } from "../messages.ts";
import { remembered } from "../remembered.ts";
import { type Headed, labelFilter } from "../table/rows.ts";
import type { Purpose, ReadOptions } from "../types.ts";
import { inYear, rollYears } from "./axis.ts";
import { findBills } from "./bills.ts";
import { headedBlock, labelsOf, type ValueColumn } from "./block-columns.ts";
import { findBlocks } from "./blocks.ts";
import { carryDates, carrySectionDates } from "./carry.ts";
import { type SortedColumns, sampleCells, sortColumns } from "./columns.ts";
import { type Offer, withPrices, withTotals } from "./derived.ts";
import { inCalendar } from "./fiscal.ts";
import { findGroups } from "./groups.ts";
import { NAME_JOIN, namesFuel, titleOf } from "./headings.ts";
import { plainNumber } from "./profile.ts";
import { numberRole } from "./roles.ts";
import type { Block, Candidate, Table } from "./types.ts";
import { yearAndLabel } from "./unfold.ts";

function joined(...texts: string[]): string {
  return texts.filter(Boolean).join(NAME_JOIN);
}

/** Months or weeks with no year get the one that heads their column or names their sheet. */
function withYear(value: ValueColumn): ValueColumn {
  const { grid, axis } = value.table;
  const label = axis.undated ? [value.name, grid.sheet.name].find(yearAndLabel) : undefined;
  const [year, words] = yearAndLabel(label ?? "") ?? [];
  if (!label || !year) return value;
  const table = { ...value.table, axis: inYear(axis, year, label) };
  return { ...value, table, name: label === value.name ? words || "Values" : value.name };
}

/** A code or a rate of duty may never change within a series. A price history does. */
function isFixed({ table: { grid }, column, name }: ValueColumn, groups: number[][]): boolean {
  const isLevel = (rows: number[]): boolean => new Set(sampleCells(grid, rows, column)).size <= 1;
  return !namesFuel(name) && groups.some(({ length }) => length > 3) && groups.every(isLevel);
}

/** A code such as 202403 that only repeats the row's date. */
function repeatsDate({ table: { grid, axis }, column }: ValueColumn, rows: number[]): boolean {
  return rows.slice(0, 20).every((row) => {
    const [value, day] = [plainNumber(grid.at(row, column)), axis.days[row]];
    return value === day || value === Math.floor(day / 100);
  });
}

/** The rows that the user's filters let through. */
function filtered(block: Block, headed: Headed, options: ReadOptions): Block {
  const ruledOut = labelFilter(headed, options);
  const passes = (_: unknown, i: number): boolean => ruledOut(block.rows[i]) === undefined;
  return { ...block, rows: block.rows.filter(passes), sections: block.sections.filter(passes) };
}

function blockCandidates(
  table: Table,
  block: Block,
  purpose: Purpose,
  options: ReadOptions,
): Candidate[] {
  const { grid, axis } = table;
  const { headed, values: numeric } = headedBlock(table, block, options);
  const passing = filtered(block, headed, options);
  const { rows } = passing;
  if (rows.length === 0) return [];
  const texts = headed.columns
    .filter(({ role }) => role === "label" || role === "unit" || role === "id")
    .map(({ index }) => index);
  const days = rows.map((row) => axis.days[row]);
  const { groups, used } = findGroups(days, labelsOf(table, passing, texts, numeric), purpose);
  checkSeriesCount(numeric.length * groups.length);
  if (groups.length === 1) rollYears(axis, rows);
  const splitBy = used.map(({ column }) => column);
  const inDates = remembered((own: Table) => ({
    ...own,
    axis: inCalendar(grid, own.axis, options),
  }));

  const free = numeric.filter(
    (value) => value.of.given || !(splitBy.includes(value.column) || repeatsDate(value, rows)),
  );
  for (const { of, name, sample } of free)
    if (!of.given) of.role = numberRole(name, sample, groups.length);
  for (const { of, column } of numeric) if (splitBy.includes(column)) of.role = "label";
  const real = free.filter(({ of }) => of.given || of.role === "value");
  const named = real.filter(({ of }) => of.given && of.role === "value");
  const bills =
    purpose === "fuel-price" && named.length === 0
      ? findBills(
          grid,
          rows,
          real.map(({ of }) => of),
        )
      : [];
  for (const { bill, quantity } of bills.filter(({ unsure }) => !unsure))
    [bill.role, quantity.role] = ["bill", "quantity"];
  // A list with nothing but ids is still read, and then named for what it is.
  const kept = (
    [named, real, free.filter(({ of }) => !of.given)].find(({ length }) => length > 0) ?? []
  ).map(withYear);

  const rowsOf = groups.map(({ places }) => places.map((place) => rows[place]));
  const series = rowsOf.filter((_, i) => !groups[i].aside);
  const fixed = new Set(kept.filter((value) => purpose === "fuel-price" && isFixed(value, series)));
  const title = titleOf(table, block);
  return groups.flatMap(({ label, aside = false }, i) => {
    const whole = {
      table: inDates(table),
      block,
      headed,
      splitBy,
      column: axis.columns[0],
      rows: rowsOf[i],
    };
    const around = joined(
      ...texts.map((column) => cellText(grid.at(whole.rows[0], column))),
      title,
    );
    const plain = kept
      .filter(({ column }) => whole.rows.some((row) => isNumber(grid.at(row, column))))
      .map((value) => ({
        heading: value.name,
        context: value.context,
        parts: [{ ...whole, table: inDates(value.table), column: value.column }],
        // A few sums may stand beside a table.
        aside:
          fixed.has(value) ||
          (value.sample.length < 4 && rows.length >= 12 && !namesFuel(value.name)),
      }));
    const offers: Offer[] =
      named.length > 0
        ? plain
        : purpose === "demand"
          ? withTotals(plain, whole, groups.length === 1)
          : withPrices(plain, bills);
    // Of stacked series, each would otherwise be offered twice over.
    return offers
      .filter((one) => groups.length === 1 || aside || label === "" || !(one.derived && one.aside))
      .map((one) => ({
        ...one,
        name: joined(one.heading, label),
        context: joined(one.context, around),
        aside: aside || one.aside,
      }));
  });
}

export function tableCandidates(table: Table, purpose: Purpose, options: ReadOptions): Candidate[] {
  const sorted = (): SortedColumns =>
    sortColumns(
      table,
      [...table.axis.days.keys()].filter((row) => table.axis.days[row] > 0),
    );
  let columns = sorted();
  if (columns.values.length > 0) carryDates(table, columns);
  else if (carrySectionDates(table)) columns = sorted();
  if (columns.values.length === 0 && purpose !== "demand") return [];
  const blocks = findBlocks(table, columns.values);
  checkSeriesCount(blocks.length * table.columns.length);
  return blocks.flatMap((block) => blockCandidates(table, block, purpose, options));
}
