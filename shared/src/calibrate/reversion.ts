/**
 * The regression of a month's change in the log price on the log price, Δx = a + b x + ε, and what
 * follows from it: reversion = -12 b, volatility = √12 sd(ε), and
 * ln longRun = -a/b + volatility² / (2 reversion).
 */

import { monthFromText } from "#fleetmix/files";
import { RANGES } from "#fleetmix/scenario";
import { studentT, varianceRatios } from "./distributions.ts";
import { clamp, type Line, leastSquares } from "./statistics.ts";
import type { FuelPriceFit, Interval, MonthValue } from "./types.ts";

export interface Estimate {
  line: Line;
  reversion: number;
  volatility: number;
  /** Null where prices show no reversion. */
  longRun: number | null;
}

export const MIN_STEPS = 5;
/** A long-run price this many times outside the history comes from dividing by next to nothing. */
const FAR = Math.log(50);

/** Only pairs of consecutive months are steps: a move across a gap took longer. */
export function regress(months: MonthValue[]): Line {
  const x: number[] = [];
  const change: number[] = [];
  for (const [i, { month, value }] of months.entries()) {
    const next = months[i + 1];
    if (!next || monthFromText(next.month) !== monthFromText(month) + 1) continue;
    x.push(Math.log(value));
    change.push(Math.log(next.value / value));
  }
  return leastSquares(x, change);
}

/** The mean change with half the variance added: 0 where the price stands at its long run. */
function meanDrift({ meanY, variance }: Line): number {
  return meanY + variance / 2;
}

export function estimate(line: Line): Estimate {
  const volatility = Math.sqrt(12 * line.variance);
  const offset = -meanDrift(line) / line.slope;
  const reach = FAR + 2 * Math.sqrt(line.spread / line.count);
  if (!(line.slope < -1e-9 && Math.abs(offset) < reach))
    return { line, reversion: 0, volatility, longRun: null };
  return { line, reversion: -12 * line.slope, volatility, longRun: Math.exp(line.meanX + offset) };
}

/** The least-squares reversion when the long-run price is given. It may be negative. */
export function reversionTowards(line: Line, longRun: number): number {
  const { count, spread, slope, meanX } = line;
  const gap = Math.log(longRun) - meanX;
  const squares = spread + count * gap ** 2;
  return squares > 1e-20 ? (12 * (count * gap * meanDrift(line) - slope * spread)) / squares : 0;
}

/**
 * Least squares sees more reversion than there is, so its t statistic centres below 0: by the
 * Dickey-Fuller 1.45 for a random walk, and by less the more pulls the history holds.
 */
function bias(line: Line, slope: number): number {
  return 1.45 / Math.sqrt(1 + (Math.max(0, -slope) * line.count) / 2.1);
}

/** The slope at which the observed one lies `side` times t above what that slope would show. */
function slopeBound(line: Line, side: number): number {
  const error = Math.sqrt(line.variance / line.spread);
  const margin = side * studentT(line.count - 2);
  // A path that starts far from its long run is less biased, which would cut the fast end short.
  const weight = side > 0 ? 0.5 : 1;
  let [low, high] = [line.slope - margin * error, line.slope + (1.45 - margin) * error];
  for (let halving = 0; halving < 50; halving++) {
    const middle = (low + high) / 2;
    if ((line.slope - middle) / error + weight * bias(line, middle) > margin) low = middle;
    else high = middle;
  }
  return low;
}

/** Fieller's interval for a ratio: the levels at which the fitted drift could be 0. */
function longRunInterval(line: Line, critical: number): Interval {
  const { count, spread, slope, variance, meanX } = line;
  const scale = critical ** 2 * variance;
  const [a, b, c] = [
    slope ** 2 - scale / spread,
    slope * meanDrift(line),
    meanDrift(line) ** 2 - scale / count,
  ];
  if (!(a > 0)) return { low: null, high: null };
  const [low, high] = [-1, 1].map(
    (side) => meanX + (-b + side * Math.sqrt(Math.max(0, b ** 2 - a * c))) / a,
  );
  const price = (end: number): number | null =>
    Math.abs(end - meanX) < 4 * FAR ? Math.exp(end) : null;
  return { low: price(low), high: price(high) };
}

/** Narrower than the truth, since it takes the reversion as known. It is bounded where that is not. */
export function longRunAtFittedReversion({
  line,
  longRun,
}: Estimate): [number, number] | undefined {
  const margin = (studentT(line.count - 2) * Math.sqrt(line.variance / line.count)) / -line.slope;
  if (longRun === null || margin > FAR) return undefined;
  return [longRun * Math.exp(-margin), longRun * Math.exp(margin)];
}

export function intervalsOf({ line, volatility, longRun }: Estimate): FuelPriceFit["intervals"] {
  const [few, many] = varianceRatios(line.count - 2);
  const open = { low: null, high: null };
  const spreadOut = { low: volatility / Math.sqrt(many), high: volatility / Math.sqrt(few) };
  if (line.spread <= 1e-20)
    return { longRun: open, reversion: { low: 0, high: null }, volatility: spreadOut };
  const [slowest, fastest] = [-1, 1].map((side) =>
    line.variance > 0 ? slopeBound(line, side) : line.slope,
  );
  const speed = (slope: number): number => clamp(-12 * slope, RANGES.reversion);
  // With plain t, near a random walk, the interval would hold the true level only 82% of the time.
  const critical = studentT(line.count - 2) + bias(line, line.slope);
  return {
    longRun: longRun === null ? open : longRunInterval(line, critical),
    reversion: { low: speed(slowest), high: speed(fastest) },
    volatility: spreadOut,
  };
}
