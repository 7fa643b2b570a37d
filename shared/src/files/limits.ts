import { FleetmixError } from "#fleetmix/scenario";

/** For a file, and for what a workbook or an archive unpacks to. */
export const MAX_FILE_BYTES = 20 * 1024 * 1024;
/** Rows that hold something, beside one of headings. */
const MAX_ROWS = 500_000;
/** Rows times columns. Only a table that is nearly all empty gets here within the other limits. */
const MAX_CELLS = 25_000_000;
const MAX_SERIES = 50_000;

const REMEDY = "Keep only the dates and the series that you need, and save that as CSV.";

export function tooLarge(what: string): FleetmixError {
  return new FleetmixError("too-large", [{ path: "", message: `${what} ${REMEDY}` }]);
}

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw tooLarge("The file is larger than the limit of 20 MB.");
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw tooLarge("The file unpacks to more than the limit of 20 MB.");
}

export function checkRows(rows: number): void {
  if (rows > MAX_ROWS + 1) throw tooLarge("The file has more than the limit of 500,000 rows.");
}

export function checkCells(cells: number): void {
  if (cells > MAX_CELLS) throw tooLarge("The table spans more than the limit of 25 million cells.");
}

export function checkSeriesCount(count: number): void {
  if (count > MAX_SERIES) throw tooLarge("The file holds more than the limit of 50,000 series.");
}
