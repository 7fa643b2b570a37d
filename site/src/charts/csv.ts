/** Fetched on the first download, since a request's hash needs SHA-256. */
import { type CsvOptions, labelledRows, type TableData, toCsv } from "#fleetmix/report";
import { download } from "../kit/download.ts";

export function saveCsv(title: string, table: TableData, options: CsvOptions): void {
  download(title, "csv", toCsv(labelledRows(table), { ...options, bom: true }));
}
