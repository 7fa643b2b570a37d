import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Row, TableData } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { Button } from "../kit/Button.tsx";
import { DataTable } from "../kit/DataTable.tsx";
import { useCurrent } from "../kit/Results.tsx";
import { Segmented } from "../kit/Tabs.tsx";

export interface FigureProps {
  /** The finding, in words. */
  title: string;
  subtitle?: ComponentChildren;
  /** A source or a caveat, under the figure. */
  note?: ComponentChildren;
  /** The request behind the numbers. The CSV carries it. */
  about?: ResolvedRequest;
  /** Further leading lines of the CSV, as name and value: a seed, a strategy. */
  notes?: readonly Row[];
  /** A link into the calculator. */
  href?: string;
  /** Its words, where it opens something other than the figure's own case. */
  linkText?: string;
  /** Inputs, between the heading and the chart. */
  controls?: ComponentChildren;
}

const VIEWS = [
  { value: "chart", label: "Chart" },
  { value: "table", label: "Table" },
] as const;

async function save(
  { title, subtitle, about, notes = [] }: FigureProps,
  table: TableData,
): Promise<void> {
  const figure = typeof subtitle === "string" ? ["figure", title, subtitle] : ["figure", title];
  (await import("./csv.ts")).saveCsv(title, table, { about, notes: [figure, ...notes] });
}

/** A titled table with a CSV download and, given `children`, a chart to show in its place. */
export function Figure(
  props: FigureProps & { table: TableData; children?: ComponentChildren },
): JSX.Element {
  const { title, subtitle, note, href, linkText, controls, table, children } = props;
  const current = useCurrent();
  const [view, setView] = useState<"chart" | "table">("chart");
  const [running, setRunning] = useState(false);
  useEffect(() => setRunning(true), []);
  const charted = children && view === "chart";
  return (
    <figure class={children ? "figure has-chart" : "figure"}>
      <figcaption>
        <p class="figure-title">{title}</p>
        {subtitle && <p class="figure-subtitle">{subtitle}</p>}
      </figcaption>
      {controls && <div class="no-print needs-script">{controls}</div>}
      {charted ? (
        <div class="figure-chart needs-script">{children}</div>
      ) : (
        <DataTable label={title} table={table} />
      )}
      {charted && !running && (
        <div class="figure-fallback">
          <DataTable label={title} table={table} />
        </div>
      )}
      <div class="figure-foot">
        {(note || href) && (
          <p class="figure-note">
            {note} {href && <a href={href}>{linkText ?? "Open in the calculator"}</a>}
          </p>
        )}
        <div class="figure-tools row no-print needs-script">
          {children && (
            <Segmented label={`View of ${title}`} options={VIEWS} value={view} onChange={setView} />
          )}
          <Button
            kind="quiet"
            disabled={!current}
            aria-label={`Download CSV: ${title}`}
            onClick={() => save(props, table)}
          >
            Download CSV
          </Button>
        </div>
      </div>
    </figure>
  );
}
