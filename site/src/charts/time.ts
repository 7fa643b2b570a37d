/** Time on an axis: calendar dates where the request has a year, and else years from now. */
import type { ChartSpec } from "./spec.ts";

interface Today {
  year?: number;
  month: number;
}

/** Where a month lies on the axis, given the months that have elapsed by then. */
export function timeAt({ year, month }: Today, elapsed: number): number {
  return year === undefined ? elapsed / 12 : (12 * year + month - 1 + elapsed) / 12;
}

export function timeAxis(today: Today, elapsed: number[]): ChartSpec["x"] {
  const values = elapsed.map((months) => timeAt(today, months));
  return today.year === undefined
    ? { label: "Years from now", values }
    : { label: "Month", values, format: { style: "date" } };
}
