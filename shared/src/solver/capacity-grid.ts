/**
 * The capacities at which values are kept, the same along every holding's axis: even steps up to
 * peak demand, then ever wider ones as far as a vehicle can be worth keeping. The steps are shares
 * of the peak, so a fleet's size does not change the work.
 */

import type { World } from "#fleetmix/model";
import { meanDemand } from "#fleetmix/model";
import { RANGES } from "#fleetmix/scenario";
import { replacementValue } from "./bellman.ts";
import { likelyRange } from "./price-grid.ts";

/** The highest demand before shocks, over the year and a range of log prices. */
export function peakDemand({ demand }: World, logPrices: number[]): number {
  const busiest = demand.monthly.indexOf(Math.max(...demand.monthly));
  return Math.max(...logPrices.map((logPrice) => meanDemand(demand, busiest, Math.exp(logPrice))));
}

/** The fleet that even steps reach to. */
export function likelyPeak(world: World): number {
  const { shocks } = world.demand;
  const shock = shocks[Math.max(0, shocks.length - 2)].factor;
  const extreme = peakDemand(world, [world.price.min, world.price.max]);
  return shock * (Math.max(peakDemand(world, likelyRange(world.price, 2)), extreme / 1000) || 1);
}

/** Past this share of its worth, what a spare vehicle may one day save no longer matters. */
const NEGLIGIBLE = 2e-4;

/** The capacity past which one more vehicle would wait too long for work to be worth keeping. */
export function reach(world: World): number {
  const { price, demand, discount, horizon, holdings } = world;
  const peak = peakDemand(world, [price.min, price.max]) * (demand.shocks.at(-1)?.factor ?? 1);
  const load = (peak * demand.monthly.reduce((a, b) => a + b, 0)) / 12;
  const meanUse = load / Math.max(...demand.monthly) || peak;
  const reaches = holdings.map((holding) => {
    const { ageing, salvage } = holding;
    const worth = replacementValue(world, holding, Math.exp(price.max));
    const interest = Math.max(1e-12, -Math.log(discount));
    const months = Math.min(
      horizon,
      salvage > 0 ? Math.log(worth / salvage) / (interest + ageing) : Infinity,
      -Math.log(NEGLIGIBLE) / interest,
    );
    const growth = Math.min(50, -Math.log1p(-ageing) * months);
    const wornAway = (holding.wear + holding.wornRate) * meanUse;
    const spare = ageing > 0 ? (wornAway * Math.expm1(growth)) / ageing : wornAway * months;
    return (peak + 12 * wornAway) * Math.exp(growth) + spare;
  });
  return Math.min(RANGES.fleet.max, 1e9 * (peak || 1), Math.max(0, ...reaches));
}

/** The factor by which each of `steps` steps must exceed the last to cover `length` first steps. */
function growthToCover(length: number, steps: number): number {
  let [low, high] = [1, 1e6];
  for (let halving = 0; halving < 60; halving++) {
    const growth = Math.sqrt(low * high);
    const covered = (growth * (growth ** steps - 1)) / (growth - 1);
    if (covered < length) low = growth;
    else high = growth;
    if (high - low < 1e-6) break;
  }
  return high;
}

export function capacityAxis(world: World, evenSteps: number, wideSteps: number): number[] {
  const peak = likelyPeak(world);
  const step = peak / evenSteps;
  const growth = growthToCover((reach(world) - peak) / step, wideSteps);
  const axis = Array.from({ length: evenSteps + 1 }, (_, i) => i * step);
  for (let i = 1; i <= wideSteps; i++) axis.push(axis[axis.length - 1] + step * growth ** i);
  return axis;
}

/** Every second node. */
export function coarsen(axis: number[]): number[] {
  return axis.filter((_, i) => i % 2 === 0);
}
