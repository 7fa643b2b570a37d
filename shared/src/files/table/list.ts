/** A plain list: one row of headings, perhaps under a title, and an item in each row below. */

import { greatest, range } from "d3-array";
import { validate } from "#fleetmix/scenario";
import { isNumber, isText } from "../cells/number.ts";
import { fold, isTotal } from "../cells/vocabulary.ts";
import { cellText, firstFew, quoted } from "../messages.ts";
import { type Cell, type Grid, gridOf, type Sheet, samplePlaces, sheetNames } from "../sheet.ts";
import { median, share } from "../statistics.ts";
import { formulaWarnings } from "./formulas.ts";
import { chosenSheets, type TableOptions, tableOptions } from "./options.ts";
import type { DecidedTable } from "./preview.ts";
import { checkNames, columnsOf, giveRoles, IGNORED, proposeRoles, type Role } from "./roles.ts";
import { checkLabels, decideAsUser, type Headed, leaveOut, type Row, rowOf } from "./rows.ts";

export interface List<Name extends string = string> extends DecidedTable<Name> {
  warnings: string[];
}

interface Headings {
  grid: Grid;
  /** -1 for a list with none. */
  row: number;
  /** The roles that they name. */
  score: number;
}

const MAX_TITLE_ROWS = 50;
const MAX_COLUMNS = 300;

const filledIn = (cells: Cell[]): Cell[] => cells.filter((cell) => cell !== "");

function cellsBelow(grid: Grid, row: number, column: number): Cell[] {
  return filledIn(
    samplePlaces(grid.height - row - 1).map((place) => grid.at(row + 1 + place, column)),
  );
}

/** More often than headings come again on each printed page. */
const recurs = (cell: Cell, below: Cell[]): boolean => share(below, (one) => one === cell) > 0.25;

/** A first item passes for headings only until it is compared with the items below. */
function isItem(grid: Grid, row: number): boolean {
  const cells = grid.sheet.rows[row].slice(0, MAX_COLUMNS);
  const alike = cells.filter((cell, column) => {
    const below = cellsBelow(grid, row, column);
    return /\d{3}/.test(String(cell))
      ? share(below, (one) => isNumber(one) === isNumber(cell) && /\d{3}/.test(String(one))) > 0.8
      : recurs(cell, below);
  });
  return alike.length >= filledIn(cells).length / 4;
}

function findHeadings(sheet: Sheet, roles: readonly Role[]): Headings {
  const grid = gridOf(sheet);
  const width = median(samplePlaces(grid.height).map((row) => filledIn(sheet.rows[row]).length));
  const full = range(Math.min(grid.height - 1, MAX_TITLE_ROWS))
    .filter((row) => filledIn(sheet.rows[row]).length > width / 2)
    .slice(0, 6);
  const scored = full.map((row) => {
    const named = new Set<Role>();
    for (const [column, cell] of sheet.rows[row].slice(0, MAX_COLUMNS).entries()) {
      const [heading, cells] = [fold(String(cell)), cellsBelow(grid, row, column)];
      for (const role of isText(cell) && !recurs(cell, cells) ? roles : [])
        if ((role.fit?.({ heading, cells }) ?? 0) > (role.fit?.({ heading: "", cells }) ?? 0))
          named.add(role);
    }
    return { grid, row, score: named.size };
  });
  const best = greatest(scored, ({ score }) => score);
  if (best && (best.score > 1 || !isItem(grid, best.row))) return best;
  const [first] = scored;
  return first && !isItem(grid, first.row) ? first : { grid, row: -1, score: 0 };
}

/** Why a row is no item, if it is none. */
function reasonAgainst(cells: Cell[], headings: Cell[], width: number): string | undefined {
  const filled = filledIn(cells);
  if (cells.length === headings.length && cells.every((cell, i) => cell === headings[i]))
    return "the headings again";
  const lead = String(filled[0]);
  if (
    lead.split(" ").length <= 4 &&
    isTotal(lead) &&
    filled.filter(isText).length <= Math.max(1, width / 4)
  )
    return "a total";
  const isNote = filled.length === 1 && width > 2 && (lead.includes(" ") || !/\d/.test(lead));
  return isNote ? "a title or a note" : undefined;
}

/**
 * The list in a file, with a role for each column. Every row below the headings is in `rows`, and
 * the caller leaves out more with `leaveOut`.
 *
 * @example
 * const list = findList(await openFile(bytes), ROLES, { columns: { year: "Built" } });
 * const years = list.rows.filter(isUsed).map(cellsOf(list, "year"));
 */
export function findList<Name extends string>(
  sheets: Sheet[],
  roles: readonly Role<Name>[],
  options: TableOptions = {},
): List<Name> {
  validate(tableOptions, options);
  const found = chosenSheets(sheets, options).map((sheet) => findHeadings(sheet, roles));
  const [{ grid, row: top }, ...others] = found.sort(
    (a, b) => b.score - a.score || b.grid.height - a.grid.height,
  );
  const { sheet } = grid;
  const inUse = range(Math.min(grid.width, MAX_COLUMNS)).filter((column) =>
    sheet.rows.some((cells, row) => row >= top && (cells[column] ?? "") !== ""),
  );
  const columns = columnsOf<Name>(
    grid,
    inUse.map((column) => [column, top < 0 ? "" : cellText(grid.at(top, column))]),
  );
  checkNames(columns, roles, options);
  const settled = giveRoles(columns, options);
  proposeRoles(
    columns,
    roles.filter(({ name }) => !settled.has(name)),
    ({ heading, index }) => ({
      heading: fold(heading),
      cells: cellsBelow(grid, top, index),
    }),
  );

  const table = { grid, columns };
  checkLabels([table], options);
  const rows = range(top + 1, grid.height).map((row) =>
    rowOf(
      table,
      row,
      sheet.rows[row].findIndex((cell) => cell !== ""),
    ),
  );
  const warnings = [
    ...(sheet.warnings ?? []),
    ...decideAsUser(rows, options),
    ...formulaWarnings(table),
  ];
  for (const row of rows) {
    const reason = reasonAgainst(sheet.rows[row.index], sheet.rows[top] ?? [], columns.length);
    if (reason) leaveOut(row, reason);
  }
  const rivals = others.filter(({ score }) => score >= Math.max(1, found[0].score / 2));
  if (rivals.length > 0)
    warnings.push(
      `Read the sheet ${quoted(sheet.name)}, and not ${firstFew(rivals.map((one) => quoted(one.grid.sheet.name)))}.`,
    );
  return { ...table, roles, rows, warnings, sheets: sheetNames(sheets) };
}

/** Reads a role's cell in any row: "" where no column has the role, and joined where several do. */
export function cellsOf<Name extends string>(
  { grid, columns }: Headed<Name>,
  role: NoInfer<Name>,
): (row: Row) => Cell {
  const own = columns.filter((column) => column.role === role);
  return ({ index }) => {
    const cells = filledIn(own.map((column) => grid.at(index, column.index)));
    return cells.length === 1 ? cells[0] : cells.join(" ");
  };
}

/** The heading of each role that was found; of the first column, where several have it. */
export function headingsByRole<Name extends string>({
  columns,
}: Headed<Name>): Partial<Record<Name, string>> {
  const named = columns.filter(({ role }) => role !== IGNORED).toReversed();
  return Object.fromEntries(named.map(({ role, key }) => [role, key])) as Partial<
    Record<Name, string>
  >;
}
