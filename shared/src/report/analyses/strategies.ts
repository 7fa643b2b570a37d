/** Tables of the comparison, the simulation and the back-test. */

import type {
  Backtest,
  BacktestStrategy,
  Band,
  BandMonth,
  BandYear,
  Breakdown,
  Comparison,
  PathMonth,
  Simulation,
  StrategyResult,
} from "#fleetmix/analysis";
import { technologyIds } from "#fleetmix/analysis";
import type { Scenario } from "#fleetmix/scenario";
import { capitalised } from "#fleetmix/scenario";
import { type Field, field, inPart, type Table, tabulate, type Unit } from "../format/index.ts";
import { pathFields, perTechnology, strategyFields, targetFields, yearlyFields } from "./fields.ts";
import { fuelLabel, vehiclesOf } from "./labels.ts";

export const BREAKDOWN_LABELS: [keyof Breakdown, string][] = [
  ["purchases", "Purchases"],
  ["resale", "Resale"],
  ["fuel", "Fuel"],
  ["otherRunning", "Other running costs"],
  ["rental", "Rental"],
];

/** A row a strategy. Parts: `id`, `summary`, `breakdown`, `emissions`, `use`. */
export function compareTable(scenario: Scenario, { strategies }: Comparison): Table {
  type Item = StrategyResult;
  return tabulate<Item>(strategies, [
    ...strategyFields(scenario),
    ...inPart<Item>("summary", [
      ...targetFields<Item>(scenario),
      field("expectedCost", "Expected cost", "money", (one) => one.expectedCost),
      field("extraCost", "Extra cost", "money", (one) => one.extraCost),
      field("extraShare", "Extra, %", "share", (one) => one.extraShare),
    ]),
    ...inPart<Item>(
      "breakdown",
      BREAKDOWN_LABELS.map(([key, label]) =>
        field(`breakdown.${key}`, label, "money", (one) => one.breakdown[key]),
      ),
    ),
    ...yearlyFields(scenario),
  ]);
}

/** The median in the part `median`, the 5th and 95th percentiles in `range`, the rest in `detail`. */
function bandFields<Item>(
  key: string,
  label: string,
  unit: Unit,
  read: (item: Item) => Band,
): Field<Item>[] {
  const statistics = [
    ["p5", "5th percentile", "range"],
    ["p25", "25th percentile", "detail"],
    ["p50", "median", "median"],
    ["p75", "75th percentile", "detail"],
    ["p95", "95th percentile", "range"],
    ["mean", "mean", "detail"],
  ] as const;
  return statistics.map(([name, words, part]) => ({
    ...field<Item>(`${key}.${name}`, `${label}, ${words}`, unit, (item) => read(item)[name]),
    part,
  }));
}

/** A row a year. Parts: `median`, `range`, `detail`. The fleet is that of the year's last month. */
export function simulationTable(scenario: Scenario, { yearly, monthly }: Simulation): Table {
  const last = ({ year, months }: BandYear): BandMonth => monthly[12 * (year - 1) + months - 1];
  const each = (key: string, words: string, read: (year: BandYear) => Record<string, Band>) =>
    technologyIds(scenario).flatMap((id) => {
      const label = `${capitalised(vehiclesOf(scenario, id))} ${words}`;
      return bandFields<BandYear>(`${key}.${id}`, label, "vehicles", (year) => read(year)[id]);
    });
  return tabulate<BandYear>(yearly, [
    field("year", "Year", "amount", ({ year }) => year),
    ...each("fleet", "held", (year) => last(year).fleet),
    ...each("purchases", "bought", (year) => year.purchases),
    ...bandFields<BandYear>("cash", "Cash needed", "money", (year) => year.cash),
    ...bandFields<BandYear>("co2Tonnes", "CO2, tonnes", "amount", (year) => year.co2Tonnes),
  ]);
}

/** A row a month of a sample path or the year ahead. Parts: `fleet`, `trades`, `run`, `totals`. */
export function pathTable(scenario: Scenario, months: PathMonth[]): Table {
  const items = months.map((month, elapsed) => ({ ...month, elapsed }));
  return tabulate<(typeof items)[number]>(items, [
    field("elapsed", "Months from now", "amount", ({ elapsed }) => elapsed),
    field("month", "Month", "amount", ({ month }) => month),
    ...pathFields(scenario),
  ]);
}

/** A row a strategy. Parts: `id`, `summary`, `final`. */
export function backtestTable(scenario: Scenario, { strategies }: Backtest): Table {
  type Item = BacktestStrategy;
  return tabulate<Item>(strategies, [
    ...strategyFields(scenario),
    ...inPart<Item>("summary", [
      field("realisedCost", "Realised cost", "money", (one) => one.realisedCost),
      field("extraCost", "Against the optimal policy", "money", (one) => one.extraCost),
      field("fuel", `Fuel, ${fuelLabel(scenario)}`, "amount", (one) => one.fuel),
      field("co2Tonnes", "CO2, tonnes", "amount", (one) => one.co2Tonnes),
    ]),
    ...inPart<Item>("final", [
      ...perTechnology<Item>(scenario, "finalFleet", "at the end", (one) => one.finalFleet),
      field("spent", "Spent", "money", (one) => one.spent),
      field("finalResale", "Final fleet, if sold", "money", (one) => one.finalResale),
      field("finalValueInUse", "Final fleet, if kept", "money", (one) => one.finalValueInUse),
      field("realisedCostInUse", "Realised cost, if kept", "money", (one) => one.realisedCostInUse),
    ]),
  ]);
}

/** A row for each strategy and month. Parts: `id`, and those of `pathTable`. */
export function backtestPathTable(scenario: Scenario, { strategies }: Backtest): Table {
  const items = strategies.flatMap(({ id, path }) => path.map((month) => ({ id, ...month })));
  return tabulate<(typeof items)[number]>(items, [
    ...strategyFields(scenario),
    field("date", "Month", "text", ({ date }) => date),
    ...pathFields(scenario),
  ]);
}
