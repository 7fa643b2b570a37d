/** What a purchase credit and a fuel tax pay for a tonne of CO2. */
import { CREDIT, SOCIAL_COST_OF_CARBON, type SweepPoint, TAX, withInput } from "#fleetmix/analysis";
import type { TableData } from "#fleetmix/report";
import type { ChartSpec, Series } from "../../charts/spec.ts";
import { BASE, pick } from "../case.ts";
import type { Exhibit } from "../Explorer.tsx";
import { about, cursorAt, DOLLARS, PRICE, RECONSTRUCTED, SHARE, WHOLE } from "../frames.ts";
import { solver } from "../solver/index.ts";
import { money, number, percent, price, roughly, some } from "../words.ts";
import { CHEAP_FUEL, REFIT } from "./outlooks.ts";

export const [HARM_MEDIAN, HARM_MEAN, HARM_EPA] = ["tol-median", "tol-mean", "epa"].map(
  (id) => pick<{ id: string; dollars: number }, "id">(SOCIAL_COST_OF_CARBON, "id", id).dollars,
);

/** Its figures are those of an average year in the long run, but for `decade`. */
interface Measure extends SweepPoint {
  gallons: number;
  tonnes: number;
  /** Dollars a tonne; `onExtra` counts a credit only on the hybrids that it adds. */
  cost: number;
  onExtra: number;
  /** In all, over the next ten years. `paid` is by the public for a credit, and by the fleet for a tax. */
  decade: { tonnes: number; paid: number; cost: number };
}

/** As the calculator's boxes take them, so that a link opens the very sweep. */
const RANGES: Record<string, { from: number; to: number; points: number }> = {
  [CREDIT]: { from: 0, to: 0.4, points: 5 },
  [TAX]: { from: 0, to: 2, points: 5 },
};

function measures(input: string, request = BASE, values?: number[]): Measure[] {
  const { points } = solver.run("sweep", request, {
    input,
    ...(values ? { values } : RANGES[input]),
  });
  return points.flatMap((point) => {
    const { abatement, effect } = point;
    if (!abatement || !effect) return [];
    const paid = input === CREDIT ? effect.publicCost : effect.fleetCost;
    return {
      ...point,
      gallons: abatement.fuelSavedPerYear,
      tonnes: abatement.tonnesAvoidedPerYear,
      cost: abatement.costPerTonne ?? Number.NaN,
      onExtra: abatement.costPerTonneOnExtra ?? Number.NaN,
      decade: { tonnes: effect.tonnesAvoided, paid, cost: paid / effect.tonnesAvoided },
    };
  });
}

export const credits = measures(CREDIT);
export const taxes = measures(TAX);
export const [smallCredit, , , largeCredit] = credits;
export const [smallTax, , , largeTax] = taxes;

const flatter = withInput(BASE, "seasonality", 0.5);
export const [flatterCredit] = measures(CREDIT, flatter, [smallCredit.value]);
export const [flatterTax] = measures(TAX, flatter, [smallTax.value]);
export const [idleCredit, ...cheapFuelCredits] = measures(CREDIT, CHEAP_FUEL);
export const cheapFuelCredit = pick(cheapFuelCredits, "value", largeCredit.value);
export const [cheapFuelTax] = measures(TAX, CHEAP_FUEL, [largeTax.value]);

const LINES: [label: string, tone: Series["tone"], read: (one: Measure) => number][] = [
  ["Next ten years", "purple", ({ decade }) => decade.cost],
  ["Long run", "grey", ({ cost }) => cost],
  ["Long run, on extra hybrids only", "gold", ({ onExtra }) => onExtra],
];

function exhibit(
  input: string,
  points: Measure[],
  lines: number,
  request = BASE,
): Pick<Exhibit, "control" | "frames" | "table" | "note"> {
  const x =
    input === CREDIT
      ? { label: "Share of the extra price refunded", format: SHARE }
      : { label: "Extra tax a gallon", format: PRICE };
  const series = LINES.slice(0, lines).map(([label, tone, read]) => ({
    label,
    tone,
    values: points.map(read),
    dots: true,
  }));
  const chart: ChartSpec = {
    x: { ...x, min: 0, values: points.map(({ value }) => value) },
    y: { label: "For each tonne avoided", format: DOLLARS },
    series,
    rules: [{ axis: "y", value: HARM_EPA, label: `Harm done by a tonne: ${money(HARM_EPA)}` }],
  };
  const table: TableData = {
    columns: [
      x,
      { label: "Tonnes avoided in ten years", format: WHOLE },
      { label: "Tonnes avoided a year, long run", format: WHOLE },
      ...series.map(({ label }) => ({ label: `${label}, a tonne`, format: DOLLARS })),
    ],
    rows: points.map(({ value, decade, tonnes }, i) => [
      value,
      decade.tonnes,
      tonnes,
      ...series.map(({ values }) => values[i]),
    ]),
  };
  return {
    control: { label: x.label, kind: "slider" },
    note: `${RECONSTRUCTED} The harm is the US EPA’s 2023 estimate.`,
    table,
    frames: points.map(({ value, decade, tonnes, cost }) => ({
      ...about(request, "vary", { vary: input, ...RANGES[input] }),
      label: input === CREDIT ? percent(value, 0) : price(value),
      reading: `Over ten years it avoids ${some(decade.tonnes)} tonnes, at about ${roughly(decade.cost)} each. In the long run it avoids ${number(tonnes)} tonnes a year, at about ${roughly(cost)}.`,
      chart: cursorAt(chart, value),
    })),
  };
}

export const creditExhibit: Exhibit = {
  title: "A credit looks cheap only if most of the bill is left out",
  subtitle: "What a purchase credit pays out, over the tonnes of CO₂ that it avoids.",
  ...exhibit(CREDIT, credits, 3),
};

export const taxExhibit: Exhibit = {
  title: "A fuel tax costs the fleet thousands of dollars for each tonne that it avoids",
  subtitle:
    "The rise in the fleet’s spending, over the tonnes of CO₂ avoided. The long run counts the fuel bill alone.",
  ...exhibit(TAX, taxes, 2),
};

export const cheapFuelExhibit: Exhibit = {
  title: "Where nobody would buy a hybrid unaided, a credit is far better value",
  subtitle: `The whole credit, over the tonnes of CO₂ avoided, if diesel settles near ${price(REFIT.longRun)} a gallon.`,
  ...exhibit(CREDIT, cheapFuelCredits, 2, CHEAP_FUEL),
};
