/** A fit to a user's file, as the page and the command show it. */
import type { DemandFit, FitSummary, FuelPriceFit, Interval } from "#fleetmix/calibrate";
import { MONTH_NAMES, type ResolvedRequest } from "#fleetmix/scenario";
import {
  type Block,
  type Format,
  formatNumber,
  formatPercent,
  formatValue,
  fuelPriceText,
  monthText,
  type TableData,
  textRows,
} from "../format/index.ts";
import { exactly, rowsSentence } from "./reading.ts";

export interface Fact {
  label: string;
  value: string;
  note?: string;
}

/** The long-run price is in the file's unit, so it may be of any size. */
const PARAMETERS: { key: "longRun" | "reversion" | "volatility"; label: string; format: Format }[] =
  [
    { key: "longRun", label: "Long-run price", format: {} },
    { key: "reversion", label: "Reversion a year", format: { digits: 2 } },
    { key: "volatility", label: "Volatility a year", format: { style: "percent", digits: 1 } },
  ];

function intervalText({ low, high }: Interval, format: Format): string {
  const [from, to] = [low, high].map((end) => formatValue(end, format));
  if (low === null) return high === null ? "unbounded" : `up to ${to}`;
  return high === null ? `${from} or more` : `${from} to ${to}`;
}

/** `own` holds what the user set in place of the fitted figures. */
export function outlookFacts(
  { fuelPrice, intervals, evidence }: FuelPriceFit,
  own: { longRun?: number; reversion?: number },
): Fact[] {
  const notes = {
    longRun:
      own.longRun !== undefined
        ? "set by you"
        : evidence === "no-reversion" && "none found: the latest price",
    reversion:
      own.reversion !== undefined
        ? "set by you"
        : own.longRun !== undefined && "fitted to your long-run price",
    volatility: false as const,
  };
  return PARAMETERS.map(({ key, label, format }) => ({
    label,
    value: formatValue(fuelPrice[key], format),
    note: notes[key] || `95% interval: ${intervalText(intervals[key], format)}`,
  }));
}

/** The same fit over other stretches of the file. The chosen months come first. */
export function windowsTable({ window, otherWindows }: FuelPriceFit): TableData {
  return {
    columns: [{ label: "Months" }, ...PARAMETERS.map(({ label, format }) => ({ label, format }))],
    rows: [window, ...otherWindows].map((one) => [
      `${one.from} to ${one.to}`,
      ...PARAMETERS.map(({ key }) => one[key] ?? "none"),
    ]),
    highlight: 0,
  };
}

export function seasonFacts({
  seasonalIndex: index,
  seasonal,
  noise,
  trendPerYear,
}: DemandFit): Fact[] {
  const end = (label: string, value: number): Fact => ({
    label,
    value: MONTH_NAMES[index.indexOf(value)],
    note: `${formatPercent(Math.abs(value - 1), 0)} ${value < 1 ? "below" : "above"} average`,
  });
  const facts = seasonal
    ? [end("Busiest", Math.max(...index)), end("Quietest", Math.min(...index))]
    : [{ label: "Seasons", value: "None" }];
  if (trendPerYear !== null)
    facts.push({
      label: "Trend removed",
      value: formatPercent(trendPerYear, 1, true),
      note: "a year",
    });
  if (noise !== null)
    facts.push({ label: "Scatter left", value: formatPercent(noise), note: "of a month’s demand" });
  return facts;
}

/** What a price file changes. `month` is the file's last. */
export function appliedPricesSentence({ scenario, state }: ResolvedRequest, month: string): string {
  const { longRun, reversion, volatility } = scenario.fuelPrice;
  const [today, level] = [state.price, longRun].map((price) => fuelPriceText(scenario, price));
  const pull =
    reversion > 0
      ? `The long-run price is ${level}, with a reversion of ${formatNumber(reversion, 2)}`
      : "Prices head for no long-run level, with no reversion";
  return `Today’s price is ${today}, as in ${monthText(month)}. ${pull} and a volatility of ${formatPercent(volatility)} a year.`;
}

/** What a demand file changes. */
export function appliedDemandSentence(
  { scenario }: ResolvedRequest,
  before: ResolvedRequest,
): string {
  const { monthly } = scenario.demand;
  const [least, most] = [Math.min(...monthly), Math.max(...monthly)];
  const inMonth = (count: number): string =>
    `${formatNumber(count, 1)} in ${MONTH_NAMES[monthly.indexOf(count)]}`;
  const need =
    least === most
      ? `are ${formatNumber(most, 1)} in every month`
      : `run from ${inMonth(least)} to ${inMonth(most)}`;
  const link =
    before.scenario.demand.perPriceUnit === 0 ? "" : " Demand no longer moves with the fuel price.";
  return `The vehicles needed ${need}.${link}`;
}

const factRows = (facts: Fact[]): string[][] =>
  facts.map(({ label, value, note }) => [label, note ? `${value} (${note})` : value]);

function summaryBlocks({
  series,
  observations,
  frequency,
  first,
  last,
  columns,
  rows,
  leftOut,
}: FitSummary): Block[] {
  const point = ({ date, value }: FitSummary["first"]): string =>
    `${exactly(value)}${date ? ` on ${date}` : ""}`;
  const roles = columns
    .filter(({ role }) => role !== "ignored")
    .slice(0, 12)
    .map(({ name, role }) => `${role}=${name}`);
  const used = rows - leftOut.reduce((sum, { count }) => sum + count, 0);
  const facts = [
    ["Values", `${formatNumber(observations)}, ${frequency}`],
    ["First", point(first)],
    ["Last", point(last)],
    ["Columns", roles.join(", ")],
  ];
  return [
    { title: series },
    { facts },
    ...(used < rows ? [rowsSentence({ total: rows, used, leftOut })] : []),
  ];
}

export function priceFitBlocks(
  fit: FuelPriceFit,
  own: Parameters<typeof outlookFacts>[1],
): Block[] {
  const others: Block[] = [
    "The months that you choose, with --from and --to, decide the fit:",
    { table: textRows("", windowsTable(fit)) },
  ];
  return [
    ...summaryBlocks(fit),
    { facts: factRows(outlookFacts(fit, own)) },
    ...(fit.otherWindows.length > 0 ? others : []),
  ];
}

export function demandFitBlocks(fit: DemandFit): Block[] {
  const { seasonalIndex, demand, level } = fit;
  const rows = seasonalIndex.map((index, month) => [
    MONTH_NAMES[month],
    index.toFixed(3),
    ...(demand ? [demand.monthly[month].toFixed(1)] : []),
    "█".repeat(Math.round((30 * index) / Math.max(...seasonalIndex))),
  ]);
  return [
    ...summaryBlocks(fit),
    { table: [["Month", "Index", ...(demand ? ["Vehicles"] : []), ""], ...rows] },
    {
      facts: [
        ["An average month", `${formatValue(level)} in the latest year`],
        ...factRows(seasonFacts(fit)),
      ],
    },
    ...(demand ? [] : ["To turn this into vehicles, add --load-per-vehicle or --peak-vehicles."]),
  ];
}
