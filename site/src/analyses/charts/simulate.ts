import type { Band, BandYear, PathMonth, Simulation } from "#fleetmix/analysis";
import { priceFan, technologyIds } from "#fleetmix/analysis";
import { currencyOf, formatOf, vehiclesOf, yearLabel } from "#fleetmix/report";
import type { ResolvedRequest, Scenario } from "#fleetmix/scenario";
import { capitalised } from "#fleetmix/scenario";
import { type Tone, technologyTone } from "../../charts/palette.ts";
import type { Axis, ChartSpec, Series } from "../../charts/spec.ts";
import { scheduleEvents, timeAt, timeAxis } from "../../charts/time.ts";

const percentilesOf = (label: string): [string, string] => [
  `${label}, 5th percentile`,
  `${label}, 95th percentile`,
];

/** The median, over a band that holds nine futures in ten. */
function banded(label: string, tone: Tone, bands: Pick<Band, "p5" | "p50" | "p95">[]): Series[] {
  const [low, values] = [bands.map(({ p5 }) => p5), bands.map(({ p95 }) => p95)];
  const ends = percentilesOf(label);
  return [
    { label: `${label}, 9 futures in 10`, kind: "band", low, values, ends, tone, faint: true },
    { label, heading: `${label}, median`, values: bands.map(({ p50 }) => p50), tone },
  ];
}

/** The median as a bar, with a whisker through nine futures in ten. */
function whiskered(label: string, heading: string, tone: Tone, bands: Band[]): Series {
  return {
    label,
    heading: `${heading}, median`,
    kind: "bar",
    values: bands.map(({ p50 }) => p50),
    whiskers: { low: bands.map(({ p5 }) => p5), high: bands.map(({ p95 }) => p95) },
    ends: percentilesOf(heading),
    tone,
  };
}

export function eachTechnology(
  scenario: Scenario,
  series: (id: string, label: string, tone: Tone) => Series | Series[],
): Series[] {
  return technologyIds(scenario).flatMap((id) =>
    series(id, capitalised(vehiclesOf(scenario, id)), technologyTone(scenario.technologies, id)),
  );
}

function monthAxis({ state }: ResolvedRequest, months: unknown[]): ChartSpec["x"] {
  return { ...timeAxis(state, [...months.keys()]), max: timeAt(state, months.length) };
}

function yearAxis(years: BandYear[]): ChartSpec["x"] {
  return { label: "Year", values: years.map(yearLabel), titled: true };
}

const VEHICLES: Axis = { label: "Vehicles", format: { digits: 1 } };

export function fleetBandChart(request: ResolvedRequest, { monthly }: Simulation): ChartSpec {
  const series = eachTechnology(request.scenario, (id, label, tone) =>
    banded(
      label,
      tone,
      monthly.map(({ fleet }) => fleet[id]),
    ),
  );
  const events = scheduleEvents(request, monthly.length);
  return {
    x: monthAxis(request, monthly),
    y: VEHICLES,
    series,
    events,
    height: events.length > 2 ? "tall" : "normal",
  };
}

export function purchasesChart({ scenario }: ResolvedRequest, years: BandYear[]): ChartSpec {
  const series = eachTechnology(scenario, (id, label, tone) =>
    whiskered(
      label,
      `${label} bought`,
      tone,
      years.map(({ purchases }) => purchases[id]),
    ),
  );
  return { x: yearAxis(years), y: VEHICLES, series, height: "short" };
}

export function yearlyChart(
  { scenario }: ResolvedRequest,
  years: BandYear[],
  key: "cash" | "co2Tonnes",
): ChartSpec {
  const bands = years.map((year) => year[key]);
  const frame = { x: yearAxis(years), height: "short" } as const;
  if (key === "co2Tonnes") {
    return {
      ...frame,
      y: { label: "Tonnes" },
      series: [whiskered("CO₂", "CO₂ in tonnes", "grey", bands)],
    };
  }
  return {
    ...frame,
    y: { label: "Cash", format: formatOf(scenario, "large-money") },
    series: [whiskered("Cash needed", `Cash needed in ${currencyOf(scenario)}`, "purple", bands)],
  };
}

/** The fleet on one path, stacked, under the demand that it meets. */
export function pathChart(request: ResolvedRequest, months: PathMonth[]): ChartSpec {
  const fleet = eachTechnology(request.scenario, (id, label, tone) => ({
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
    x: monthAxis(request, months),
    y: VEHICLES,
    series: [...fleet.reverse().filter(({ values }) => values.some(Boolean)), demand],
    stacked: true,
    rules:
      arrival > 0
        ? [{ axis: "x", value: timeAt(request.state, arrival), label: "New vehicle on sale" }]
        : [],
  };
}

export function pathPriceChart(request: ResolvedRequest, months: PathMonth[]): ChartSpec {
  const { scenario, state } = request;
  const [band, median] = banded("Outlook", "grey", priceFan(scenario, state, months.length - 1));
  return {
    x: monthAxis(request, months),
    y: { label: "Before tax", format: formatOf(scenario, "price") },
    series: [
      band,
      { ...median, dashed: true },
      { label: "This path", values: months.map(({ price }) => price), tone: "gold" },
    ],
    height: "short",
  };
}
