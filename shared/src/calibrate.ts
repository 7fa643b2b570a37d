/**
 * `fleetmix/calibrate`: users' files to a scenario's numbers. It stands apart from the main entry so
 * that Workers and bundles that read no files carry no readers.
 */

import type { DemandFit, FuelPriceFit, Window } from "#fleetmix/calibrate";
import * as calibrate from "#fleetmix/calibrate";
import { type ReadOptions, readSeries } from "#fleetmix/files";
import type { PolicyRequest, ResolvedRequest } from "#fleetmix/scenario";
import { displayOf, invalid, type PriceUnit, priceFactor, resolveSaved } from "#fleetmix/scenario";

export type { DemandFit, DemandOptions, FuelPriceFit, FuelPriceOptions } from "#fleetmix/calibrate";
export { calibrateDemand, calibrateFuelPrice } from "#fleetmix/calibrate";
export type { ReadOptions } from "#fleetmix/files";
export type { PriceUnit } from "#fleetmix/scenario";

/** A file's monthly mean prices in its own unit, as `backtest` takes them. */
export async function readPrices(
  file: Uint8Array | string,
  { from, to, ...options }: ReadOptions & Window = {},
): Promise<{ month: string; price: number }[]> {
  calibrate.checkOptions(options);
  const series = await readSeries(file, "fuel-price", options);
  return calibrate
    .monthlyPrices(series, { from, to })
    .map(({ month, value }) => ({ month, price: value }));
}

/** The request with a fitted outlook. Give the file's `unit` where it is not the scenario's. */
export function applyFuelPrice(
  request: PolicyRequest,
  fit: FuelPriceFit,
  unit?: PriceUnit,
): ResolvedRequest {
  const resolved = resolveSaved(request);
  const factor = unit ? priceFactor(unit, displayOf(resolved.scenario).fuelUnit) : 1;
  return calibrate.applyFuelPrice(resolved, fit.fuelPrice, factor);
}

/** The request with fitted demand. The fit must have had `loadPerVehicle` or `peakVehicles`. */
export function applyDemand(request: PolicyRequest, fit: DemandFit): ResolvedRequest {
  if (!fit.demand) throw invalid("fit", "Must be made with loadPerVehicle or peakVehicles.");
  return calibrate.applyDemand(resolveSaved(request), fit.demand);
}
