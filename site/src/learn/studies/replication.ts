/** Our figures beside the paper's. */

import type { Format, TableData } from "#fleetmix/report";
import { strategyLabel } from "#fleetmix/report";
import { BASE, pick } from "../case.ts";
import type { Exhibit, Frame } from "../Explorer.tsx";
import { about, cursorAt, DOLLARS, MILLIONS, RECONSTRUCTED, WHOLE } from "../frames.ts";
import { PAPER } from "../paper.ts";
import { solver } from "../solver/index.ts";
import { money, percent, price, roughly, truckCount, trucks } from "../words.ts";
import { credits, largeCredit, largeTax, smallTax } from "./carbon.ts";
import { wear } from "./sensitivity.ts";
import { strategies, today } from "./strategies.ts";

export const pairs = strategies.map((ours, i) => {
  const paper = PAPER.table2[i];
  return {
    label: strategyLabel(BASE.scenario, ours.id),
    paper: { ...paper, extraShare: paper.cost / PAPER.table2[0].cost - 1 },
    ours: {
      diesel: ours.order.diesel,
      hev: ours.order.hev,
      cost: ours.expectedCost,
      gallons: ours.fuelPerYear,
      extraShare: ours.extraShare,
    },
  };
});

type Measure = keyof (typeof pairs)[number]["ours"];

export const costGaps = pairs.map(({ ours, paper }) => ours.cost / paper.cost - 1);
export const widestFuelGap = Math.max(
  ...pairs.map(({ ours, paper }) => Math.abs(ours.gallons / paper.gallons - 1)),
);
export const widestTruckGap = Math.max(
  ...pairs.flatMap(({ ours, paper }) =>
    [ours.hev - paper.hev, ours.diesel - paper.diesel].map(Math.abs),
  ),
);

const EXTRA: Format = { style: "percent", digits: 1 };

export const table2: TableData = {
  columns: [
    { label: "Strategy" },
    { label: "Diesels" },
    { label: "Hybrids" },
    { label: "Total cost", format: MILLIONS },
    { label: "Above optimal", format: EXTRA },
    { label: "Gallons a year, long run", format: WHOLE },
  ],
  rows: pairs.flatMap((pair) =>
    (["paper", "ours"] as const).map((whose) => {
      const { diesel, hev, cost, extraShare, gallons } = pair[whose];
      return [`${pair.label}: ${whose}`, diesel, hev, cost, extraShare, gallons];
    }),
  ),
};

function side(key: Measure, label: string, format: Format, reading: string): Frame {
  const values = (whose: "paper" | "ours"): number[] => pairs.map((pair) => pair[whose][key]);
  return {
    ...about(BASE, "strategies"),
    label,
    reading,
    chart: {
      x: { label: "Strategy", values: pairs.map((pair) => pair.label) },
      y: { label, format },
      series: [
        { label: "The paper", kind: "bar", tone: "grey", values: values("paper") },
        { label: "Ours", kind: "bar", tone: "purple", values: values("ours") },
      ],
      horizontal: true,
      barValues: true,
    },
  };
}

export const costGapRange = `${percent(Math.min(...costGaps))} to ${percent(Math.max(...costGaps))}`;

export const sideBySide: Exhibit = {
  title: "The paper’s results and ours, side by side",
  subtitle: "Four ways to run the same fleet, starting in July with no trucks.",
  note: `Source: ${PAPER.source}, Table 2. Our monthly demands are reconstructed, and were fitted to it.`,
  control: { label: "Measure", kind: "buttons" },
  frames: [
    side(
      "extraShare",
      "Above optimal",
      EXTRA,
      "The four strategies come in the same order, by similar margins.",
    ),
    side("cost", "Total cost", MILLIONS, `Our costs are all higher, by ${costGapRange}.`),
    side(
      "hev",
      "Hybrids",
      WHOLE,
      `No first purchase differs by more than ${truckCount(widestTruckGap)}.`,
    ),
    side(
      "gallons",
      "Gallons a year",
      WHOLE,
      `Long-run fuel use agrees to ${percent(widestFuelGap)}.`,
    ),
  ],
};

export const notFitted: TableData = {
  columns: [
    { label: "Result" },
    { label: "The paper", format: WHOLE },
    { label: "Ours", format: WHOLE },
  ],
  rows: [
    ...PAPER.hybrids.wear.map(({ value, count }) => [
      `Hybrids bought at ${percent(value)} wear`,
      count,
      pick(wear.points, "value", value).order.hev,
    ]),
    [
      `Hybrids bought with a ${percent(largeCredit.value)} credit`,
      PAPER.hybrids.credit.count,
      largeCredit.order.hev,
    ],
    [
      `Hybrids bought with ${price(largeTax.value)} more tax`,
      PAPER.hybrids.tax.count,
      largeTax.order.hev,
    ],
    ...PAPER.creditPerTonne.map(({ value, dollars }) => [
      `Dollars a tonne of CO₂ in the long run: ${percent(value)} credit, on the extra hybrids`,
      dollars,
      pick(credits, "value", value).onExtra,
    ]),
    [
      `Dollars a tonne of CO₂ in the long run: ${price(smallTax.value)} more tax`,
      PAPER.smallTax.dollarsPerTonne,
      smallTax.cost,
    ],
    [
      `Gallons saved a year in the long run by ${price(smallTax.value)} more tax`,
      PAPER.smallTax.gallonsSaved,
      smallTax.gallons,
    ],
  ],
};

const fleetSize = today.order.hev + today.order.diesel;

const costs = solver.costsOfMoves(
  BASE,
  Array.from({ length: fleetSize + 1 }, (_, hev) => [{}, { diesel: fleetSize - hev, hev }]),
);
/** By the number of hybrids: what that first purchase adds, if every later choice is the best. */
export const regrets = costs.map((cost) => cost - Math.min(...costs));

const splits = [...regrets.keys()].filter((hev) => hev % 5 === today.order.hev % 5);

export const flatOptimum: Exhibit = {
  title: "Near the best mix, the exact split hardly matters",
  subtitle: `The extra cost of starting with another split of the same ${fleetSize} trucks, and choosing well from then on.`,
  note: RECONSTRUCTED,
  linkText: "See the best split, and the range around it, in the calculator",
  control: { label: "First purchase", kind: "slider" },
  start: splits.indexOf(today.order.hev + 5),
  frames: splits.map((hev) => ({
    ...about(BASE),
    label: trucks({ hev, diesel: fleetSize - hev }),
    reading:
      hev === today.order.hev
        ? `The best split. The fleet costs ${money(today.expectedCost)}.`
        : `About ${roughly(regrets[hev])} more than the best split, or ${percent(regrets[hev] / today.expectedCost, 2)} of the total.`,
    chart: cursorAt(
      {
        x: {
          label: "Hybrids among them",
          values: splits,
          min: 0,
          max: 10 * Math.ceil(fleetSize / 10),
        },
        y: { label: "Extra cost", format: DOLLARS },
        series: [
          { label: "Extra cost", tone: "purple", values: splits.map((one) => regrets[one]) },
        ],

        height: "short",
      },
      hev,
    ),
  })),
};
