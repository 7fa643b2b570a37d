/** What goes into the Coca-Cola case. */

import type { TableData } from "#fleetmix/report";
import { type Format, SHORT_MONTHS } from "#fleetmix/report";
import type { Technology } from "#fleetmix/scenario";
import type { ChartSpec } from "../../charts/spec.ts";
import { BASE, DIESEL, HYBRID } from "../case.ts";
import { DOLLARS, SHARE, WHOLE } from "../frames.ts";

const ROWS: [string, Format, (truck: Technology) => number][] = [
  ["Price", DOLLARS, (truck) => truck.purchasePrice],
  ["Resale value", DOLLARS, (truck) => truck.salvageValue],
  ["Gallons in a month of work", WHOLE, (truck) => truck.fuelPerMonth],
  ["Maintenance in a month of work", DOLLARS, (truck) => truck.otherCostPerMonth],
  ["Lost to age each year", SHARE, (truck) => truck.ageingPerYear],
  ["Lost to wear in a year of work", SHARE, (truck) => truck.wearPerYear],
];

export const inputs: TableData = {
  columns: [{ label: "For one truck" }, { label: DIESEL.name }, { label: HYBRID.name }],
  rows: ROWS.map(([label, , of]) => [label, of(DIESEL), of(HYBRID)]),
  rowFormats: ROWS.map(([, format]) => format),
};

export const demandChart: ChartSpec = {
  x: { label: "Month", values: SHORT_MONTHS },
  y: { label: "Trucks needed", format: WHOLE },
  series: [
    {
      label: "Trucks needed",
      kind: "bar",
      tone: "grey",
      tones: SHORT_MONTHS.map((month) => (month === "Jul" ? "ink" : "grey")),
      values: BASE.scenario.demand.monthly,
    },
  ],
  barValues: true,
  height: "short",
};
