/** A table as plain data, for the user to check and overrule. */

import { cellText } from "../messages.ts";
import { remembered } from "../remembered.ts";
import { type Column, findColumn, IGNORED, type Role } from "./roles.ts";
import {
  type Headed,
  hiddenPlace,
  isUsed,
  type LeftOut,
  type Row,
  rowName,
  tally,
} from "./rows.ts";

/** A table whose columns have roles and whose rows are decided. */
export interface DecidedTable<Name extends string = string> extends Headed<Name> {
  roles: readonly Role<Name>[];
  rows: Row[];
  /** The file's sheets, where it has several. */
  sheets: string[];
}

export interface PreviewLabel {
  text: string;
  rows: number;
  used: number;
  /** Rows are left out for having it. */
  ruledOut: boolean;
}

export interface PreviewColumn extends Pick<Column, "key" | "heading" | "place" | "role"> {
  /** Its distinct texts, commonest first, where they are few enough to filter by. */
  labels?: PreviewLabel[];
}

export interface PreviewRow extends Pick<Row, "line" | "reason" | "unusable" | "doubted"> {
  /** For `useRows` and `skipRows`. */
  name: string;
  cells: string[];
}

export interface Preview {
  roles: Omit<Role, "fit">[];
  sheet: string;
  sheets: string[];
  columns: PreviewColumn[];
  /** The first and last rows, and some of those left out for each reason, in the file's order. */
  rows: PreviewRow[];
  total: number;
  used: number;
  leftOut: LeftOut[];
  /** Rows that the workbook hides. */
  hidden: number;
}

const MOST_COLUMNS = 60;
const MOST_LABELS = 40;
const FIRST_ROWS = 60;
const ROWS_OF_A_KIND = 15;

function shownRows(rows: Row[]): Row[] {
  const seen = new Map<string, number>();
  return rows.filter(({ reason, wanted, doubted }, i) => {
    const kind = reason ?? (doubted ? "doubted" : "used");
    seen.set(kind, (seen.get(kind) ?? 0) + 1);
    const limit = kind === "used" ? FIRST_ROWS : ROWS_OF_A_KIND;
    return wanted || (seen.get(kind) ?? 0) <= limit || i >= rows.length - 3;
  });
}

function labelsIn(
  rows: Row[],
  column: number,
  textOf: (row: Row) => string,
): PreviewLabel[] | undefined {
  const labels = new Map<string, PreviewLabel>();
  for (const row of rows) {
    const text = textOf(row);
    const label = labels.get(text) ?? { text, rows: 0, used: 0, ruledOut: false };
    label.rows++;
    label.used += Number(isUsed(row));
    label.ruledOut ||= row.cited === column;
    if (labels.set(text, label).size > Math.min(MOST_LABELS, rows.length / 2)) return undefined;
  }
  return labels.size > 1 ? [...labels.values()].sort((a, b) => b.rows - a.rows) : undefined;
}

export function previewOf({ grid, columns, roles, rows, sheets }: DecidedTable): Preview {
  const shown = columns
    .filter(({ role }, i) => i < MOST_COLUMNS || role !== IGNORED)
    .slice(0, 2 * MOST_COLUMNS);
  // A series may run on over sheets that order their columns differently.
  const placesIn = remembered((table: Headed) =>
    shown.map(({ key }) => findColumn(table.columns, key)?.index),
  );
  const textOf = remembered(cellText);
  const text = ({ of, index }: Row, at: number): string => {
    const column = placesIn(of)[at];
    return column === undefined ? "" : textOf(of.grid.at(index, column));
  };
  const usable = rows.filter(({ unusable }) => !unusable);
  return {
    roles: roles.map(({ name, label, several }) => ({ name, label, several })),
    sheet: grid.sheet.name,
    sheets,
    columns: shown.map(({ index, key, heading, place, role }, at) => ({
      key,
      heading,
      place,
      role,
      labels: labelsIn(usable, index, (row) => text(row, at)),
    })),
    rows: shownRows(rows).map((row) => {
      const { line, reason, unusable, doubted } = row;
      const cells = shown.map((_, at) => text(row, at).slice(0, 80));
      return { name: rowName(row), line, reason, unusable, doubted, cells };
    }),
    total: rows.length,
    used: rows.filter(isUsed).length,
    leftOut: tally(rows),
    hidden: rows.filter(hiddenPlace).length,
  };
}
