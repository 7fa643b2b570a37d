import type {
  DemandFit,
  DemandOptions,
  FitSummary,
  FuelPriceFit,
  FuelPriceOptions,
  Interval,
} from "#fleetmix/calibrate";
import {
  applyDemand,
  applyFuelPrice,
  calibrateDemand,
  calibrateFuelPrice,
} from "#fleetmix/calibrate";
import type { ReadOptions } from "#fleetmix/files";
import { MAX_FILE_BYTES } from "#fleetmix/files";
import { formatNumber, formatPercent } from "#fleetmix/report";
import { invalid, MONTH_NAMES, savedForm } from "#fleetmix/scenario";
import type { Command } from "../command.ts";
import type { Context, Result } from "../context.ts";
import { flag, JSON_FLAG, numberFlag, PRICE_UNIT, READING, seriesFile } from "../flags.ts";
import { factorOf, type PriceFlags } from "../input/prices.ts";
import { readRequest } from "../input/request.ts";
import type { Block } from "../output/report.ts";

type Flags<Options> = ReadOptions & Options & { into?: string };

/** The file's unit is unknown, so its values may be of any size. */
function figure(value: number, digits = 3): string {
  if (Math.abs(value) >= 10 ** digits) return formatNumber(value);
  return formatNumber(Number(value.toPrecision(digits)), 9);
}

function whatWasRead({
  series,
  observations,
  frequency,
  first,
  last,
  leftOut,
}: FitSummary): Block[] {
  const point = ({ date, value }: FitSummary["first"]): string =>
    `${figure(value, 7)}${date ? ` on ${date}` : ""}`;
  const omissions = leftOut.map(({ count, reason, examples: [example] }, i) => [
    i === 0 ? "Left out" : "",
    `${formatNumber(count)}: ${reason}${example ? ` (first at ${example.where})` : ""}`,
  ]);
  const values = `${formatNumber(observations)}, ${frequency}`;
  return [
    { title: series },
    { facts: [["Values", values], ["First", point(first)], ["Last", point(last)], ...omissions] },
  ];
}

function span({ low, high }: Interval): string {
  if (low === null) return high === null ? "anything" : `up to ${figure(high)}`;
  return high === null ? `${figure(low)} or more` : `${figure(low)} to ${figure(high)}`;
}

function priceReport(fit: FuelPriceFit): Block[] {
  const names = {
    longRun: "Long-run price",
    reversion: "Reversion a year",
    volatility: "Volatility a year",
  };
  const keys = ["longRun", "reversion", "volatility"] as const;
  const rows = keys.map((key) => [
    names[key],
    figure(fit.fuelPrice[key]),
    span(fit.intervals[key]),
  ]);
  const windows = fit.otherWindows.map((window) => [
    `${window.from} to ${window.to}`,
    ...keys.map((key) => (window[key] === null ? "–" : figure(window[key]))),
  ]);
  const others: Block[] = [
    "The months that you choose, with --from and --to, decide the fit:",
    { table: [["Months", ...keys.map((key) => names[key])], ...windows] },
  ];
  return [
    ...whatWasRead(fit),
    { table: [["Outlook", "Fit", "95% interval"], ...rows] },
    ...(windows.length > 0 ? others : []),
  ];
}

async function fuelPrice(
  context: Context,
  { into, per, hundredths, ...options }: Flags<FuelPriceOptions & PriceFlags>,
  [file]: string[],
): Promise<Result> {
  if (into === undefined && (per || hundredths)) {
    throw invalid(per ? "per" : "hundredths", "Needs --into. A fit stays in the file's own unit.");
  }
  const fit = await calibrateFuelPrice(await context.read(file, MAX_FILE_BYTES), options);
  const { warnings } = fit;
  if (into === undefined) return { json: fit, text: () => priceReport(fit), warnings };
  const request = await readRequest(context, into);
  const factor = factorOf({ per, hundredths }, request.scenario);
  const ratio = (fit.fuelPrice.reference * factor) / request.state.price;
  const doubt = `The file's latest price is ${figure(ratio, 2)} times the scenario's. If their units differ, use --per and --hundredths.`;
  return {
    json: savedForm(applyFuelPrice(request, fit.fuelPrice, factor)),
    warnings: ratio > 2 || ratio < 0.5 ? [...warnings, doubt] : warnings,
  };
}

function demandReport(fit: DemandFit): Block[] {
  const { seasonalIndex, demand, noise, trendPerYear } = fit;
  const rows = seasonalIndex.map((index, month) => [
    MONTH_NAMES[month],
    index.toFixed(3),
    ...(demand ? [demand.monthly[month].toFixed(1)] : []),
    "█".repeat(Math.round((30 * index) / Math.max(...seasonalIndex))),
  ]);
  const facts = [["An average month", `${figure(fit.level)} in the latest year`]];
  if (trendPerYear !== null)
    facts.push(["Trend", `${formatPercent(trendPerYear, 1, true)} a year`]);
  if (noise !== null) facts.push(["Scatter left over", formatPercent(noise)]);
  return [
    ...whatWasRead(fit),
    { table: [["Month", "Index", ...(demand ? ["Vehicles"] : []), ""], ...rows] },
    { facts },
    ...(demand ? [] : ["To turn this into vehicles, add --load-per-vehicle or --peak-vehicles."]),
  ];
}

async function demand(
  context: Context,
  { into, ...options }: Flags<DemandOptions>,
  [file]: string[],
): Promise<Result> {
  const fit = await calibrateDemand(await context.read(file, MAX_FILE_BYTES), options);
  const { warnings } = fit;
  if (into === undefined) return { json: fit, text: () => demandReport(fit), warnings };
  if (!fit.demand) throw invalid("into", "Needs --load-per-vehicle or --peak-vehicles.");
  return { json: savedForm(applyDemand(await readRequest(context, into), fit.demand)), warnings };
}

const INTO = flag("--into <request>", "print this request with the fit in it, as a saved scenario");

export const commands: Command[] = [
  {
    name: "calibrate fuel-price",
    summary: "a price outlook from a history of prices",
    arguments: [seriesFile("<file>")],
    options: [
      ...READING,
      numberFlag("--long-run", "your own long-run price, in the file's unit"),
      numberFlag("--reversion", "your own yearly speed of reversion"),
      INTO,
      ...PRICE_UNIT,
      JSON_FLAG,
    ],
    run: fuelPrice,
  },
  {
    name: "calibrate demand",
    summary: "twelve seasonal values from a history of deliveries",
    arguments: [seriesFile("<file>")],
    options: [
      ...READING,
      numberFlag("--load-per-vehicle", "what one vehicle carries in a month, in the file's unit"),
      numberFlag("--peak-vehicles", "or the vehicles needed in the busiest month"),
      flag("--averaged", "a month is the mean of its days, as for vehicles in use"),
      flag("--no-averaged", "a month is their sum, as for deliveries (default: by the heading)"),
      INTO,
      JSON_FLAG,
    ],
    run: demand,
  },
];
