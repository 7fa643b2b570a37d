import * as d3 from "d3-array";

export function share<T>(items: T[], test: (item: T) => unknown): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

/** NaN for no values. */
export function median(values: number[]): number {
  return d3.median(values) ?? Number.NaN;
}

/** The usual step from one value to the next, as a share. */
export function roughness(values: number[]): number {
  return median(d3.pairs(values, (a, b) => Math.abs(Math.log(b / a))).filter(Number.isFinite));
}

/** A mean must be far closer than the values are to each other, or any of them would pass for it. */
export function isSumOrMean(figure: number, values: number[]): boolean {
  const range = Math.max(...values) - Math.min(...values);
  return (
    Math.abs(figure / d3.sum(values) - 1) < 0.002 ||
    Math.abs(figure - d3.sum(values) / values.length) <= range / 25
  );
}
