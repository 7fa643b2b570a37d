import type { JSX } from "preact";
import { cellTexts, type TableData } from "#fleetmix/report";

export type { TableData, Value as Cell } from "#fleetmix/report";

/** A terminal and a CSV keep the plain spelling. */
const subscripted = (text: string): string => text.replace(/\bCO2\b/g, "CO₂");

export function DataTable({ label, table }: { label: string; table: TableData }): JSX.Element {
  const { columns, rows, highlight } = table;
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
                {subscripted(column.label)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {cellTexts(table).map((row, r) => (
            <tr key={r} class={r === highlight ? "highlight" : undefined}>
              {row.map((cell, i) => {
                const Tag = i === 0 ? "th" : "td";
                return (
                  <Tag key={i} scope={i === 0 ? "row" : undefined} class={align[i]}>
                    {subscripted(cell)}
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
