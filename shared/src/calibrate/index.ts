/** Users' files to series, and series to a scenario's parameters. */

export { monthFromText } from "./calendar.ts";
export { fold, LEVELS } from "./cells/vocabulary.ts";
export { openFile } from "./file/open.ts";
export { vehiclesOf } from "./fit/vehicles.ts";
export { guessPriceUnit, type UnitGuess } from "./price-unit.ts";
export { findSeries } from "./read.ts";
export { type Cell, columnLetter, inSheet, type Sheet } from "./sheet.ts";

import { fitDemand } from "./fit/demand.ts";
import { fitFuelPrice } from "./fit/fuel-price.ts";
import { readSeries } from "./read.ts";
import type {
  DemandFit,
  DemandOptions,
  FuelPriceFit,
  FuelPriceOptions,
  ReadOptions,
} from "./types.ts";

export { applyDemand, applyFuelPrice } from "./apply.ts";
export { monthlyPrices } from "./fit/fuel-price.ts";
export { checkFileSize, MAX_FILE_BYTES } from "./limits.ts";
export type * from "./types.ts";
export { fitDemand, fitFuelPrice, readSeries };

/** Reads a price history and fits it, in the file's own unit. */
export async function calibrateFuelPrice(
  input: Uint8Array | string,
  options: ReadOptions & FuelPriceOptions = {},
): Promise<FuelPriceFit> {
  return fitFuelPrice(await readSeries(input, "fuel-price", options), options);
}

/** Reads a history of demand, or twelve numbers, and finds its seasons. */
export async function calibrateDemand(
  input: Uint8Array | string,
  options: ReadOptions & DemandOptions = {},
): Promise<DemandFit> {
  return fitDemand(await readSeries(input, "demand", options), options);
}
