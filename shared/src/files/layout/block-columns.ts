/** A block's columns by kind: values, and the labels that might part them into series. */

import { MEASURE_AND_MONTH } from "../cells/stamp.ts";
import { fold, PRODUCT } from "../cells/vocabulary.ts";
import { checkSeriesCount } from "../limits.ts";
import type { Cell } from "../sheet.ts";
import { type Column, columnsOf, giveRoles } from "../table/roles.ts";
import type { Headed } from "../table/rows.ts";
import type { ReadOptions } from "../types.ts";
import { sampleCells, sortColumns } from "./columns.ts";
import { type Label, labelOf } from "./groups.ts";
import { type Heading, headingOver, nameColumns } from "./headings.ts";
import { plainNumber } from "./profile.ts";
import { numberRole, textRole } from "./roles.ts";
import type { Block, Table } from "./types.ts";

export interface ValueColumn extends Heading {
  table: Table;
  column: number;
  of: Column;
  sample: Cell[];
}

const MAX_LABELS = 24;

/** The block's columns, with the user's roles and those that need no look at the other columns. */
export function headedBlock(
  table: Table,
  block: Block,
  options: ReadOptions,
): { headed: Headed; values: ValueColumn[] } {
  const { grid, axis, starts, ends, rivals } = table;
  const sorted = sortColumns(table, block.rows);
  checkSeriesCount(sorted.values.length);
  const names = new Map(
    nameColumns(table, block, sorted.values).map((name, i) => [sorted.values[i], name]),
  );
  const all = new Set([
    ...table.columns,
    ...[axis, starts, ends, ...rivals].flatMap((one) => one?.columns ?? []),
  ]);
  const columns = columnsOf(
    grid,
    [...all]
      .sort((a, b) => a - b)
      .map((index) => [index, names.get(index)?.name ?? headingOver(table, block, index)]),
  );
  giveRoles(columns, options);
  const texts = new Set(sorted.labels.slice(0, MAX_LABELS));
  for (const column of columns.filter(({ given }) => !given)) {
    if (axis.columns.includes(column.index)) column.role = "date";
    else if (ends?.columns.includes(column.index)) column.role = "endDate";
    else if (texts.has(column.index)) column.role = textRole(table, block.rows, column);
  }
  const values = columns
    .filter(({ given, role, index }) =>
      given ? ["value", "quantity", "bill"].includes(role) : names.has(index),
    )
    .map((of) => ({
      ...(names.get(of.index) ?? { name: of.key, context: "" }),
      table,
      of,
      column: of.index,
      sample: sampleCells(grid, block.rows, of.index),
    }));
  return { headed: { grid, columns }, values };
}

/** Whatever might tell stacked series apart: titles, text, and numbers such as a depot's. */
export function labelsOf(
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
  const real = values.filter(({ name, sample }) => numberRole(name, sample, 1) === "value");
  const isNumbered = ({ sample }: ValueColumn): boolean =>
    new Set(sample).size <= 0.6 * sample.length &&
    sample.every((cell) => Number.isInteger(plainNumber(cell)));
  // The last column of real values stays one.
  for (const { column, name } of values
    .filter((one) => one !== real.at(-1) && !one.of.given && isNumbered(one))
    .slice(0, 4)) {
    const label = labelOf(column, cellsOf(column));
    labels.push({ ...label, kind: "numbers", texts: label.texts.map((text) => `${name} ${text}`) });
  }
  return labels;
}
