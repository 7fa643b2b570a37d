/** The little statistics that the fits need. */
import { sum } from "d3-array";

export function mean(values: number[]): number {
  return sum(values) / values.length;
}

export function clamp(value: number, { min, max }: { min: number; max: number }): number {
  return Math.min(max, Math.max(min, value));
}

/** Four digits are more than any fit knows, and keep a scenario's link short. */
export function short(value: number): number {
  return Number(value.toPrecision(4));
}

export interface Line {
  count: number;
  meanX: number;
  meanY: number;
  /** The sum of squares of x about its mean. */
  spread: number;
  /** 0 where x does not vary. */
  slope: number;
  /** Of the residuals, on `count - 2` degrees of freedom. */
  variance: number;
}

export function leastSquares(x: number[], y: number[]): Line {
  const [meanX, meanY] = [mean(x), mean(y)];
  const spread = sum(x.map((value) => (value - meanX) ** 2));
  const slope =
    spread > 1e-20 ? sum(x.map((value, i) => (value - meanX) * (y[i] - meanY))) / spread : 0;
  const squares = sum(x.map((value, i) => (y[i] - meanY - slope * (value - meanX)) ** 2));
  return { count: x.length, meanX, meanY, spread, slope, variance: squares / (x.length - 2) };
}
