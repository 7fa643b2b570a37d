import type { JSX } from "preact";
import { type Format, formatValue } from "#fleetmix/report";

export type Cell = string | number | null;

/** Numbers stay raw: the page formats them, and the CSV keeps every digit. */
export interface TableData {
  /** Columns of text are set to the left, unless they hold `figures` already written out. */
  columns: { label: string; format?: Format; figures?: boolean }[];
  /** A row's first cell is its heading. */
  rows: Cell[][];
  /** Where rows differ in kind: a format for each, laid under its columns' own. */
  rowFormats?: Format[];
  /** The index of a row to set in bold. */
  highlight?: number;
}

export function DataTable({ label, table }: { label: string; table: TableData }): JSX.Element {
  const { columns, rows, rowFormats, highlight } = table;
  const align = columns.map(({ figures }, i) =>
    i === 0 || (!figures && rows.every((row) => typeof row[i] === "string")) ? "text" : undefined,
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: keys must be able to scroll it
    // biome-ignore lint/a11y/useSemanticElements: a group of cells, not of form fields
    <div class="table-scroll" role="group" aria-label={`${label}, table`} tabIndex={0}>
      <table class="table">
        <thead>
          <tr>
            {columns.map((column, i) => (
              <th key={i} scope="col" class={align[i]}>
                {column.label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, r) => (
            <tr key={r} class={r === highlight ? "highlight" : undefined}>
              {row.map((cell, i) => {
                const Tag = i === 0 ? "th" : "td";
                return (
                  <Tag key={i} scope={i === 0 ? "row" : undefined} class={align[i]}>
                    {formatValue(cell, { ...rowFormats?.[r], ...columns[i]?.format })}
                  </Tag>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
