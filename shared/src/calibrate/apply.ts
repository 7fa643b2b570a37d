/** Lays a fit over a request, so that the result is valid again. */
import { RANGES, type ResolvedRequest, resolveRequest } from "#fleetmix/scenario";
import { clamp, short } from "./statistics.ts";
import type { DemandFit, PriceOutlook } from "./types.ts";

/**
 * Today's price becomes the file's latest. `factor` turns the file's unit into the scenario's. The
 * old `min` and `max` go, since they were set for another outlook; the tax stays.
 */
export function applyFuelPrice(
  { scenario, state }: ResolvedRequest,
  outlook: PriceOutlook,
  factor = 1,
): ResolvedRequest {
  const price = (value: number): number => clamp(short(value * factor), RANGES.fuelPrice);
  const fuelPrice = {
    reference: price(outlook.reference),
    longRun: price(outlook.longRun),
    reversion: short(outlook.reversion),
    volatility: short(outlook.volatility),
    tax: scenario.fuelPrice.tax,
  };
  return resolveRequest({
    scenario: { ...scenario, fuelPrice },
    state: { ...state, price: fuelPrice.reference },
  });
}

/** The link to the fuel price, the scatter and this month's actual demand go: they belonged to the old figures. */
export function applyDemand(
  { scenario, state }: ResolvedRequest,
  fitted: NonNullable<DemandFit["demand"]>,
): ResolvedRequest {
  const demand = { ...fitted, perPriceUnit: 0 };
  return resolveRequest({
    scenario: { ...scenario, demand },
    state: { ...state, demand: undefined },
  });
}
