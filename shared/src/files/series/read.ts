import { FleetmixError, validate } from "#fleetmix/scenario";
import { openFile } from "../formats/open.ts";
import { seriesRoles } from "../layout/roles.ts";
import type { Candidate } from "../layout/types.ts";
import { type Sheet, sheetNames } from "../sheet.ts";
import { findList } from "../table/list.ts";
import { chosenSheets } from "../table/options.ts";
import type { DecidedTable } from "../table/preview.ts";
import { IGNORED } from "../table/roles.ts";
import { type Headed, type Row, rowOf } from "../table/rows.ts";
import type { FileKind, Purpose, ReadOptions, Series } from "../types.ts";
import { choose, namesOf } from "./choose.ts";
import { extract } from "./extract.ts";
import { kindByHeadings, kindWarning } from "./kind.ts";
import { readOptions } from "./options.ts";
import { candidatesOf } from "./overruled.ts";

/** A reading, or why there is none. Either way the table is there for the user to overrule. */
export type Inspection = { table(): DecidedTable | undefined; looksLike?: FileKind } & (
  | { series: Series; refusal?: undefined }
  | { series?: undefined; refusal: FleetmixError }
);

/** Of a candidate's columns of numbers, only its own are shown as values. */
function tableOf({ parts }: Candidate, rows: Row[] | undefined): Headed & { rows: Row[] } {
  const [{ headed, block, column }] = parts;
  const read = new Set(
    rows
      ? parts
          .filter((part) => part.headed === headed && part.divisor === undefined)
          .map((part) => part.column)
      : [],
  );
  const columns = headed.columns.map((one) => {
    if (one.given || one.role === "date") return one;
    return {
      ...one,
      role: read.has(one.index) ? "value" : one.role === "value" ? IGNORED : one.role,
    };
  });
  return {
    grid: headed.grid,
    columns,
    rows: rows ?? block.rows.map((row) => rowOf(headed, row, column)),
  };
}

/** The sheet as it lies, for a file in which no series was found. */
function plainTable(
  sheets: Sheet[],
  purpose: Purpose,
  { sheet, columns }: ReadOptions,
): DecidedTable | undefined {
  try {
    return findList(sheets, seriesRoles(purpose), { sheet, columns });
  } catch (error) {
    if (error instanceof FleetmixError) return undefined;
    throw error;
  }
}

/** Reads sheets that are already open, so that an answer to a question costs no second parse. */
export function inspectSeries(
  file: Sheet[],
  purpose: Purpose,
  options: ReadOptions = {},
): Inspection {
  let all: Candidate[] = [];
  let shown: Candidate | undefined;
  let rows: Row[] | undefined;
  const table = (): DecidedTable | undefined =>
    shown
      ? { ...tableOf(shown, rows), roles: seriesRoles(purpose), sheets: sheetNames(file) }
      : plainTable(file, purpose, options);
  try {
    validate(readOptions, options);
    all = candidatesOf(chosenSheets(file, options), purpose, options);
    shown = all.find(({ aside }) => !aside) ?? all[0];
    const { chosen, warning } = choose(all, purpose, options.series);
    shown = chosen;
    const read = extract(chosen, purpose, options);
    rows = read.rows;
    const choices = [...new Set([...namesOf(all, purpose), chosen.name])];
    const warnings = [...(warning ? [warning] : []), ...read.series.warnings];
    const columns = tableOf(chosen, rows).columns.map(({ key, role }) => ({ name: key, role }));
    const series = { ...read.series, choices, columns, rows: rows.length, warnings };
    return { series, looksLike: series.looksLike, table };
  } catch (error) {
    if (!(error instanceof FleetmixError)) throw error;
    const looksLike = error.code === "invalid" ? undefined : kindByHeadings(file, all, purpose);
    if (!looksLike) return { refusal: error, table };
    const [{ path, message }] = error.errors;
    const errors = [{ path, message: `${kindWarning(looksLike)} ${message}` }];
    return {
      refusal: new FleetmixError(error.code, errors, error.choices),
      looksLike,
      table,
    };
  }
}

/**
 * One dated series from a file's bytes or from pasted text.
 *
 * @example
 * const series = await readSeries(bytes, "fuel-price", { series: "Diesel" });
 */
export async function readSeries(
  input: Uint8Array | string,
  purpose: Purpose,
  options: ReadOptions = {},
): Promise<Series> {
  validate(readOptions, options);
  const { series, refusal } = inspectSeries(
    await openFile(input, options.encoding),
    purpose,
    options,
  );
  if (refusal) throw refusal;
  return series;
}
