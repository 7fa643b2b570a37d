import * as analysis from "#fleetmix/analysis";
import type { FuelPriceFit, ReadOptions, Series, Window } from "#fleetmix/calibrate";
import {
  applyFuelPrice,
  fitFuelPrice,
  MAX_FILE_BYTES,
  monthlyPrices,
  readSeries,
} from "#fleetmix/calibrate";
import {
  backtestPathTable,
  backtestTable,
  formatMoney,
  formatNumber,
  formatPercent,
  strategyLabel,
} from "#fleetmix/report";
import type { Scenario } from "#fleetmix/scenario";
import { displayOf, invalid } from "#fleetmix/scenario";
import type { Command } from "../command.ts";
import type { Context, Result } from "../context.ts";
import { flag, OUTPUT, PRICE_UNIT, READING, REQUEST, seriesFile } from "../flags.ts";
import { factorOf, type PriceFlags } from "../input/prices.ts";
import { readRequest } from "../input/request.ts";
import type { Block } from "../output/report.ts";
import { csvOf, situation, tableBlock } from "./shared.ts";

interface Flags extends ReadOptions, Window, PriceFlags {
  fit?: boolean;
  arrival?: string;
  monthly?: boolean;
}

/** The fit that could have been made on the first day of the replay. */
function earlierFit(series: Series, from: string | undefined): FuelPriceFit {
  if (from === undefined) throw invalid("fit", "Needs --from: it fits the months before that.");
  const start = monthlyPrices(series, { from })[0].month;
  const to = monthlyPrices(series, {}).findLast(({ month }) => month < start)?.month;
  if (to === undefined) throw invalid("fit", `Needs prices from before ${start}. Start later.`);
  return fitFuelPrice(series, { to });
}

function outlookText(scenario: Scenario, fitted: boolean): string {
  const { longRun, reversion, volatility } = scenario.fuelPrice;
  const price = formatMoney(longRun, displayOf(scenario).currency);
  const outlook = fitted ? "an outlook fitted to the earlier months" : "the scenario's outlook";
  return `The policies follow ${outlook}: long-run price ${price}, reversion ${formatNumber(reversion, 2)}, volatility ${formatPercent(volatility)}.`;
}

function monthlyBlocks(scenario: Scenario, result: analysis.Backtest): Block[] {
  return result.strategies.flatMap((one) => {
    const { columns, rows } = backtestPathTable(scenario, { ...result, strategies: [one] });
    const dated = columns.map((column) =>
      column.key === "strategy" ? { ...column, part: "id" } : column,
    );
    return [
      { title: strategyLabel(scenario, one.id) },
      tableBlock(scenario, { columns: dated, rows }, "fleet", "totals"),
    ];
  });
}

async function backtest(
  context: Context,
  flags: Flags,
  [pricesFile, file]: string[],
): Promise<Result> {
  const { from, to, arrival, fit: fits, monthly, per, hundredths, ...reading } = flags;
  const replaced = context.overrides.find(([name]) => name === "month" || name === "price");
  if (replaced) throw invalid(`--${replaced[0]}`, "Must be left out: the file and --from set it.");
  const given = await readRequest(context, file);
  const series = await readSeries(
    await context.read(pricesFile, MAX_FILE_BYTES),
    "fuel-price",
    reading,
  );
  const factor = factorOf(flags, given.scenario);
  const prices = monthlyPrices(series, {}).map(({ month, value }) => ({
    month,
    price: value * factor,
  }));
  const fit = fits ? earlierFit(series, from) : undefined;
  const request = fit ? applyFuelPrice(given, fit.fuelPrice, factor) : given;
  const { scenario } = request;

  const result = analysis.backtest(request, { prices, from, to, arrival }, context);
  const warnings = [...(fit ?? series).warnings, ...result.warnings];
  const table = (monthly ? backtestPathTable : backtestTable)(scenario, result);
  const totals = (): Block[] => [
    tableBlock(scenario, table, "summary"),
    tableBlock(scenario, table, "final"),
    `Costs are present values at ${result.from}. The realised cost takes off the final fleet's resale value.`,
  ];
  return {
    json: { series: series.name, fuelPrice: scenario.fuelPrice, ...result, warnings },
    text: () => [
      { title: `Replay of ${result.from} to ${result.to} on "${series.name}"` },
      `${situation({ scenario, state: result.state })} ${outlookText(scenario, fit !== undefined)}`,
      ...(monthly ? monthlyBlocks(scenario, result) : totals()),
    ],
    csv: csvOf(request, table, ["series", series.name], ["from", result.from], ["to", result.to]),
    warnings,
  };
}

export const commands: Command[] = [
  {
    name: "backtest",
    summary: "every strategy, replayed on prices that really happened",
    arguments: [seriesFile("<prices>"), REQUEST],
    options: [
      ...READING,
      ...PRICE_UNIT,
      flag("--fit", "fit the price outlook to the months before --from"),
      flag("--arrival <YYYY-MM>", "when the awaited technology came on sale"),
      flag("--monthly", "every strategy month by month, in place of the totals"),
      ...OUTPUT,
    ],
    overrides: true,
    run: backtest,
  },
];
