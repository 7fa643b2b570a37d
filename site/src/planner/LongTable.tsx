/** A table of any length. It sorts and searches every row, and draws one page of them. */
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { formatNumber } from "#fleetmix/report";
import { Button } from "../kit/Button.tsx";

export interface LongColumn<Row> {
  label: string;
  /** What is sorted. Empty cells go last either way. */
  value(row: Row): string | number | null;
  /** What is shown and searched. Default: the value. */
  text?(row: Row): string;
  /** Shown in place of the text. */
  cell?(row: Row): ComponentChildren;
  figures?: boolean;
}

interface Props<Row> {
  label: string;
  rows: readonly Row[];
  /** The first is each row's heading. A new list of columns sorts the rows again. */
  columns: readonly LongColumn<Row>[];
  pageSize?: number;
  /** Filters, beside the search box. */
  children?: ComponentChildren;
  /** What can be done with all the rows that a search has found. */
  withFound?(rows: readonly Row[]): ComponentChildren;
}

const { compare } = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

const textOf = <Row,>({ text, value }: LongColumn<Row>, row: Row): string =>
  text?.(row) ?? String(value(row) ?? "–");

/** Without case or accents, so that "onibus" finds "Ônibus". */
const folded = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function sorted<Row>(rows: readonly Row[], column: LongColumn<Row>, sign: number): Row[] {
  return rows
    .map((row) => ({ row, key: column.value(row) }))
    .sort(({ key: a }, { key: b }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return (
        sign * (typeof a === "number" && typeof b === "number" ? a - b : compare(`${a}`, `${b}`))
      );
    })
    .map(({ row }) => row);
}

export function LongTable<Row>(props: Props<Row>): JSX.Element {
  const { label, rows, columns, pageSize = 15, children, withFound } = props;
  const [query, setQuery] = useState("");
  const [order, setOrder] = useState<{ by: number; sign: number }>();
  const [wantedPage, setPage] = useState(0);

  const ordered = useMemo(
    () => (order && columns[order.by] ? sorted(rows, columns[order.by], order.sign) : rows),
    [rows, columns, order],
  );
  const words = folded(query).split(/\s+/).filter(Boolean);
  const searching = words.length > 0;
  const texts = useMemo(
    () =>
      searching
        ? ordered.map((row) => folded(columns.map((one) => textOf(one, row)).join(" ")))
        : [],
    [ordered, columns, searching],
  );
  const found = searching
    ? ordered.filter((_, i) => words.every((word) => texts[i].includes(word)))
    : ordered;
  const lastPage = Math.max(0, Math.ceil(found.length / pageSize) - 1);
  const page = Math.min(wantedPage, lastPage);
  const from = page * pageSize;
  const shown = found.slice(from, from + pageSize);
  const long = rows.length > pageSize || query !== "";

  const sortBy = (by: number): void => {
    setOrder({ by, sign: order?.by === by ? -order.sign : 1 });
    setPage(0);
  };
  const turn = (to: number, name: string): JSX.Element => (
    // Not `disabled`, which would drop the keyboard's focus on the last page.
    <Button
      aria-label={`${name} page of ${label}`}
      aria-disabled={to < 0 || to > lastPage}
      onClick={() => setPage(Math.max(0, Math.min(lastPage, to)))}
    >
      {name}
    </Button>
  );
  return (
    <div class="long-table">
      {(long || children) && (
        <div class="row no-print">
          {long && (
            <input
              class="input"
              type="search"
              aria-label={`Search ${label}`}
              placeholder="Search"
              value={query}
              onInput={({ currentTarget }) => {
                setQuery(currentTarget.value);
                setPage(0);
              }}
            />
          )}
          {children}
          {searching && withFound?.(found)}
        </div>
      )}
      {/* biome-ignore lint/a11y/useSemanticElements: a group of cells, not of form fields */}
      <div class="table-scroll" role="group" aria-label={`Table of ${label}`}>
        <table class="table">
          <thead>
            <tr>
              {columns.map((column, i) => (
                <th
                  key={column.label}
                  scope="col"
                  class={column.figures ? undefined : "text"}
                  aria-sort={
                    order?.by !== i ? undefined : order.sign > 0 ? "ascending" : "descending"
                  }
                >
                  <button type="button" onClick={() => sortBy(i)}>
                    {column.label}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row, r) => (
              <tr key={from + r}>
                {columns.map((column, i) => {
                  const Tag = i === 0 ? "th" : "td";
                  return (
                    <Tag
                      key={i}
                      scope={i === 0 ? "row" : undefined}
                      class={column.figures ? undefined : "text"}
                    >
                      {column.cell?.(row) ?? textOf(column, row)}
                    </Tag>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {(long || rows.length === 0) && (
        <div class="row pages">
          <p role="status">
            {found.length === 0
              ? "Nothing matches."
              : `${formatNumber(from + 1)} to ${formatNumber(from + shown.length)} of ${formatNumber(found.length)}`}
          </p>
          {lastPage > 0 && (
            <span class="row no-print">
              {turn(page - 1, "Previous")}
              {turn(page + 1, "Next")}
            </span>
          )}
        </div>
      )}
    </div>
  );
}
