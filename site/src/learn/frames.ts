/** Building blocks of the pages' figures. */

import type { PathMonth } from "#fleetmix/analysis";
import type { TableData } from "#fleetmix/report";
import { type Format, SHORT_MONTHS } from "#fleetmix/report";
import type { ById, ResolvedRequest } from "#fleetmix/scenario";
import type { ChartSpec } from "../charts/spec.ts";
import { linkTo } from "./case.ts";

export const DOLLARS: Format = { prefix: "$", digits: 0 };
export const MILLIONS: Format = { prefix: "$", style: "compact", digits: 2 };
export const PRICE: Format = { prefix: "$", digits: 2 };
export const SHARE: Format = { style: "percent", digits: 0 };
export const WHOLE: Format = { digits: 0 };

export const RECONSTRUCTED = "Coca-Cola case; the monthly demands are reconstructed.";

/** A figure's request, for its CSV, and its link into the calculator. */
export function about(...link: Parameters<typeof linkTo>): {
  about: ResolvedRequest;
  href: string;
} {
  return { about: link[0], href: linkTo(...link) };
}

/** The chart with an upright line at the control's position. */
export function cursorAt(chart: ChartSpec, value: number): ChartSpec {
  const level = (chart.rules ?? []).filter(({ axis }) => axis === "y");
  return { ...chart, rules: [...level, { axis: "x", value }] };
}

/** The first order at each value of an input. */
export function ordersChart(x: ChartSpec["x"], points: { order: ById }[]): ChartSpec {
  const bought = (id: string): number[] => points.map(({ order }) => order[id]);
  return {
    x,
    y: { label: "Trucks bought", format: WHOLE, max: 100 },
    series: [
      { label: "Diesels", tone: "orange", dots: true, values: bought("diesel") },
      { label: "Hybrids", tone: "blue", dots: true, values: bought("hev") },
    ],
  };
}

/** A fleet's path, with a row for each month. */
export function pathTable(months: (PathMonth & { date?: string })[]): TableData {
  const counts = ["Needed", "Hybrids", "Diesels", "Hybrids bought", "Diesels bought"];
  return {
    columns: [
      { label: "Month" },
      { label: "Fuel price", format: PRICE },
      ...counts.map((label) => ({ label, format: { digits: 1 } })),
    ],
    rows: months.map(({ date, month, price, demand, fleet, bought }, i) => [
      date ?? `${SHORT_MONTHS[month - 1]}, year ${Math.floor(i / 12) + 1}`,
      price,
      demand,
      fleet.hev,
      fleet.diesel,
      bought.hev,
      bought.diesel,
    ]),
  };
}
