import {
  type Band,
  type BandYear,
  type PathMonth,
  type Simulation,
  sum,
  technologyIds,
} from "#fleetmix/analysis";
import { capitalised, monthIndex, type ResolvedRequest, type Scenario } from "#fleetmix/scenario";
import {
  type Block,
  currencyOf,
  type Field,
  field,
  formatCell,
  formatMoney,
  formatNumber,
  money,
  monthText,
  roughFleet,
  span,
  type Table,
  tabulate,
  textRows,
  type Unit,
} from "../format/index.ts";
import { pathFields, tableOf } from "./fields.ts";
import { vehiclesOf } from "./labels.ts";
import {
  type AnalysisReport,
  figuresBlock,
  type LabelledFigure,
  partBlock,
  unconverged,
} from "./report.ts";
import { strategyLabel } from "./words.ts";

/** The median in the part `median`, the 5th and 95th percentiles in `range`, the rest in `detail`. */
function bandFields(
  key: string,
  label: string,
  unit: Unit,
  read: (year: BandYear) => Band,
): Field<BandYear>[] {
  const statistics = [
    ["p5", "5th percentile", "range"],
    ["p25", "25th percentile", "detail"],
    ["p50", "median", "median"],
    ["p75", "75th percentile", "detail"],
    ["p95", "95th percentile", "range"],
    ["mean", "mean", "detail"],
  ] as const;
  return statistics.map(([name, words, part]) => ({
    ...field<BandYear>(`${key}.${name}`, `${label}, ${words}`, unit, (year) => read(year)[name]),
    part,
  }));
}

function vehicleBands(scenario: Scenario, { monthly }: Simulation): Field<BandYear>[] {
  const each = (key: string, words: string, read: (year: BandYear) => Record<string, Band>) =>
    technologyIds(scenario).flatMap((id) => {
      const label = `${capitalised(vehiclesOf(scenario, id))} ${words}`;
      return bandFields(`${key}.${id}`, label, "vehicles", (year) => read(year)[id]);
    });
  return [
    ...each("fleet", "held", ({ year, months }) => monthly[12 * (year - 1) + months - 1].fleet),
    ...each("purchases", "bought", (year) => year.purchases),
  ];
}

/** A row a year. Parts: `median`, `range`, `detail`. The fleet is that of the year's last month. */
function simulationTable(scenario: Scenario, result: Simulation): Table {
  return tableOf<BandYear>(scenario, result.yearly, [
    field("year", "Year", "amount", ({ year }) => year),
    ...vehicleBands(scenario, result),
    ...bandFields("cash", "Cash needed", "money", (year) => year.cash),
    ...bandFields("co2Tonnes", "CO2, tonnes", "amount", (year) => year.co2Tonnes),
    field("months", "Months in the year", "amount", ({ months }) => months),
    ...dateField(result.yearly, "First month"),
  ]);
}

/** "3", "2027" or "2027–28", with "(6 months)" where a horizon cuts the year short. */
export function yearLabel({ year, date, months }: BandYear): string {
  const [first, last] = [0, months - 1].map((later) =>
    Math.floor((monthIndex(date ?? "") + later) / 12),
  );
  const name = !date ? `${year}` : first === last ? `${first}` : `${first}–${`${last}`.slice(2)}`;
  return months < 12 ? `${name} (${span(months)})` : name;
}

/** A column of calendar months, where the rows have them. */
function dateField<Item extends { date?: string }>(items: Item[], label: string): Field<Item>[] {
  return items[0]?.date ? [field("date", label, "text", ({ date }) => date ?? null)] : [];
}

/** A row a month of a sample path or the year ahead. Parts: `fleet`, `trades`, `run`, `totals`. */
export function pathTable(scenario: Scenario, months: PathMonth[]): Table {
  const items = months.map((month, elapsed) => ({ ...month, elapsed }));
  return tableOf<(typeof items)[number]>(scenario, items, [
    field("elapsed", "Months from now", "amount", ({ elapsed }) => elapsed),
    ...dateField(items, "Date"),
    field("month", "Month", "amount", ({ month }) => month),
    ...pathFields(scenario),
  ]);
}

function finding(scenario: Scenario, { monthly, yearly }: Simulation): string {
  const fleetIn = (months: number): string => {
    const bands = Object.entries(monthly[months - 1].fleet);
    return roughFleet(scenario, Object.fromEntries(bands.map(([id, { p50 }]) => [id, p50])));
  };
  // A finite horizon ends with the fleet run down, so its last years say little.
  const ends = monthly.length === scenario.horizonMonths;
  const years = ends ? Math.floor(monthly.length / 24) : yearly.length;
  if (years === 0) {
    return `Expect to hold ${fleetIn(Math.ceil(monthly.length / 2))} halfway to the horizon`;
  }
  const cash = sum(yearly.slice(0, years).map(({ cash }) => cash.mean)) / years;
  const flow = `${cash < 0 ? "take in" : "spend"} ${money(scenario, Math.abs(cash))}`;
  const { date } = monthly[12 * years - 1];
  return `In ${date ? monthText(date) : span(12 * years)}, expect to hold ${fleetIn(12 * years)}, and until then to ${flow}${years > 1 ? " a year on average" : ""}`;
}

/** The simulated cost beside the solver's. */
export function costCheck(scenario: Scenario, { cost, monthly }: Simulation): LabelledFigure[] {
  const text = (amount: number): string =>
    formatMoney(Number(amount.toPrecision(4)), currencyOf(scenario));
  const simulated = {
    label: "Simulated cost, present value",
    value: text(cost.mean),
    note: `95% interval: ${text(cost.low)} to ${text(cost.high)}`,
  };
  if (cost.solver === null) return [simulated];
  const later = `Both include ${money(scenario, cost.beyond)} that the solver puts on the time after ${span(monthly.length)}`;
  const note = cost.beyond ? later : undefined;
  return [simulated, { label: "The solver’s figure", value: text(cost.solver), note }];
}

function yearlyBlocks(scenario: Scenario, result: Simulation): Block[] {
  const year = field("year", "Year", "text", yearLabel);
  const medians = vehicleBands(scenario, result)
    .filter(({ part }) => part === "median")
    .map((one) => ({ ...one, label: one.label.replace(/, median$/, "") }));
  const spread = (key: "cash" | "co2Tonnes", label: string, unit: Unit): Field<BandYear>[] => [
    field(key, label, unit, (one) => one[key].p50),
    field(key, "9 futures in 10", "text", (one) =>
      [one[key].p5, one[key].p95].map((value) => formatCell(scenario, value, unit)).join(" to "),
    ),
  ];
  const totals = [
    ...spread("cash", "Cash needed", "money"),
    ...spread("co2Tonnes", "CO2, tonnes", "amount"),
  ];
  return [
    "Each figure is the median. The fleet is that of the year's last month.",
    ...[medians, totals].map((fields) => ({
      table: textRows(scenario, tabulate(result.yearly, [year, ...fields])),
    })),
  ];
}

/** With `monthly`, of the sample future in place of the yearly ranges. */
export function simulateReport(
  { scenario }: ResolvedRequest,
  result: Simulation,
  monthly = false,
): AnalysisReport {
  const { strategy, paths, seed } = result;
  const name = strategyLabel(scenario, strategy);
  const table = monthly ? pathTable(scenario, result.sample) : simulationTable(scenario, result);
  return {
    title: `${name}: ${monthly ? "one possible future" : `${formatNumber(paths)} possible futures`}`,
    finding: finding(scenario, result),
    explanation: `${name}, followed through ${formatNumber(paths)} simulated futures.`,
    warnings: unconverged([result]),
    table,
    notes: Object.entries({ strategy, paths, seed }),
    blocks: () => [
      ...(monthly
        ? [partBlock(scenario, table, "fleet", "trades")]
        : yearlyBlocks(scenario, result)),
      figuresBlock(costCheck(scenario, result)),
    ],
  };
}
