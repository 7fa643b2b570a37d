/** This plan beside the pinned one. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatOf } from "#fleetmix/report";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import type { ChartSpec } from "../../charts/spec.ts";
import { Button } from "../../kit/Button.tsx";
import { DataTable } from "../../kit/DataTable.tsx";
import { Segmented } from "../../kit/Tabs.tsx";
import { areAlike, figuresTable, inputsTable, type Pinned } from "./pinned.ts";

const MEASURES = [
  { value: "capital", label: "Purchases", isMoney: true },
  { value: "totalCash", label: "All cash", isMoney: true },
  { value: "co2Tonnes", label: "Tonnes of CO₂", isMoney: false },
  { value: "overdue", label: "Overdue", isMoney: false },
] as const;
type Measure = (typeof MEASURES)[number];

function chartOf(pinned: Pinned, now: Pinned, { value, label, isMoney }: Measure): ChartSpec {
  const labels = [...new Set([...pinned.years, ...now.years].map((year) => year.label))].sort();
  const values = ({ years }: Pinned) =>
    labels.map((at) => years.find((year) => year.label === at)?.[value] ?? null);
  return {
    x: { label: "Year", values: labels },
    y: { label, format: formatOf(now.currency, isMoney ? "large-money" : "amount") },
    series: [
      { label: "Pinned", kind: "bar", tone: "grey", values: values(pinned) },
      { label: "This plan", kind: "bar", tone: "blue", values: values(now) },
    ],
    height: "short",
  };
}

interface Props {
  pinned: Pinned;
  now: Pinned;
  onUnpin(): void;
}

export function Comparison({ pinned, now, onUnpin }: Props): JSX.Element {
  const [chosen, setChosen] = useState<Measure["value"]>("capital");
  const measures = MEASURES.filter(({ isMoney }) => !isMoney || pinned.currency === now.currency);
  const measure = measures.find(({ value }) => value === chosen) ?? measures[0];
  const inputs = inputsTable(pinned, now);
  const same = pinned.hash === now.hash;
  return (
    <section
      class={same ? "comparison stack no-print" : "comparison stack"}
      aria-labelledby="comparison-title"
    >
      <div class="row spread">
        <h2 id="comparison-title">{same ? "This plan is pinned" : "Beside the pinned plan"}</h2>
        <span class="no-print">
          <Button kind="quiet" onClick={onUnpin}>
            Unpin
          </Button>
        </span>
      </div>
      {same ? (
        <p class="muted">
          Change a limit or a price, or load another saved plan, and the two appear here side by
          side.
        </p>
      ) : (
        <>
          {inputs.rows.length > 0 ? (
            <DataTable label="Inputs that differ" table={inputs} />
          ) : (
            <p class="muted">
              The limits and the figures that you set are the same. The vehicles or the units
              differ.
            </p>
          )}
          {!areAlike(pinned, now) && (
            <p class="field-warning">
              The two differ in their years or their currency, so their sums do not compare.
            </p>
          )}
          <div class="columns">
            <DataTable label="The two plans" table={figuresTable(pinned, now)} />
            <ChartFigure
              title="The two, year by year"
              controls={
                <Segmented
                  label="Measure to compare"
                  options={measures}
                  value={measure.value}
                  onChange={setChosen}
                />
              }
              chart={chartOf(pinned, now, measure)}
            />
          </div>
        </>
      )}
    </section>
  );
}
