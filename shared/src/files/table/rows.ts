/** A decision for each row: used, or left out for a reason. The user's word wins. */

import { group, range } from "d3-array";
import { capitalised, invalid } from "#fleetmix/scenario";
import { fold } from "../cells/vocabulary.ts";
import { cellText, counted, firstFew, quoted, unknownName } from "../messages.ts";
import { remembered } from "../remembered.ts";
import { type Cell, columnLetter, type Grid, inSheet, placeOf } from "../sheet.ts";
import type { TableOptions } from "./options.ts";
import { type Column, findColumn } from "./roles.ts";

/** Cells under named columns. */
export interface Headed<Name extends string = string> {
  grid: Grid;
  columns: Column<Name>[];
}

export interface Row {
  of: Headed;
  /** In the grid. */
  index: number;
  /** In the file, from 1. */
  line: number;
  /** Of its value. */
  column: number;
  /** The column that spoke against it, where that is another. */
  cited?: number;
  /** Why it is left out. It completes "Left out 3 rows with …". */
  reason?: string;
  /** The user asked for it. */
  wanted?: boolean;
  /** It lacks a date or a value, so not even the user can have it used. */
  unusable?: boolean;
  /** A warning names it. */
  doubted?: boolean;
}

/** Rows that were not used, all for one reason. */
export interface LeftOut {
  reason: string;
  count: number;
  /** The first few: `where` is "line 12, column B". */
  examples: { where: string; text: string }[];
}

export const USER_REASONS = {
  skipped: "your mark to skip it",
  label: "a label that you left out",
  hidden: "the workbook's mark as hidden",
};
const MAX_EXAMPLES = 5;

export function rowOf(of: Headed, index: number, column: number): Row {
  return { of, index, column, line: of.grid.sheet.lines[of.grid.origin(index, column)[0]] };
}

/** The first reason stands, and none stands against the user's wish. */
export function leaveOut(row: Row, reason: string, cited?: number): void {
  if (!row.wanted && row.reason === undefined) Object.assign(row, { reason, cited });
}

export const isUsed = ({ reason }: Row): boolean => reason === undefined;
export const cellOf = ({ of, index, column, cited = column }: Row): Cell =>
  of.grid.at(index, cited);
export const whereIs = ({ of, index, column, cited = column }: Row): string =>
  placeOf(of.grid, index, cited);

/** 'Line 7, column B: "1,5"', to start a message. */
export function cite(row: Row): string {
  return `${capitalised(whereIs(row))}: ${quoted(cellOf(row))}`;
}

/** What `useRows` and `skipRows` call it: its line, or its cell where a line holds many rows. */
export function rowName({ of: { grid }, index, line, column }: Row): string {
  const name = grid.upright ? String(line) : columnLetter(grid.origin(index, column)[1]) + line;
  return grid.sheet.name ? `${grid.sheet.name}!${name}` : name;
}

function namedRows(rows: Row[], options: TableOptions, option: "useRows" | "skipRows"): Row[] {
  const names = new Set(options[option]?.map((name) => String(name).toLowerCase()));
  const unmatched = new Set(names);
  const found = (names.size === 0 ? [] : rows).filter((row) => {
    const name = rowName(row).toLowerCase();
    const own = [name, name.replace(/^.*!/, ""), String(row.line)].filter((one) => names.has(one));
    for (const one of own) unmatched.delete(one);
    return own.length > 0;
  });
  for (const name of unmatched) throw invalid(option, `${quoted(name)} is not a row of the table.`);
  return found;
}

/** A label as filters compare it. */
function labelKey(cell: Cell): string {
  return fold(String(cell)) || String(cell);
}

/** Gives the column whose label `only` or `except` rules a row out by, if one does. */
export function labelFilter(
  { grid, columns }: Headed,
  options: TableOptions,
): (row: number) => number | undefined {
  const filters = (["only", "except"] as const).flatMap((kind) =>
    Object.entries(options[kind] ?? {}).flatMap(([name, labels]) => {
      const column = findColumn(columns, name)?.index;
      const keys = new Set([labels].flat().map(labelKey));
      const passes = remembered((cell: Cell) => keys.has(labelKey(cell)) === (kind === "only"));
      return column === undefined ? [] : [{ column, passes }];
    }),
  );
  return (row) => filters.find(({ column, passes }) => !passes(grid.at(row, column)))?.column;
}

/** A mistyped label would filter nothing, or everything. */
export function checkLabels(tables: Headed[], options: TableOptions): void {
  for (const kind of ["only", "except"] as const) {
    for (const [name, labels] of Object.entries(options[kind] ?? {})) {
      const cells = tables.flatMap(({ grid, columns }) => {
        const column = findColumn(columns, name);
        if (!column) return [];
        const all = new Set(range(grid.height).map((row) => cellText(grid.at(row, column.index))));
        return [...all].filter((text) => text !== column.heading);
      });
      const keys = new Set(cells.map(labelKey));
      const absent = [labels].flat().find((label) => label !== "" && !keys.has(labelKey(label)));
      if (absent !== undefined)
        throw unknownName(
          kind,
          `No row has ${quoted(absent)} under ${quoted(name)}.`,
          cells.filter(Boolean),
        );
    }
  }
}

/** Where dates run across, a hidden column is a hidden row. */
export function hiddenPlace({
  of: { grid },
  index,
  line,
  column,
}: Row): [noun: string, name: string] | undefined {
  if (grid.sheet.hidden?.has(line)) return ["line", String(line)];
  const place = grid.upright ? -1 : grid.origin(index, column)[1];
  return grid.sheet.hiddenColumns?.has(place) ? ["column", columnLetter(place)] : undefined;
}

/** Makes the user's decisions, before any of the reader's. Returns what must be said of hidden rows. */
export function decideAsUser(rows: Row[], options: TableOptions): string[] {
  for (const row of namedRows(rows, options, "useRows")) row.wanted = true;
  for (const row of namedRows(rows, options, "skipRows")) leaveOut(row, USER_REASONS.skipped);
  const filterOf = remembered((table: Headed) => labelFilter(table, options));
  for (const row of rows) {
    const column = filterOf(row.of)(row.index);
    if (column !== undefined) leaveOut(row, USER_REASONS.label, column);
  }
  const hidden = rows.filter((row) => isUsed(row) && hiddenPlace(row));
  for (const row of hidden) {
    if (options.skipHidden) leaveOut(row, USER_REASONS.hidden);
    else row.doubted = true;
  }
  if (hidden.length === 0 || options.skipHidden !== undefined) return [];
  const [noun] = hiddenPlace(hidden[0]) ?? [];
  const lines = [
    ...new Set(hidden.map(hiddenPlace).flatMap((one) => (one && one[0] === noun ? one[1] : []))),
  ];
  const place = inSheet(
    hidden[0].of.grid.sheet,
    `${noun}${lines.length > 1 ? "s" : ""} ${firstFew(lines, 6)}`,
  );
  return [
    `Read ${counted(lines.length, noun === "line" ? "hidden row" : "hidden column")} with the rest (${place}). If they do not belong, skip hidden rows.`,
  ];
}

export function tally(rows: Row[]): LeftOut[] {
  const byReason = group(
    rows.filter((row) => !isUsed(row)),
    ({ reason = "" }) => reason,
  );
  return [...byReason].map(([reason, some]) => ({
    reason,
    count: some.length,
    examples: some.slice(0, MAX_EXAMPLES).map((row) => ({
      where: whereIs(row),
      text: cellText(cellOf(row)).slice(0, 60),
    })),
  }));
}
