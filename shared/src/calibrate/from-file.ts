import { type ReadOptions, readSeries } from "#fleetmix/files";
import { fitDemand } from "./demand.ts";
import { fitFuelPrice } from "./fuel-price.ts";
import { checkOptions } from "./options.ts";
import type { DemandFit, DemandOptions, FuelPriceFit, FuelPriceOptions } from "./types.ts";

/** Reads a price history and fits it, in the file's own unit. */
export async function calibrateFuelPrice(
  input: Uint8Array | string,
  options: ReadOptions & FuelPriceOptions = {},
): Promise<FuelPriceFit> {
  checkOptions(options);
  return fitFuelPrice(await readSeries(input, "fuel-price", options), options);
}

/** Reads a history of demand, or twelve numbers, and finds its seasons. */
export async function calibrateDemand(
  input: Uint8Array | string,
  options: ReadOptions & DemandOptions = {},
): Promise<DemandFit> {
  checkOptions(options);
  return fitDemand(await readSeries(input, "demand", options), options);
}
