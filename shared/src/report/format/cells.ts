/** A table's cells as text, for the page and the terminal alike. */
import { displayOf, type Scenario } from "#fleetmix/scenario";
import { formatMoney, formatNumber, formatPercent } from "./numbers.ts";
import type { TableData, Unit, Value } from "./table.ts";
import { type Format, formatValue } from "./value.ts";

/** A scenario, for its currency, or the currency itself. */
export type Currency = Pick<Scenario, "display"> | string;

export const currencyOf = (of: Currency): string =>
  typeof of === "string" ? of : displayOf(of).currency;

export function formatCell(of: Currency, value: Value, unit: Unit): string {
  if (typeof value !== "number") return value ?? "–";
  if (unit === "money") return formatMoney(value, currencyOf(of), { decimals: 0 });
  if (unit === "price") return formatMoney(value, currencyOf(of));
  if (unit === "share") return formatPercent(value, Math.abs(value) < 0.01 ? 2 : 1);
  return formatNumber(value, unit === "amount" ? 0 : unit === "vehicles" ? 1 : 3);
}

/** A unit as a format to build on: for an axis, or a column that is rounded further. */
export function formatOf(of: Currency, unit: Unit | "large-money"): Format {
  const prefix = currencyOf(of);
  const formats: Record<typeof unit, Format> = {
    text: {},
    number: {},
    money: { prefix, digits: 0 },
    "large-money": { prefix, style: "compact" },
    price: { prefix, style: "price" },
    vehicles: { digits: 1 },
    amount: { digits: 0 },
    share: { style: "percent", digits: 1 },
  };
  return formats[unit];
}

/** "41" beneath "38.5" becomes "41.0". Finer figures are left as they are, to claim no more digits. */
function withTenths(cells: string[]): string[] {
  const hasTenths = cells.some((cell) => /^-?[\d,]+\.\d%?$/.test(cell));
  if (!hasTenths || cells.some((cell) => /\.\d\d/.test(cell))) return cells;
  return cells.map((cell) => cell.replace(/^(-?[\d,]+)(%?)$/, "$1.0$2"));
}

/** The rows, written out. */
export function cellTexts(table: TableData, of: Currency = table.currency ?? "$"): string[][] {
  const { columns, rows, rowFormats } = table;
  const texts = columns.map(({ unit, format }, i) =>
    unit && !format
      ? withTenths(rows.map((row) => formatCell(of, row[i] ?? null, unit)))
      : rows.map((row, r) => formatValue(row[i] ?? null, { ...rowFormats?.[r], ...format })),
  );
  return rows.map((_, r) => texts.map((column) => column[r]));
}

/** For a terminal: the columns' labels, then the values written out. */
export function textRows(of: Currency, table: TableData): string[][] {
  return [table.columns.map(({ label }) => label), ...cellTexts(table, of)];
}

/** Text for people, which the command fits to its terminal. A string is a paragraph. */
export type Block =
  | string
  | { title: string }
  /** Headings first. The first column names the row. */
  | { table: string[][] }
  /** A name and a value a line. */
  | { facts: string[][] };
