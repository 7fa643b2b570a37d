/** Results as tables, for CSV, the terminal and the page. Only here do display names come in. */
import type { Format } from "./value.ts";

export type Value = string | number | null;

/** `money` is whole units and `price` has decimals; `amount` is whole and `vehicles` has one decimal. */
export type Unit = "text" | "money" | "price" | "vehicles" | "amount" | "share" | "number";

export interface Column {
  /** For programs: the result's own field name, such as `target.diesel`. */
  key: string;
  /** For people. */
  label: string;
  unit: Unit;
  /** Takes the place of the unit's own format. */
  format?: Format;
  /** The cells are figures already written out, to be aligned as numbers. */
  figures?: boolean;
  /** Groups the columns of a wide table; see `partOf`. */
  part?: string;
}

/** Numbers stay raw: `cellTexts` writes them for people, and a CSV keeps every digit. */
export interface TableData {
  columns: (Partial<Column> & { label: string })[];
  /** A row's first cell is its heading. */
  rows: Value[][];
  /** For the units `money` and `price`. */
  currency?: string;
  /** Where rows differ in kind: a format for each, laid under its columns' own. */
  rowFormats?: Format[];
  /** The index of a row to set in bold. */
  highlight?: number;
}

/** A table that programs can read too. */
export interface Table extends TableData {
  columns: Column[];
}

export interface Field<Item> extends Column {
  read(item: Item): Value;
}

export function field<Item>(
  key: string,
  label: string,
  unit: Unit,
  read: (item: Item) => Value,
): Field<Item> {
  return { key, label, unit, read };
}

export function inPart<Item>(part: string, fields: Field<Item>[]): Field<Item>[] {
  return fields.map((one) => ({ ...one, part }));
}

export function tabulate<Item>(items: readonly Item[], fields: Field<Item>[]): Table {
  return {
    columns: fields.map(({ read: _, ...column }) => column),
    rows: items.map((item) => fields.map(({ read }) => read(item))),
  };
}

/** A narrower table for people: the named parts' columns, and those of no part. */
export function partOf(table: Table, ...parts: string[]): Table {
  const { columns, rows } = table;
  const kept = (_: unknown, i: number): boolean => {
    const { part } = columns[i];
    return part === undefined || parts.includes(part);
  };
  return { ...table, columns: columns.filter(kept), rows: rows.map((row) => row.filter(kept)) };
}

/** For `toCsv`: the columns' keys, then the raw values. */
export function csvRows({ columns, rows }: Table): Value[][] {
  return [columns.map(({ key }) => key), ...rows];
}

/** For `toCsv`, under the labels. A share is written as the percentage that its heading names. */
export function labelledRows({ columns, rows, rowFormats }: TableData): Value[][] {
  const isShare = (i: number, r: number): boolean =>
    columns[i].unit === "share" || (columns[i].format ?? rowFormats?.[r])?.style === "percent";
  const marked = columns.map(
    ({ label }, i) =>
      label.includes("%") || (rows.length > 0 && rows.every((_, r) => isShare(i, r))),
  );
  return [
    columns.map(({ label }, i) => (marked[i] && !label.includes("%") ? `${label}, %` : label)),
    ...rows.map((row, r) =>
      row.map((value, i) =>
        typeof value === "number" && marked[i] && isShare(i, r)
          ? Number((100 * value).toPrecision(12))
          : value,
      ),
    ),
  ];
}
