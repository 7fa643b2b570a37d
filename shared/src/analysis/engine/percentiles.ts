import { sum } from "./totals.ts";

export interface Percentiles {
  /** The 5th percentile. */
  p5: number;
  /** The 25th percentile. */
  p25: number;
  /** The median. */
  p50: number;
  /** The 75th percentile. */
  p75: number;
  /** The 95th percentile. */
  p95: number;
}

export interface Band extends Percentiles {
  /** The mean. */
  mean: number;
}

export function bandOf(values: ArrayLike<number>): Band {
  const sorted = Float64Array.from(values).sort();
  const at = (share: number): number => {
    const rank = share * (sorted.length - 1);
    const below = sorted[Math.floor(rank)];
    return below + (rank % 1) * (sorted[Math.ceil(rank)] - below);
  };
  const mean = sum(sorted) / sorted.length;
  return { p5: at(0.05), p25: at(0.25), p50: at(0.5), p75: at(0.75), p95: at(0.95), mean };
}
