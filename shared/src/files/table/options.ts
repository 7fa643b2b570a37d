import * as z from "zod";
import { fold } from "../cells/vocabulary.ts";
import { quoted, unknownName } from "../messages.ts";
import type { Sheet } from "../sheet.ts";

type OneOrMore = string | string[];

/** How the user overrules the reading of any table. A column is named by heading or by letter. */
export interface TableOptions {
  /** The column for a role: `{ date: "Delivery date", ignored: ["C"] }`. "" gives it none. */
  columns?: Record<string, OneOrMore>;
  /** Keeps the rows with these labels: `{ Status: "Delivered" }`. */
  only?: Record<string, OneOrMore>;
  /** Leaves out the rows with these labels. */
  except?: Record<string, OneOrMore>;
  /** Rows to use whatever speaks against them: a line, a cell ("C7"), or either after "Sheet!". */
  useRows?: (number | string)[];
  skipRows?: (number | string)[];
  /** Leaves out the rows that a workbook hides. */
  skipHidden?: boolean;
  /** The one sheet to read. */
  sheet?: string;
  /** A WHATWG label such as "windows-1250". Left out: detected. */
  encoding?: string;
}

function texts(error: string): z.ZodOptional<z.ZodType<Record<string, OneOrMore>>> {
  const oneOrMore = z.union([z.string(), z.array(z.string())], { error });
  return z.record(z.string(), oneOrMore, { error }).optional();
}

const ROWS = 'Must be a list of line numbers or cells, such as [27] or ["C7"].';
const rows = z.array(z.union([z.int(), z.string()], { error: ROWS }), { error: ROWS }).optional();
const labels = texts('Must give labels for each heading: { "Status": "Delivered" }.');

export const tableOptions = z.object({
  columns: texts('Must give a heading for each role: { "date": "Delivery date" }.'),
  only: labels,
  except: labels,
  useRows: rows,
  skipRows: rows,
  skipHidden: z.boolean({ error: "Must be true or false." }).optional(),
  sheet: z.string({ error: "Must be the name of a sheet." }).optional(),
  encoding: z.string({ error: "Must be the name of an encoding, such as utf-8." }).optional(),
});

/** The sheets that the user asked for: one, or all. */
export function chosenSheets(sheets: Sheet[], { sheet }: TableOptions): Sheet[] {
  // A file's only sheet has no name.
  if (sheet === undefined || sheets.length === 1) return sheets;
  const found =
    sheets.find(({ name }) => name === sheet) ??
    sheets.find(({ name }) => fold(name) === fold(sheet));
  if (found) return [found];
  const names = sheets.map(({ name }) => name);
  throw unknownName("sheet", `No sheet is called ${quoted(sheet)}.`, names);
}
