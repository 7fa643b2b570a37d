import type { Band, BandYear, PathMonth, Simulation } from "#fleetmix/analysis";
import { priceFan, technologyIds } from "#fleetmix/analysis";
import { vehiclesOf } from "#fleetmix/report";
import type { ResolvedRequest, Scenario } from "#fleetmix/scenario";
import { capitalised } from "#fleetmix/scenario";
import { type Tone, technologyTone } from "../../charts/palette.ts";
import type { Axis, ChartSpec, Series } from "../../charts/spec.ts";
import { formatOf } from "../tables.ts";

/** The median, over a band that holds nine futures in ten. */
function banded(label: string, tone: Tone, bands: Pick<Band, "p5" | "p50" | "p95">[]): Series[] {
  const [low, values] = [bands.map(({ p5 }) => p5), bands.map(({ p95 }) => p95)];
  return [
    { label: `${label}, 9 futures in 10`, kind: "band", low, values, tone, faint: true },
    { label, values: bands.map(({ p50 }) => p50), tone },
  ];
}

/** The median as a bar, with a whisker through nine futures in ten. */
function whiskered(label: string, tone: Tone, bands: Band[]): Series {
  const whiskers = { low: bands.map(({ p5 }) => p5), high: bands.map(({ p95 }) => p95) };
  return { label, kind: "bar", values: bands.map(({ p50 }) => p50), whiskers, tone };
}

export function eachTechnology(
  scenario: Scenario,
  series: (id: string, label: string, tone: Tone) => Series | Series[],
): Series[] {
  return technologyIds(scenario).flatMap((id) =>
    series(id, capitalised(vehiclesOf(scenario, id)), technologyTone(scenario.technologies, id)),
  );
}

function timeAxis({ length }: unknown[]): ChartSpec["x"] {
  return {
    label: "Years from now",
    values: Array.from({ length }, (_, i) => i / 12),
    max: length / 12,
  };
}

function yearAxis(years: BandYear[]): ChartSpec["x"] {
  return { label: "Year", values: years.map(({ year }) => `${year}`), titled: true };
}

const VEHICLES: Axis = { label: "Vehicles", format: { digits: 1 } };

export function fleetBandChart(scenario: Scenario, { monthly }: Simulation): ChartSpec {
  const series = eachTechnology(scenario, (id, label, tone) =>
    banded(
      label,
      tone,
      monthly.map(({ fleet }) => fleet[id]),
    ),
  );
  return { x: timeAxis(monthly), y: VEHICLES, series };
}

export function purchasesChart(scenario: Scenario, years: BandYear[]): ChartSpec {
  const series = eachTechnology(scenario, (id, label, tone) =>
    whiskered(
      label,
      tone,
      years.map(({ purchases }) => purchases[id]),
    ),
  );
  return { x: yearAxis(years), y: VEHICLES, series, height: "short" };
}

export function yearlyChart(
  scenario: Scenario,
  years: BandYear[],
  key: "cash" | "co2Tonnes",
): ChartSpec {
  const y =
    key === "cash"
      ? { label: "A year", format: formatOf(scenario, "large-money") }
      : { label: "Tonnes a year" };
  const series = whiskered(
    "Median",
    key === "cash" ? "purple" : "grey",
    years.map((year) => year[key]),
  );
  return { x: yearAxis(years), y, series: [series], height: "short" };
}

/** The fleet on one path, stacked, under the demand that it meets. */
export function pathChart(scenario: Scenario, months: PathMonth[]): ChartSpec {
  const fleet = eachTechnology(scenario, (id, label, tone) => ({
    label,
    kind: "area",
    values: months.map(({ fleet }) => fleet[id]),
    tone,
  }));
  const demand: Series = {
    label: "Needed",
    values: months.map(({ demand }) => demand),
    tone: "ink",
  };
  const arrival = months.findIndex(({ arrived }) => arrived);
  return {
    x: timeAxis(months),
    y: VEHICLES,
    series: [...fleet.reverse().filter(({ values }) => values.some(Boolean)), demand],
    stacked: true,
    rules: arrival > 0 ? [{ axis: "x", value: arrival / 12, label: "New vehicle on sale" }] : [],
  };
}

export function pathPriceChart(
  { scenario, state }: ResolvedRequest,
  months: PathMonth[],
): ChartSpec {
  const [band, median] = banded("Median", "grey", priceFan(scenario, state, months.length - 1));
  return {
    x: timeAxis(months),
    y: { label: "Before tax", format: formatOf(scenario, "price") },
    series: [
      band,
      { ...median, dashed: true },
      { label: "This future", values: months.map(({ price }) => price), tone: "gold" },
    ],
    height: "short",
  };
}
