import type { DemandOptions, FuelPriceOptions } from "#fleetmix/calibrate";
import {
  applyDemand,
  applyFuelPrice,
  calibrateDemand,
  calibrateFuelPrice,
} from "#fleetmix/calibrate";
import type { ReadOptions } from "#fleetmix/files";
import { MAX_FILE_BYTES } from "#fleetmix/files";
import { demandFitBlocks, formatValue, priceFitBlocks } from "#fleetmix/report";
import { invalid, savedForm } from "#fleetmix/scenario";
import type { Command } from "../command.ts";
import type { Context, Result } from "../context.ts";
import { flag, JSON_FLAG, numberFlag, PRICE_UNIT, seriesFile } from "../flags.ts";
import { factorOf, type PriceFlags } from "../input/prices.ts";
import { readRequest } from "../input/request.ts";
import { READING } from "../input/table-flags.ts";

type Flags<Options> = ReadOptions & Options & { into?: string };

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
  if (into === undefined) return { json: fit, text: () => priceFitBlocks(fit, options), warnings };
  const request = await readRequest(context, into);
  const factor = factorOf({ per, hundredths }, request.scenario);
  const ratio = (fit.fuelPrice.reference * factor) / request.state.price;
  const doubt = `The file's latest price is ${formatValue(ratio)} times the scenario's. If their units differ, use --per and --hundredths.`;
  return {
    json: savedForm(applyFuelPrice(request, fit.fuelPrice, factor)),
    warnings: ratio > 2 || ratio < 0.5 ? [...warnings, doubt] : warnings,
  };
}

async function demand(
  context: Context,
  { into, ...options }: Flags<DemandOptions>,
  [file]: string[],
): Promise<Result> {
  const fit = await calibrateDemand(await context.read(file, MAX_FILE_BYTES), options);
  const { warnings } = fit;
  if (into === undefined) return { json: fit, text: () => demandFitBlocks(fit), warnings };
  if (!fit.demand) throw invalid("into", "Needs --load-per-vehicle or --peak-vehicles.");
  return { json: savedForm(applyDemand(await readRequest(context, into), fit.demand)), warnings };
}

const INTO = flag("--into <request>", "print this request with the fit in it, as a saved scenario");

const rolesHelp = (roles: string): string => `The roles are ${roles} and ignored:

  --column date="Delivery date" --except Status=Returned`;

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
    help: rolesHelp("date, endDate, value, quantity, bill, unit, label, id"),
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
      flag("--running-total", "the values are meter readings, or totals so far"),
      flag("--no-running-total", "they are not (default: by the heading and the values)"),
      INTO,
      JSON_FLAG,
    ],
    help: rolesHelp("date, endDate, value, unit, label, id"),
    run: demand,
  },
];
