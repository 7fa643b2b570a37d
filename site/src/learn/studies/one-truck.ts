/** The arithmetic of one truck at a fuel price that never moves, which a reader can redo. */

import { BASE, changed, DIESEL, HYBRID, pick } from "../case.ts";
import type { Exhibit } from "../Explorer.tsx";
import { about, DOLLARS } from "../frames.ts";
import { solver } from "../solver/index.ts";
import { number, price } from "../words.ts";

export const premium = HYBRID.purchasePrice - DIESEL.purchasePrice;
export const gallonsSaved = DIESEL.fuelPerMonth - HYBRID.fuelPerMonth;

const MONTHS = Array.from({ length: 12 }, (_, i) => i + 1);
const { discountRate, demand, fuelPrice } = BASE.scenario;

/** Interest, ageing and wear on the hybrid's premium, for a year with that many months of work. */
export function yearlyPremium(months: number): number {
  return premium * (discountRate + HYBRID.ageingPerYear + (HYBRID.wearPerYear * months) / 12);
}

function atPrice(fuel: number) {
  const saved = MONTHS.map((months) => months * gallonsSaved * fuel);
  const needed = MONTHS.find((months, i) => saved[i] > yearlyPremium(months));
  const busiestFirst = demand.monthly.toSorted((a, b) => b - a);
  const extraDemand = demand.perPriceUnit * (fuel - fuelPrice.reference);
  return {
    fuel,
    saved,
    /** The months of work at which the hybrid pays, and how many trucks get that much. */
    needed,
    qualifying: needed ? busiestFirst[needed - 1] + extraDemand : 0,
    request: changed({ price: fuel, "fuelPrice.longRun": fuel, "fuelPrice.volatility": 0 }),
  };
}

const cases = [3, fuelPrice.reference, 5, 6, 7, fuelPrice.longRun, 10].map(atPrice);
export const example = pick(cases, "fuel", 6);
export const exampleAnswer = solver.answerTo(example.request);

export const oneTruck: Exhibit = {
  title: "A hybrid pays for itself only if it works enough months",
  subtitle:
    "One hybrid against one diesel, over a year, if the fuel price never moved. The extra cost is interest, ageing and wear on the hybrid’s higher price.",
  note: "Plain arithmetic on the case’s inputs.",
  control: { label: "Fuel price", kind: "slider" },
  start: cases.indexOf(example),
  frames: cases.map(({ fuel, saved, needed, qualifying, request }) => ({
    ...about(request),
    label: `${price(fuel)} a gallon`,
    reading: needed
      ? `The hybrid wins with ${needed} months of work a year. This fleet has that much for about ${number(qualifying)} trucks, and the full calculation buys ${solver.answerTo(request).order.hev} hybrids.`
      : "The hybrid loses, even if it works every month of the year.",
    chart: {
      x: { label: "Months of work a year", values: MONTHS, min: 0 },
      y: { label: "Dollars a year", format: DOLLARS, max: 12_500 },
      series: [
        { label: "Fuel it saves", values: saved, tone: "blue" },
        { label: "Its extra cost", values: MONTHS.map(yearlyPremium), tone: "ink" },
      ],
      rules: needed ? [{ axis: "x", value: needed, label: "Pays from here" }] : [],
    },
  })),
};
