/** Results as tables, for CSV, the terminal and the page. Only here do display names come in. */

import type { Scenario } from "#fleetmix/scenario";
import { displayOf } from "#fleetmix/scenario";
import { formatMoney, formatNumber, formatPercent } from "./numbers.ts";

export type Value = string | number | null;

/** `money` is whole units and `price` has decimals; `amount` is whole and `vehicles` has one decimal. */
export type Unit = "text" | "money" | "price" | "vehicles" | "amount" | "share" | "number";

export interface Column {
  /** For programs: the result's own field name, such as `target.diesel`. */
  key: string;
  /** For people. */
  label: string;
  unit: Unit;
  /** Groups the columns of a wide table; see `partOf`. */
  part?: string;
}

export interface Table {
  columns: Column[];
  rows: Value[][];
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
export function partOf({ columns, rows }: Table, ...parts: string[]): Table {
  const kept = (_: unknown, i: number): boolean => {
    const { part } = columns[i];
    return part === undefined || parts.includes(part);
  };
  return { columns: columns.filter(kept), rows: rows.map((row) => row.filter(kept)) };
}

/** For `toCsv`: the columns' keys, then the raw values. */
export function csvRows({ columns, rows }: Table): Value[][] {
  return [columns.map(({ key }) => key), ...rows];
}

export function formatCell(scenario: Scenario, value: Value, unit: Unit): string {
  if (typeof value !== "number") return value ?? "–";
  const { currency } = displayOf(scenario);
  if (unit === "money") return formatMoney(value, currency, { decimals: 0 });
  if (unit === "price") return formatMoney(value, currency);
  if (unit === "share") return formatPercent(value, Math.abs(value) < 0.01 ? 2 : 1);
  return formatNumber(value, unit === "amount" ? 0 : unit === "vehicles" ? 1 : 3);
}

/** For a terminal: the columns' labels, then the values written out. */
export function textRows(scenario: Scenario, { columns, rows }: Table): string[][] {
  return [
    columns.map(({ label }) => label),
    ...rows.map((row) => row.map((value, i) => formatCell(scenario, value, columns[i].unit))),
  ];
}
