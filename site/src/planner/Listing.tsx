/** A report's table, however long, with a filter on one of its columns and a CSV of all of it. */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { formatCell, labelledRows, type Table, toCsv, type Value } from "#fleetmix/report";
import { Button } from "../kit/Button.tsx";
import { download } from "../kit/download.ts";
import { useCurrent } from "../kit/Results.tsx";
import { type LongColumn, LongTable } from "./LongTable.tsx";

interface Props {
  label: string;
  table: Table;
  /** The key of the column to filter by. */
  filter: string;
  /** What an empty cell in that column means. */
  empty?: string;
}

function columnsOf({ columns, currency = "" }: Table): LongColumn<Value[]>[] {
  return columns.map(({ label, unit }, i) => ({
    label,
    figures: unit !== "text" && i > 0,
    value: (row) => row[i],
    // A plain number here is a year or a line, which takes no comma.
    text: unit === "number" ? undefined : (row) => formatCell(currency, row[i], unit),
  }));
}

export function Listing({ label, table, filter, empty = "Kept" }: Props): JSX.Element {
  const current = useCurrent();
  const [wanted, setWanted] = useState("");
  const at = table.columns.findIndex(({ key }) => key === filter);
  const kindOf = (row: Value[]): string => String(row[at] ?? empty);
  const [columns, kinds] = useMemo(
    () => [columnsOf(table), [...new Set(table.rows.map(kindOf))].sort()],
    [table],
  );
  const chosen = kinds.includes(wanted) ? wanted : "";
  const rows = useMemo(
    () => table.rows.filter((row) => !chosen || kindOf(row) === chosen),
    [table, chosen],
  );
  const heading = table.columns[at].label;
  return (
    <LongTable label={label} rows={rows} columns={columns}>
      <select
        class="input"
        aria-label={`Filter ${label}: ${heading}`}
        value={chosen}
        onChange={({ currentTarget }) => setWanted(currentTarget.value)}
      >
        <option value="">{heading}: any</option>
        {kinds.map((kind) => (
          <option key={kind}>{kind}</option>
        ))}
      </select>
      <Button
        kind="quiet"
        disabled={!current}
        aria-label={`Download CSV: all ${label}`}
        onClick={() => download(label, "csv", toCsv(labelledRows(table), { bom: true }))}
      >
        Download CSV
      </Button>
    </LongTable>
  );
}
