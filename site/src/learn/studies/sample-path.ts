/** The policy at work on the paper's starting fleet, which is nearly all diesel. */

import type { PathMonth } from "#fleetmix/analysis";
import { sum } from "#fleetmix/analysis";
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
  sum(months.map((month) => month.bought[id]));

export const middle = solver.middlePath(request, 12 * YEARS);

/** Cheapest fuel first. */
export const futures = Array.from(
  { length: 10 },
  (_, i) => solver.run("simulate", request, { years: YEARS, paths: 10, seed: i + 1 }).sample,
).sort((a, b) => sum(a.map((month) => month.price)) - sum(b.map((month) => month.price)));

/** April to July: the run-up to the peak. */
export const shareBeforePeak =
  bought(
    middle.filter(({ month }) => month >= 4 && month <= 7),
    "hev",
  ) / bought(middle, "hev");

export const firstPurchase = middle.findIndex((month) => month.bought.hev >= 0.5);

const shown: [string, PathMonth[]][] = [
  ["Middle path", middle],
  ["Cheaper fuel", futures[0]],
  ["Dearer fuel", futures[futures.length - 1]],
];

export const samplePath: Exhibit = {
  title: "A diesel fleet turns hybrid by wearing out, not by selling up",
  subtitle: `Trucks owned over ${YEARS} years, from ${diesel} diesels and ${hev} hybrids in July.`,
  note: `${RECONSTRUCTED} The cheaper and dearer paths are the extremes of ${futures.length} simulated ones.`,
  control: { label: "Fuel price path", kind: "buttons" },
  frames: shown.map(([label, months]) => ({
    ...about(request, "years-ahead"),
    label,
    reading: `Fuel averages ${price(sum(months.map((month) => month.price)) / months.length)} a gallon, and the fleet buys ${trucks({ hev: bought(months, "hev"), diesel: bought(months, "diesel") })}.`,
    chart: pathChart(request, months),
    table: pathTable(months),
  })),
};
