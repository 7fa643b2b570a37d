/** The fuel price from one month to the next. */

import type { FuelPrice } from "#fleetmix/scenario";
import { priceBounds } from "#fleetmix/scenario";

/** In log prices and months. */
export interface PriceProcess {
  reference: number;
  longRun: number;
  min: number;
  max: number;
  /** Share of the gap to the long-run price that closes in a month. */
  pull: number;
  /** The lattice's step: one month's standard deviation. */
  step: number;
}

/** Next month's log price is `high` with chance `chanceHigh`, and `low` otherwise. */
export interface PriceMove {
  low: number;
  high: number;
  chanceHigh: number;
}

export function priceProcess(fuelPrice: FuelPrice): PriceProcess {
  const { min, max } = priceBounds(fuelPrice);
  return {
    reference: Math.log(fuelPrice.reference),
    longRun: Math.log(fuelPrice.longRun),
    min: Math.log(min),
    max: Math.log(max),
    pull: fuelPrice.reversion / 12,
    step: fuelPrice.volatility / Math.sqrt(12),
  };
}

/** The expected monthly change of the log price. */
export function drift(process: PriceProcess, logPrice: number): number {
  return process.pull * (process.longRun - logPrice) - process.step ** 2 / 2;
}

/** Rounding must not decide whether a node on a bound is inside it. */
const SLACK = 1e-9;

/**
 * One step up or down the paper's lattice, wherever that can follow the drift. Where it cannot,
 * the drift plus or minus one step, which keeps the monthly mean and variance.
 */
export function priceMove(process: PriceProcess, logPrice: number): PriceMove {
  const { min, max, step } = process;
  const mean = drift(process, logPrice);
  const clamp = (value: number): number => Math.min(max, Math.max(min, value));
  if (step === 0 || Math.abs(mean) > step) {
    const centre = logPrice + mean;
    return { low: clamp(centre - step), high: clamp(centre + step), chanceHigh: 0.5 };
  }
  const [low, high] = [logPrice - step, logPrice + step];
  const [canFall, canRise] = [low >= min - SLACK, high <= max + SLACK];
  // At the last node inside a bound, the price turns back.
  const chanceHigh = canFall === canRise ? 0.5 + mean / (2 * step) : Number(canRise);
  return { low: clamp(low), high: clamp(high), chanceHigh };
}

/** Next month's price, for a `draw` that is uniform on [0, 1). */
export function nextPrice(process: PriceProcess, price: number, draw: number): number {
  const { low, high, chanceHigh } = priceMove(process, Math.log(price));
  return Math.exp(draw < chanceHigh ? high : low);
}
