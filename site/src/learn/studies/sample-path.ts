/** The policy at work on the paper's starting fleet, which is nearly all diesel. */

import { mean, range, sum } from "d3-array";
import type { PathMonth } from "#fleetmix/analysis";
import { pathChart } from "../../analyses/charts/simulate.ts";
import { changed } from "../case.ts";
import type { Exhibit } from "../Explorer.tsx";
import { about, pathTable, RECONSTRUCTED } from "../frames.ts";
import { PAPER } from "../paper.ts";
import { solver } from "../solver/index.ts";
import { price, trucks } from "../words.ts";

export const YEARS = 10;
const { diesel, hev } = PAPER.samplePathFleet;
const request = changed({ "fleet.diesel": diesel, "fleet.hev": hev });

export const bought = (months: PathMonth[], id: string): number =>
  sum(months, (month) => month.bought[id]);

function pathOf(options: { future: "middle" } | { seed: number }) {
  const { sample } = solver.run("simulate", request, { ...options, years: YEARS, paths: 10 });
  return { options, months: sample, meanPrice: mean(sample, (month) => month.price) ?? 0 };
}

const middlePath = pathOf({ future: "middle" });
export const middle = middlePath.months;

/** Cheapest fuel first. */
export const futures = range(1, 11)
  .map((seed) => pathOf({ seed }))
  .sort((a, b) => a.meanPrice - b.meanPrice);

/** April to July: the run-up to the peak. */
export const shareBeforePeak =
  bought(
    middle.filter(({ month }) => month >= 4 && month <= 7),
    "hev",
  ) / bought(middle, "hev");

export const firstPurchase = middle.findIndex((month) => month.bought.hev >= 0.5);

const shown = [
  { label: "Middle path", ...middlePath },
  { label: "Cheaper fuel", ...futures[0] },
  { label: "Dearer fuel", ...futures[futures.length - 1] },
];

export const samplePath: Exhibit = {
  title: "A diesel fleet turns hybrid by wearing out, not by selling up",
  subtitle: `Trucks owned over ${YEARS} years, from ${diesel} diesels and ${hev} hybrids in July.`,
  note: `${RECONSTRUCTED} The cheaper and dearer paths are the extremes of ${futures.length} simulated ones.`,
  control: { label: "Fuel price path", kind: "buttons" },
  frames: shown.map(({ label, options, months, meanPrice }) => ({
    ...about(request, "years-ahead", options),
    label,
    reading: `Fuel averages ${price(meanPrice)} a gallon, and the fleet buys ${trucks({ hev: bought(months, "hev"), diesel: bought(months, "diesel") })}.`,
    chart: pathChart(request, months),
    table: pathTable(months),
  })),
};
