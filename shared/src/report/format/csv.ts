/** The one CSV writer: RFC 4180, and no text that a spreadsheet would run as a formula. */

import type { ResolvedRequest } from "#fleetmix/scenario";
import { SOLVER_VERSION, scenarioHash } from "#fleetmix/scenario";

/** Pass numbers as numbers: the text "-3" is guarded like any other text. */
export type Cell = string | number | boolean | null | undefined;
export type Row = readonly Cell[];

export interface CsvOptions {
  /** The request behind the figures. It leads the file, with its hash and the solver's version. */
  about?: ResolvedRequest;
  /** Further leading lines, as name and value: a seed, a strategy. */
  notes?: readonly Row[];
  /** Starts with a byte-order mark, without which Excel misreads a downloaded UTF-8 file. */
  bom?: boolean;
}

/** Spreadsheets that split on semicolons or tabs start a cell after those, and after a new line. */
const FORMULA_START = /(^|[;\t\r\n])(?=[ "\u00a0]*[=+\-@＝＋－＠])|^(?=[\t\r\n])/g;

function field(cell: Cell): string {
  if (typeof cell === "number") return Number.isFinite(cell) ? String(cell) : "";
  const text = String(cell ?? "").replace(FORMULA_START, "$1'");
  return /[",;#\t\r\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function aboutRows(request: ResolvedRequest): Row[] {
  const { scenario, state } = request;
  // Escaped, a semicolon in a name needs no guard, and the JSON reads back unchanged.
  const json = JSON.stringify({ scenario, state }).replaceAll(";", "\\u003b");
  return [
    ["solverVersion", SOLVER_VERSION],
    ["scenarioHash", scenarioHash(request)],
    ["request", json],
  ];
}

/**
 * `rows` starts with the headings. Leading lines start with "#", for readers to skip.
 *
 * @example toCsv([["month", "diesel"], [1, 40]], { about: request })
 */
export function toCsv(rows: readonly Row[], { about, notes = [], bom }: CsvOptions = {}): string {
  const line = (row: Row): string => `${row.map(field).join(",")}\r\n`;
  const leading = [...(about ? aboutRows(about) : []), ...notes].map(
    ([name, ...values]) => `# ${String(name).replace(/[^\p{L}\p{N} ._-]/gu, " ")},${line(values)}`,
  );
  return (bom ? "\ufeff" : "") + leading.join("") + rows.map(line).join("");
}
