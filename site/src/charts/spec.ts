/** A chart as plain data. The drawing, the table and the CSV are three views of it. */

import type { Format, TableData } from "#fleetmix/report";
import { yearMonth } from "#fleetmix/scenario";
import type { Tone } from "./palette.ts";

export interface Axis {
  label: string;
  format?: Format;
  min?: number;
  max?: number;
}

export interface Series {
  label: string;
  /** Its column's heading in the table, where that needs more words. */
  heading?: string;
  /**
   * Default `line`. A `band` is shaded from `low` up to `values`. A `limit` is a level stroke across
   * each bar, such as that year's budget.
   */
  kind?: "line" | "area" | "band" | "bar" | "points" | "limit";
  /** One for each of `x.values`; null leaves a gap. */
  values: (number | null)[];
  /** The lower edge of a band, or where a floating bar starts. */
  low?: (number | null)[];
  /** For upright bars and for points: a range, drawn as a thin line through each. */
  whiskers?: { low: number[]; high: number[] };
  /** The table's headings for the two ends of `low` or `whiskers`. Default: from and to. */
  ends?: [string, string];
  tone: Tone;
  /** For bars: a colour for each one. */
  tones?: Tone[];
  dashed?: boolean;
  stepped?: boolean;
  /** Marks each point of a line. */
  dots?: boolean;
  /** Draws it lighter, and leaves it unlabelled. */
  faint?: boolean;
}

export interface ChartSpec {
  /** Numbers make a linear axis, texts a row of categories. */
  x: Axis & {
    values: number[] | string[];
    /** Writes `label` under categories that do not explain themselves. */
    titled?: boolean;
  };
  /** It includes zero unless `min` is set or `zero` is false. */
  y: Axis & { zero?: boolean };
  series: Series[];
  /** Stacks the areas and bars. Lines stay apart. */
  stacked?: boolean;
  /** Bars run sideways, with `x.values` down the left. */
  horizontal?: boolean;
  /** Writes each bar's value, or each stack's total, at its end. */
  barValues?: boolean;
  /** Labelled reference lines. On categories, `value` is an index. */
  rules?: { axis: "x" | "y"; value: number; label?: string }[];
  /** Labelled points. */
  marks?: { x: number; y: number; label: string; tone?: Tone }[];
  /** What happens at a value of a linear x axis, or from one to another. Listed under the chart. */
  events?: { from?: number; at: number; label: string }[];
  height?: "short" | "normal" | "tall";
}

export function tableOf({ x, y, series }: ChartSpec): TableData {
  const columns = series.flatMap(({ label, heading = label, values, low, whiskers, ends }) => {
    const range = (from: Series["values"], to: Series["values"]) => [
      { label: ends?.[0] ?? `${label}, from`, values: from },
      { label: ends?.[1] ?? `${label}, to`, values: to },
    ];
    if (low) return range(low, values);
    return [{ label: heading, values }, ...(whiskers ? range(whiskers.low, whiskers.high) : [])];
  });
  // A spreadsheet reads 2027-07, where it would not read 2027.5.
  const heading = (at: string | number) =>
    x.format?.style === "date" ? yearMonth(Math.floor(12 * Number(at) + 1e-6)) : at;
  return {
    columns: [
      { label: x.label, format: x.format },
      ...columns.map(({ label }) => ({ label, format: y.format })),
    ],
    rows: x.values.map((at, i) => [heading(at), ...columns.map(({ values }) => values[i] ?? null)]),
  };
}

/** Bars and points are named in a legend; the rest at their right end, where there is room. */
export function inLegend({ series }: ChartSpec): Series[] {
  const named = series.filter(({ faint }) => !faint);
  const hasEnds = named.every(({ kind }) => kind !== "bar" && kind !== "points");
  return hasEnds || named.length < 2 ? [] : named;
}
