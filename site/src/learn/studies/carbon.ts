/** What a purchase credit and a fuel tax pay for a tonne of CO2. */
import { CREDIT, SOCIAL_COST_OF_CARBON, type Effect, type SweepPoint, TAX, withInput } from "#fleetmix/analysis";
import type { TableData } from "#fleetmix/report";
import type { ChartSpec, Series } from "../../charts/spec.ts";
import { BASE, pick } from "../case.ts";
import type { Exhibit } from "../Explorer.tsx";
import { about, cursorAt, DOLLARS, PRICE, RECONSTRUCTED, SHARE, WHOLE } from "../frames.ts";
import { solver } from "../solver/index.ts";
import { money, number, percent, price, roughly } from "../words.ts";
import { CHEAP_FUEL, REFIT } from "./outlooks.ts";

export const [HARM_MEDIAN, HARM_MEAN, HARM_EPA] = ["tol-median", "tol-mean", "epa"].map(
  (id) => pick<{ id: string; dollars: number }, "id">(SOCIAL_COST_OF_CARBON, "id", id).dollars,
);

interface Lever extends SweepPoint {
  gallons: number;
  tonnes: number;
  /** Dollars a tonne; `onExtra` counts a credit only on the hybrids that it adds. */
  cost: number;
  onExtra: number;
  /** On the fleet of the next ten years. All the rest is of the long run. */
  effect: Effect;
}

/** As the calculator's boxes take them, so that a link opens the very sweep. */
const RANGES: Record<string, { from: number; to: number; points: number }> = {
  [CREDIT]: { from: 0, to: 0.4, points: 5 },
  [TAX]: { from: 0, to: 2, points: 5 },
};

function levers(input: string, request = BASE, values?: number[]): Lever[] {
  return solver
    .run("sweep", request, { input, ...(values ? { values } : RANGES[input]) })
    .points.flatMap(({ abatement, effect, ...point }) =>
      abatement && effect ? {
            ...point,
          effect,
            gallons: abatement.fuelSavedPerYear,
            tonnes: abatement.tonnesAvoidedPerYear,
            cost: abatement.costPerTonne ?? Number.NaN,
            onExtra: abatement.costPerTonneOnExtra ?? Number.NaN,
          }
        : [],
    );
}

export const credits = levers(CREDIT);
export const taxes = levers(TAX);
export const [smallCredit, , , largeCredit] = credits;
export const [smallTax, , , largeTax] = taxes;

const flatter = withInput(BASE, "seasonality", 0.5);
export const [flatterCredit] = levers(CREDIT, flatter, [smallCredit.value]);
export const [flatterTax] = levers(TAX, flatter, [smallTax.value]);
export const [idleCredit, ...cheapFuelCredits] = levers(CREDIT, CHEAP_FUEL);
export const cheapFuelCredit = pick(cheapFuelCredits, "value", largeCredit.value);
export const [cheapFuelTax] = levers(TAX, CHEAP_FUEL, [largeTax.value]);

function exhibit(
  input: string,
  points: Lever[],
  x: Omit<ChartSpec["x"], "values">,
  series: Series[],
  request = BASE,
): Pick<Exhibit, "control" | "frames" | "table" | "note"> {
  const chart: ChartSpec = {
    x: { ...x, min: 0, values: points.map(({ value }) => value) },
    y: { label: "For each tonne avoided", format: DOLLARS },
    series,
    rules: [{ axis: "y", value: HARM_EPA, label: `Harm done by a tonne: ${money(HARM_EPA)}` }],
  };
  const table: TableData = {
    columns: [
      x,
      { label: "Hybrids owned in the long run", format: WHOLE },
      { label: "Tonnes avoided a year", format: WHOLE },
      ...series.map(({ label }) => ({ label: `${label}, a tonne`, format: DOLLARS })),
    ],
    rows: points.map(({ value, meanFleet, tonnes }, i) => [
      value,
      meanFleet.hev,
      tonnes,
      ...series.map(({ values }) => values[i]),
    ]),
  };
  return {
    control: { label: x.label, kind: "slider" },
    note: `${RECONSTRUCTED} The harm is the US EPA’s 2023 estimate.`,
    table,
    frames: points.map(({ value, meanFleet, tonnes, cost }) => ({
      ...about(request, "vary", { vary: input, ...RANGES[input] }),
      label: input === CREDIT ? percent(value, 0) : price(value),
      reading: `The fleet comes to own ${number(meanFleet.hev)} hybrids. It avoids ${number(tonnes)} tonnes a year, at about ${roughly(cost)} each.`,
      chart: cursorAt(chart, value),
    })),
  };
}

const line = (label: string, tone: Series["tone"], values: number[]): Series => ({
  label,
  tone,
  values,
  dots: true,
});

const CREDIT_AXIS = { label: "Share of the extra price refunded", format: SHARE };

export const creditExhibit: Exhibit = {
  title: "A credit looks cheap only if most of the bill is left out",
  subtitle:
    "What a purchase credit pays out in an average year, over the tonnes of CO₂ that it avoids.",
  ...exhibit(CREDIT, credits, CREDIT_AXIS, [
    line(
      "Paid on all hybrids",
      "purple",
      credits.map(({ cost }) => cost),
    ),
    line(
      "On extra ones only",
      "gold",
      credits.map(({ onExtra }) => onExtra),
    ),
  ]),
};

export const taxExhibit: Exhibit = {
  title: "A fuel tax costs the fleet thousands of dollars for each tonne that it avoids",
  subtitle: "The rise in the fleet’s yearly fuel bill, over the tonnes of CO₂ avoided.",
  ...exhibit(TAX, taxes, { label: "Extra tax a gallon", format: PRICE }, [
    line(
      "Extra fuel bill",
      "purple",
      taxes.map(({ cost }) => cost),
    ),
  ]),
};

export const cheapFuelExhibit: Exhibit = {
  title: "Where nobody would buy a hybrid unaided, a credit is good value",
  subtitle: `The whole credit, over the tonnes of CO₂ avoided, if diesel settles near ${price(REFIT.longRun)} a gallon.`,
  ...exhibit(
    CREDIT,
    cheapFuelCredits,
    CREDIT_AXIS,
    [
      line(
        "Paid on all hybrids",
        "purple",
        cheapFuelCredits.map(({ cost }) => cost),
      ),
    ],
    CHEAP_FUEL,
  ),
};
