/** Vehicles needed: a seasonal level that moves with the fuel price, times a shock. */
import type { Scenario } from "#fleetmix/scenario";

export interface Shock {
  factor: number;
  chance: number;
}

export interface DemandModel {
  monthly: readonly number[];
  perPriceUnit: number;
  reference: number;
  /** A single factor of 1 where there is no noise. */
  shocks: Shock[];
}

/** The seven-point quantiser of a standard normal with least squared error (Max, 1960). */
const NORMAL_POINTS = [-2.0334, -1.1881, -0.5606, 0, 0.5606, 1.1881, 2.0334];
const NORMAL_CHANCES = [0.0536, 0.1373, 0.1987, 0.2208, 0.1987, 0.1373, 0.0536];

function shocksWithSpread(spread: number): Shock[] {
  const raw = NORMAL_POINTS.map((point) => Math.exp(spread * point));
  const mean = raw.reduce((sum, factor, i) => sum + factor * NORMAL_CHANCES[i], 0);
  return raw.map((factor, i) => ({ factor: factor / mean, chance: NORMAL_CHANCES[i] }));
}

/** A lognormal shock on seven points, spread so that its mean is 1 and its deviation `noise`. */
export function demandShocks(noise: number): Shock[] {
  if (noise === 0) return [{ factor: 1, chance: 1 }];
  let [low, high] = [0, 2];
  for (let halving = 0; halving < 50; halving++) {
    const middle = (low + high) / 2;
    const variance = shocksWithSpread(middle).reduce(
      (sum, { factor, chance }) => sum + chance * (factor - 1) ** 2,
      0,
    );
    if (variance < noise ** 2) low = middle;
    else high = middle;
  }
  return shocksWithSpread(high);
}

export function demandModel({ demand, fuelPrice }: Scenario, shocks: Shock[]): DemandModel {
  const { monthly, perPriceUnit, scale = 1 } = demand;
  return {
    monthly: monthly.map((count) => scale * count),
    perPriceUnit: scale * perPriceUnit,
    reference: fuelPrice.reference,
    shocks,
  };
}

/** Demand before the shock. `month` is 0 for January and may run past 11. */
export function meanDemand(model: DemandModel, month: number, price: number): number {
  return Math.max(0, model.monthly[month % 12] + model.perPriceUnit * (price - model.reference));
}

/** The shock's factor, for a `draw` that is uniform on [0, 1). */
export function drawShock({ shocks }: DemandModel, draw: number): number {
  let left = draw;
  for (const { factor, chance } of shocks) {
    left -= chance;
    if (left < 0) return factor;
  }
  return shocks[shocks.length - 1].factor;
}
