/** The fleet as read, at a glance: its classes, and its ages. */
import { range, rollup, sum } from "d3-array";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { FUEL_IDS, type Vehicle } from "#fleetmix/inventory";
import { classTable } from "#fleetmix/report";
import { FUEL_LABELS } from "#fleetmix/scenario";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Figure } from "../../charts/Figure.tsx";
import { technologyTone } from "../../charts/palette.ts";
import type { ChartSpec } from "../../charts/spec.ts";

/** One vintage fire engine must not flatten the chart. */
const OLDEST_SHOWN = 25;
const FUELS = FUEL_IDS.map((id) => ({ id }));

function agesChart(vehicles: Vehicle[], startYear: number): ChartSpec {
  const ageOf = ({ year }: Vehicle): number =>
    Math.max(0, Math.min(OLDEST_SHOWN, startYear - year));
  const counts = rollup(
    vehicles,
    (alike) => sum(alike, ({ count }) => count),
    ({ fuel }) => fuel,
    ageOf,
  );
  const ages = range(Math.max(...[...counts.values()].flatMap((byAge) => [...byAge.keys()])) + 1);
  return {
    x: {
      label: "Age in years",
      titled: true,
      values: ages.map((age) => (age < OLDEST_SHOWN ? `${age}` : `${age}+`)),
    },
    y: { label: "Vehicles", format: { digits: 0 } },
    series: FUEL_IDS.filter((id) => counts.has(id)).map((id) => ({
      label: FUEL_LABELS[id],
      kind: "bar",
      tone: technologyTone(FUELS, id),
      values: ages.map((age) => counts.get(id)?.get(age) ?? 0),
    })),
    stacked: true,
    height: "short",
  };
}

export function Overview({ vehicles, start }: { vehicles: Vehicle[]; start: string }): JSX.Element {
  const year = Number.parseInt(start, 10);
  const [table, chart] = useMemo(
    () => [classTable(vehicles), agesChart(vehicles, year)],
    [vehicles, year],
  );
  return (
    <div class="columns overview">
      <Figure title="Your fleet by class" table={table} />
      <ChartFigure title={`Its ages in ${year}`} chart={chart} />
    </div>
  );
}
