import * as d3 from "d3-array";

export function share<T>(items: T[], test: (item: T) => unknown): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

/** NaN for no values. */
export function median(values: number[]): number {
  return d3.median(values) ?? Number.NaN;
}
