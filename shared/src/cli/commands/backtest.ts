import * as analysis from "#fleetmix/analysis";
import type { FuelPriceFit, Window } from "#fleetmix/calibrate";
import { applyFuelPrice, fitBefore, monthlyPrices } from "#fleetmix/calibrate";
import { MAX_FILE_BYTES, type ReadOptions, readSeries, type Series } from "#fleetmix/files";
import { backtestReport } from "#fleetmix/report";
import { invalid } from "#fleetmix/scenario";
import type { Command } from "../command.ts";
import type { Context, Result } from "../context.ts";
import { flag, numberFlag, OUTPUT, PRICE_UNIT, REQUEST, seriesFile } from "../flags.ts";
import { factorOf, type PriceFlags } from "../input/prices.ts";
import { readRequest } from "../input/request.ts";
import { READING } from "../input/table-flags.ts";
import { reportResult } from "./analyses.ts";

interface Flags extends ReadOptions, Window, PriceFlags {
  fit?: boolean;
  fitFrom?: string;
  longRun?: number;
  reversion?: number;
  arrival?: string;
  monthly?: boolean;
}

/** The fit that could have been made on the first day of the replay, if one was asked for. */
function earlierFit(series: Series, flags: Flags): FuelPriceFit | undefined {
  const { fit, from, fitFrom, longRun, reversion } = flags;
  const setting = Object.entries({ fitFrom, longRun, reversion }).find(
    ([, value]) => value !== undefined,
  );
  if (!fit && setting) throw invalid(setting[0], "Needs --fit: it is a setting of that fit.");
  if (!fit) return undefined;
  if (from === undefined) throw invalid("fit", "Needs --from: it fits the months before that.");
  return fitBefore(series, from, { from: fitFrom, longRun, reversion });
}

async function backtest(
  context: Context,
  flags: Flags,
  [pricesFile, file]: string[],
): Promise<Result> {
  const {
    from,
    to,
    arrival,
    fit: fits,
    fitFrom,
    longRun,
    reversion,
    monthly,
    per,
    hundredths,
    ...reading
  } = flags;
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
  const fit = earlierFit(series, flags);
  const request = fit ? applyFuelPrice(given, fit.fuelPrice, factor) : given;
  const { scenario } = request;

  const result = analysis.backtest(request, { prices, from, to, arrival }, context);
  const warnings = [...(fit ?? series).warnings, ...result.warnings];
  const report = backtestReport(request, result, monthly);
  const json = { series: series.name, fuelPrice: scenario.fuelPrice, ...result, warnings };
  return reportResult({ scenario, state: result.state }, json, {
    ...report,
    title: `${report.title} on "${series.name}"${fit ? ", with an outlook fitted to the earlier months" : ""}`,
    notes: [["series", series.name], ...report.notes],
    warnings,
  });
}

export const commands: Command[] = [
  {
    name: "backtest",
    summary: analysis.ANALYSES.backtest.summary,
    arguments: [seriesFile("<prices>"), REQUEST],
    options: [
      ...READING,
      ...PRICE_UNIT,
      flag("--fit", "fit the price outlook to the months before --from"),
      flag("--fit-from <YYYY-MM>", "with --fit: the first month to fit"),
      numberFlag("--long-run", "with --fit: your own long-run price, in the file's unit"),
      numberFlag("--reversion", "with --fit: your own yearly speed of reversion"),
      flag("--arrival <YYYY-MM>", "when the awaited technology came on sale"),
      flag("--monthly", "every strategy month by month, in place of the totals"),
      ...OUTPUT,
    ],
    overrides: true,
    run: backtest,
  },
];
