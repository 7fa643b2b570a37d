/** Every series in a table, by name. Values are read later, and only for the one chosen. */

import { isNumber } from "../cells/number.ts";
import { MEASURE_AND_MONTH } from "../cells/stamp.ts";
import { fold, PRODUCT } from "../cells/vocabulary.ts";
import { checkSeriesCount } from "../limits.ts";
import { cellText } from "../messages.ts";
import type { Cell } from "../sheet.ts";
import type { Purpose } from "../types.ts";
import { inYear, rollYears } from "./axis.ts";
import { findBlocks } from "./blocks.ts";
import { carryDates, carrySectionDates } from "./carry.ts";
import { type Columns, isBookkeeping, sampleCells, sortColumns } from "./columns.ts";
import { findGroups, type Label, labelOf } from "./groups.ts";
import { type Heading, NAME_JOIN, nameColumns, namesFuel, titleOf } from "./headings.ts";
import { withMade } from "./made.ts";
import { plainNumber } from "./profile.ts";
import type { Block, Candidate, Table } from "./types.ts";
import { yearAndLabel } from "./unfold.ts";

interface ValueColumn extends Heading {
  table: Table;
  column: number;
  sample: Cell[];
}

const MAX_LABELS = 24;

function joined(...texts: string[]): string {
  return texts.filter(Boolean).join(NAME_JOIN);
}

/** Months or weeks with no year get the one that heads their column or names their sheet. */
function withYear(value: ValueColumn): ValueColumn {
  const { grid, axis } = value.table;
  const inHeading = axis.undated ? yearAndLabel(value.name) : undefined;
  const year = axis.undated && (inHeading ?? yearAndLabel(grid.sheet.name))?.[0];
  if (!year) return value;
  const table = { ...value.table, axis: inYear(axis, year) };
  return { ...value, table, name: inHeading ? inHeading[1] || "Values" : value.name };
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

/** Whatever might tell stacked series apart: titles, text, and numbers such as a depot's. */
function labelsOf(
  { grid, axis }: Table,
  { rows, sections, headingRows }: Block,
  texts: number[],
  values: ValueColumn[],
): Label[] {
  const cellsOf = (column: number): Cell[] => rows.map((row) => grid.at(row, column));
  const isProduct = (column: number): boolean =>
    headingRows.slice(-1).some((row) => PRODUCT.test(fold(String(grid.at(row, column)))));
  const labels: Label[] = [
    labelOf(-1, sections),
    ...texts.map((column) => ({
      ...labelOf(column, cellsOf(column)),
      isProduct: isProduct(column),
    })),
  ];
  const [dates] = axis.columns;
  if (MEASURE_AND_MONTH.test(String(grid.at(rows[0], dates)))) {
    labels.push(
      labelOf(
        dates,
        cellsOf(dates).map((cell) => String(cell).replace(MEASURE_AND_MONTH, "")),
      ),
    );
  }
  const real = values.filter(({ name, sample }) => !isBookkeeping(name, sample, 1));
  const isNumbered = ({ sample }: ValueColumn): boolean =>
    new Set(sample).size <= 0.6 * sample.length &&
    sample.every((cell) => Number.isInteger(plainNumber(cell)));
  // The last column of real values stays one.
  for (const { column, name } of values
    .filter((one) => one !== real.at(-1) && isNumbered(one))
    .slice(0, 4)) {
    const label = labelOf(column, cellsOf(column));
    labels.push({ ...label, kind: "numbers", texts: label.texts.map((text) => `${name} ${text}`) });
  }
  return labels;
}

function blockCandidates(table: Table, block: Block, purpose: Purpose): Candidate[] {
  const { grid, axis } = table;
  const { rows } = block;
  const columns = sortColumns(table, rows);
  checkSeriesCount(columns.values.length);
  const texts = columns.labels.slice(0, MAX_LABELS);
  const values = nameColumns(table, block, columns.values).map((heading, i) => {
    const column = columns.values[i];
    return withYear({ ...heading, table, column, sample: sampleCells(grid, rows, column) });
  });
  const days = rows.map((row) => axis.days[row]);
  const { groups, used } = findGroups(days, labelsOf(table, block, texts, values), purpose);
  const free = values.filter(
    (value) => !used.some(({ column }) => column === value.column) && !repeatsDate(value, rows),
  );
  const real = free.filter(({ name, sample }) => !isBookkeeping(name, sample, groups.length));
  const kept = real.length > 0 ? real : free;
  checkSeriesCount(kept.length * groups.length);
  if (groups.length === 1) rollYears(axis, rows);
  const rowsOf = groups.map(({ places }) => places.map((place) => rows[place]));
  const series = rowsOf.filter((_, i) => !groups[i].aside);
  const fixed = new Set(kept.filter((value) => purpose === "fuel-price" && isFixed(value, series)));
  const title = titleOf(table, block);
  return groups.flatMap(({ label, aside = false, pools }, i) => {
    const own = rowsOf[i];
    const around = joined(...texts.map((column) => cellText(grid.at(own[0], column))), title);
    const plain = kept
      .filter(({ column }) => own.some((row) => isNumber(grid.at(row, column))))
      .map((value) => ({
        heading: value.name,
        context: value.context,
        parts: [{ table: value.table, block, column: value.column, rows: own }],
        // A few sums may stand beside a table.
        aside:
          fixed.has(value) ||
          (value.sample.length < 4 && rows.length >= 12 && !namesFuel(value.name)),
      }));
    const whole = { table, block, column: axis.columns[0], rows: own };
    const all = withMade(plain, whole, purpose, groups.length === 1);
    return all
      .filter((one) => groups.length === 1 || aside || pools || !(one.made && one.aside))
      .map((one) => ({
        ...one,
        name: joined(one.heading, label),
        context: joined(one.context, around),
        aside: aside || one.aside,
        pools: pools?.texts,
      }));
  });
}

export function tableCandidates(table: Table, purpose: Purpose): Candidate[] {
  const sorted = (): Columns =>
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
  return blocks.flatMap((block) => blockCandidates(table, block, purpose));
}
