/** A table with a depot a row and an override a column, from CSV or a workbook. */
import { type Cell, columnLetter, inSheet, openFile, type Sheet } from "#fleetmix/files";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { excerpt, invalid, parseNumber } from "#fleetmix/scenario";
import type { Override } from "../context.ts";
import { doubtfulMark, type Marks } from "./numbers.ts";
import { asOverride, holdsNumber, likelyField } from "./overrides.ts";
import { overridden } from "./request.ts";

export interface Depot {
  name: string;
  /** Where it came from: "depots.csv, line 3". */
  source: string;
  /** A doubt about its row, which is solved all the same. */
  warning?: string;
  /** Throws where the depot's input is bad. */
  request(): ResolvedRequest;
}

const NAME = "depot";
const NAME_HEADING = /^(depot|name|site)$/i;
/** A column for people, which is not read. */
const NOTES = "notes";
const NOTES_HEADING = /^(notes?|remarks?|comments?)$/i;
/** A total, a label with a colon, or a sentence. */
const NOT_A_NAME = /^(sub|grand )?totals?$|^[*#]|:|(\s\S+){4}/i;
const EXAMPLE = "such as depot, preset, month, price or fleet.diesel";

function headingOf(cell: Cell = ""): string | undefined {
  if (NOTES_HEADING.test(String(cell))) return NOTES;
  return NAME_HEADING.test(String(cell)) ? NAME : likelyField(String(cell));
}

/** Each column's field, or "" for a column with no heading. */
function headingsOf(sheet: Sheet, row: number): string[] {
  const headings = Array.from(sheet.rows[row], headingOf);
  return headings.map((heading, column) => {
    const text = excerpt(String(sheet.rows[row][column] ?? ""));
    const place = inSheet(sheet, `line ${sheet.lines[row]}, column ${columnLetter(column)}`);
    if (text && !heading)
      throw invalid(place, `"${text}" must be a field's name, ${EXAMPLE}, or notes.`);
    if (heading && heading !== NOTES && headings.indexOf(heading) < column) {
      throw invalid(place, `"${text}" repeats an earlier column. Keep one of them.`);
    }
    return heading ?? "";
  });
}

/** Numbers that can be read only one way settle those that could be read two ways. */
function marksOf(numbers: string[], separator: string | undefined): Marks {
  const shown = new Set<string>();
  for (const text of numbers) {
    if (doubtfulMark(text) || parseNumber(text.replace("%", "")) === undefined) continue;
    const marks: string[] = text.match(/[.,]/g) ?? [];
    const last = marks.at(-1);
    if (last && marks.indexOf(last) === marks.length - 1) shown.add(last);
  }
  if (shown.size === 0 && separator === ",") return { point: "decimal" };
  if (shown.size !== 1) return {};
  return shown.has(".")
    ? { point: "decimal", comma: "thousands" }
    : { point: "thousands", comma: "decimal" };
}

function rowOverrides(row: Cell[], headings: string[], marks: Marks): Override[] {
  return row.flatMap((cell, column): Override[] => {
    const heading = headings[column];
    if (cell === "" || heading === NAME || heading === NOTES) return [];
    if (heading)
      return [
        typeof cell === "number" ? [heading, String(cell)] : asOverride(heading, cell, marks),
      ];
    const remedy = "Give it one, or put quotes round a value that holds a comma.";
    throw invalid(`column ${columnLetter(column)}`, `Has a value but no heading. ${remedy}`);
  });
}

/** A heading may spell an id in another case: "Fleet.Diesel". */
function rowRequest(base: unknown, flags: Override[], cells: Override[]): ResolvedRequest {
  const given = new Map([...flags, ...cells]);
  const preset = given.get("preset");
  const start = overridden(base, preset === undefined ? [] : [["preset", preset]]);
  const ids =
    given.get("technologies")?.split(",") ?? start.scenario.technologies.map(({ id }) => id);
  const spelt = cells.map(([name, text]): Override => [likelyField(name, ids) ?? name, text]);
  return overridden(base, [...new Map([...flags, ...spelt])]);
}

function sheetDepots(sheet: Sheet, file: string, base: unknown, flags: Override[]): Depot[] {
  const known = sheet.rows.slice(0, 50).map((row) => row.filter(headingOf).length);
  if (Math.max(...known) === 0) return [];
  const top = known.indexOf(Math.max(...known));
  const headings = headingsOf(sheet, top);
  const rows = sheet.rows.slice(top + 1);
  const isNumeric = (column: number): boolean =>
    ![NAME, NOTES].includes(headings[column]) && holdsNumber(headings[column] ?? "");
  const numbers = rows.flatMap((row) =>
    row.filter((cell, column): cell is string => typeof cell === "string" && isNumeric(column)),
  );
  const marks = marksOf(numbers, sheet.separator);
  const setsValues = headings.some((heading) => ![NAME, NOTES, ""].includes(heading));
  return rows.map((row, i) => {
    const place = inSheet(sheet, `line ${sheet.lines[top + 1 + i]}`);
    const name = String(row[headings.indexOf(NAME)] ?? "");
    const isBare =
      name !== "" && row.every((cell, column) => cell === "" || headings[column] === NAME);
    const stray = `"${excerpt(name)}" stands alone in its row`;
    return {
      name: name || place,
      source: `${file}, ${place}`,
      warning:
        isBare && setsValues
          ? `${stray}, so it got the base scenario. Delete the row if it is a title or a note.`
          : undefined,
      request() {
        if (isBare && setsValues && NOT_A_NAME.test(name))
          throw invalid(
            "",
            `${stray}, and reads as a note or a total. Delete the row, or give it a value.`,
          );
        return rowRequest(base, flags, rowOverrides(row, headings, marks));
      },
    };
  });
}

/** A row's cells go over the flags, which go over `base`. An empty cell changes nothing. */
export async function tableDepots(
  bytes: Uint8Array,
  file: string,
  base: unknown,
  flags: Override[],
): Promise<Depot[]> {
  const depots = (await openFile(bytes)).flatMap((sheet) => sheetDepots(sheet, file, base, flags));
  if (depots.length > 0) return depots;
  throw invalid("", `No depots found. A table needs headings, ${EXAMPLE}, then a row a depot.`);
}
