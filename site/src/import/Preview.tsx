/** The user's own rows, with each column's role and each row's fate, all of which can be changed. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Preview as Data, PreviewColumn, PreviewRow, TableOptions } from "#fleetmix/files";
import { formatNumber, rowsSentence } from "#fleetmix/report";
import { capitalised } from "#fleetmix/scenario";
import { Disclosure } from "../kit/Disclosure.tsx";
import { CheckField, SelectField } from "../kit/fields.tsx";
import { Segmented } from "../kit/Tabs.tsx";
import { IGNORED, labelsIn, withLabel, withRole, withRow } from "./overrule.ts";
import "./preview.css";

interface Props<Options = TableOptions> {
  preview: Data;
  options: Options;
  /** Nothing could be read yet, so no row is either used or left out. */
  undecided?: boolean;
  /** Gives the whole new options. */
  onChange(options: Options): void;
}

const VIEWS = [
  { value: "all", label: "All rows" },
  { value: "out", label: "Left out" },
] as const;

const nameOf = ({ heading, place }: PreviewColumn): string => heading || capitalised(place);

function Heading({
  preview,
  options,
  onChange,
  column,
}: Props & { column: PreviewColumn }): JSX.Element {
  return (
    <th scope="col" class={column.role === IGNORED ? "unread" : undefined}>
      <span title={column.heading}>{nameOf(column)}</span>
      <select
        class="input"
        aria-label={`Role of ${column.key}`}
        value={column.role}
        onChange={({ currentTarget }) =>
          onChange(withRole(preview, options, column, currentTarget.value))
        }
      >
        {[...preview.roles, { name: IGNORED, label: "Ignored" }].map(({ name, label }) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>
    </th>
  );
}

function Line({
  preview,
  options,
  undecided,
  onChange,
  row,
}: Props & { row: PreviewRow }): JSX.Element {
  const { name, reason, unusable, doubted, cells } = row;
  const short = name.replace(`${preview.sheet}!`, "");
  return (
    <tr class={reason ? "left-out" : doubted ? "doubted" : undefined}>
      <th scope="row">
        <span class="preview-line">
          {!undecided && (
            <input
              class="checkbox"
              type="checkbox"
              aria-label={`Use row ${short}`}
              checked={!reason}
              disabled={unusable}
              onChange={({ currentTarget }) =>
                onChange(withRow(options, row, currentTarget.checked))
              }
            />
          )}
          {short}
        </span>
      </th>
      {cells.map((text, i) => (
        <td key={i} class={preview.columns[i].role === IGNORED ? "unread" : undefined}>
          {text}
        </td>
      ))}
      {preview.used < preview.total && (
        <td class="preview-reason">{reason && capitalised(reason)}</td>
      )}
    </tr>
  );
}

function Labels({ options, onChange, column }: Props & { column: PreviewColumn }): JSX.Element {
  const wanted = labelsIn(column, options);
  const labels = column.labels ?? [];
  return (
    <Disclosure
      title={`Choose rows by ${nameOf(column)}`}
      hint={`${wanted.length} of ${labels.length} labels`}
    >
      <div class="preview-checks">
        {labels.map(({ text, rows }) => (
          <CheckField
            key={text}
            label={`${text || "Empty"} (${formatNumber(rows)})`}
            value={wanted.includes(text)}
            onChange={(value) => onChange(withLabel(options, column, text, value))}
          />
        ))}
      </div>
    </Disclosure>
  );
}

export function Preview<Options extends TableOptions>(given: Props<Options>): JSX.Element {
  const { preview, options, undecided } = given;
  const onChange = (next: TableOptions): void => given.onChange(next as Options);
  const props = { preview, options, undecided, onChange };
  const [view, setView] = useState<"all" | "out">("all");
  const leftOut = preview.total - preview.used;
  const onlyOut = view === "out" && leftOut > 0;
  const rows = preview.rows.filter(({ reason }) => reason || !onlyOut);
  const all = onlyOut ? leftOut : preview.total;
  return (
    <div class="stack preview">
      {preview.sheets.length > 1 && (
        <SelectField
          label="Sheet"
          options={preview.sheets.map((value) => ({ value, label: value }))}
          value={preview.sheet}
          // What was said of one sheet's columns and rows does not hold for another's.
          onChange={(sheet) => onChange({ sheet, encoding: options.encoding })}
        />
      )}
      <div class="preview-count">
        <p role="status">
          {undecided
            ? "Your rows. Set a column’s role here if it was taken wrongly."
            : rowsSentence(preview)}
        </p>
        {leftOut > 0 && (
          <Segmented label="Rows to show" options={VIEWS} value={view} onChange={setView} />
        )}
      </div>
      {/* biome-ignore lint/a11y/useSemanticElements: a group of cells, not of form fields */}
      <div class="table-scroll" role="group" aria-label="Your rows">
        <table class="table">
          <thead>
            <tr>
              <th scope="col">{undecided ? "Line" : "Use"}</th>
              {preview.columns.map((column) => (
                <Heading key={column.key} {...props} column={column} />
              ))}
              {leftOut > 0 && <th scope="col">Left out for</th>}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <Line key={`${i} ${row.name}`} {...props} row={row} />
            ))}
          </tbody>
        </table>
      </div>
      {rows.length < all && (
        <p class="muted small">{`Shows ${rows.length} of ${formatNumber(all)} rows: the first${leftOut > 0 ? ", the last, and some of each kind left out" : " and the last"}.`}</p>
      )}
      {preview.hidden > 0 && (
        <div class="preview-checks">
          <CheckField
            label={`Skip hidden rows (${formatNumber(preview.hidden)})`}
            value={options.skipHidden ?? false}
            onChange={(skipHidden) => onChange({ ...options, skipHidden })}
          />
        </div>
      )}
      <div>
        {preview.columns
          .filter(
            ({ labels, role, key }) =>
              labels && (["label", "unit", "status", "id"].includes(role) || options.only?.[key]),
          )
          .map((column) => (
            <Labels key={column.key} {...props} column={column} />
          ))}
      </div>
    </div>
  );
}
