/** The price's long-run distribution, which slow reversion would take centuries to reach. */
import type { PriceProcess } from "#fleetmix/model";
import { clampLogPrice } from "./futures.ts";

const CELLS = 4000;

/** The nearest node, inside the bounds, of the lattice through the reference price. */
function onLattice({ reference, step, min, max }: PriceProcess, logPrice: number): number {
  const [lowest, highest] = [(min - reference) / step, (max - reference) / step];
  const node = Math.round((logPrice - reference) / step);
  return reference + step * Math.min(Math.floor(highest), Math.max(Math.ceil(lowest), node));
}

/**
 * `count` evenly spaced quantiles of the continuous process's density, a normal cut at the bounds.
 * The monthly chain differs from it only when reversion is fast, and then forgets its start quickly.
 */
export function settledPrices(process: PriceProcess, today: number, count: number): number[] {
  const { pull, step, longRun } = process;
  if (step < 1e-9) {
    return Array(count).fill(pull === 0 ? today : Math.exp(clampLogPrice(process, longRun)));
  }
  const mode = clampLogPrice(process, longRun - step ** 2 / (2 * pull));
  const reach = (6 * step) / Math.sqrt(2 * pull);
  const [from, to] = [clampLogPrice(process, mode - reach), clampLogPrice(process, mode + reach)];
  const cells = Array.from({ length: CELLS }, (_, i) => from + ((i + 0.5) / CELLS) * (to - from));
  const logDensity = cells.map((x) => -pull * ((x - longRun) / step) ** 2 - x);
  const peak = Math.max(...logDensity);
  let mass = 0;
  const cumulative = logDensity.map((value) => {
    mass += Math.exp(value - peak);
    return mass;
  });
  return Array.from({ length: count }, (_, i) => {
    const cell = cumulative.findIndex((below) => below >= ((i + 0.5) / count) * mass);
    return Math.exp(onLattice(process, cells[cell]));
  });
}
