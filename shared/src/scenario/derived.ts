/** Figures that follow from a scenario's fields. */
import type { ById, FuelPrice, Scenario, Technology } from "./types.ts";

/**
 * `min` and `max`, or bounds wide enough not to matter: 4.5 standard deviations of the log price
 * thirty years on, and from 10 to 1,000 times beyond the reference and long-run prices.
 */
export function priceBounds(fuelPrice: FuelPrice): { min: number; max: number } {
  const { reference, longRun, reversion, volatility } = fuelPrice;
  const years = reversion > 0 ? -Math.expm1(-60 * reversion) / (2 * reversion) : 30;
  const reach = Math.min(1000, Math.max(10, Math.exp(4.5 * volatility * Math.sqrt(years))));
  // Rounded, so that the hash does not rest on the last digit of one runtime's `exp`.
  const round = (bound: number): number => Number(bound.toPrecision(3));
  return {
    min: fuelPrice.min ?? round(Math.min(reference, longRun) / reach),
    max: fuelPrice.max ?? round(Math.max(reference, longRun) * reach),
  };
}

/** The count under `id`, or 0. An id such as "constructor" must not reach the prototype. */
export function countOf(counts: ById | undefined, id: string): number {
  return counts && Object.hasOwn(counts, id) ? (counts[id] ?? 0) : 0;
}

/** The technology that is not on sale yet, if any. */
export function awaitedTechnology(scenario: Scenario): Technology | undefined {
  return scenario.technologies.find((one) => one.arrivalChancePerMonth !== undefined);
}
