/** A better hybrid that may go on sale. The paper gives no figures, so the truck is our own. */
import type { ResolvedRequest } from "#fleetmix/scenario";
import type { ChartSpec } from "../../charts/spec.ts";
import { BASE, changed, HYBRID } from "../case.ts";
import type { Exhibit } from "../Explorer.tsx";
import { about, cursorAt, DOLLARS } from "../frames.ts";
import { solver } from "../solver/index.ts";
import { number, percent, price, roughly, trucks } from "../words.ts";

export const YEARS = 10;
export const NEXT = { ...HYBRID, name: "Next hybrid", fuelPerMonth: 150 };
const CHANCES = [0, 0.01, 0.03, 0.08, 0.2, 0.5];

/** With no chance the third truck is left out, which is the same model and quicker to solve. */
function withChance(chance: number): ResolvedRequest {
  const plain = changed({ horizonMonths: 12 * YEARS });
  if (chance === 0) return plain;
  const { id: _, ...fields } = { ...NEXT, arrivalChancePerMonth: chance };
  const named = Object.entries(fields).map(([name, value]) => [`technologies.next.${name}`, value]);
  return changed({ technologies: "diesel,hev,next", ...Object.fromEntries(named) }, plain);
}

/** "about 8 years": the mean wait at a monthly chance. */
export function meanWait(chance: number): string {
  const months = 1 / chance;
  return months < 24 ? `${number(Math.floor(months))} months` : `${number(months / 12)} years`;
}

/** A table answers every state, so other prices today cost no further solve. */
function sweepAt(fuel: number) {
  return CHANCES.map((chance) => {
    const request = changed({ price: fuel }, withChance(chance));
    const { order, target, dispatch, expectedCost, errorEstimate, waiting } =
      solver.answerTo(request);
    const { optionValue = 0, costOfIgnoring = 0 } = waiting ?? {};
    const rented = dispatch.demand - order.diesel - order.hev;
    const found = { order, target, expectedCost, errorEstimate, optionValue, costOfIgnoring };
    return { chance, request, rented: Math.max(0, rented), ...found };
  });
}

export const byPrice = [BASE.state.price, 5, 6].map((fuel) => ({ fuel, points: sweepAt(fuel) }));
export const [{ points }] = byPrice;
export const [never, remote, , likely, , imminent] = points;
export const mostDiesels = points.reduce((a, b) => (b.order.diesel > a.order.diesel ? b : a));

const NOTE = `Coca-Cola case over ${YEARS} years, with reconstructed demands. The better truck is our assumption.`;
const x: ChartSpec["x"] = {
  label: "Chance of arrival each month",
  values: CHANCES.map((chance) => percent(chance, 0)),
};

const fleetChart: ChartSpec = {
  x,
  y: { label: "Trucks this month", format: { digits: 0 } },
  series: [
    {
      label: "Diesels bought",
      tone: "orange",
      dots: true,
      values: points.map((one) => one.order.diesel),
    },
    {
      label: "Hybrids bought",
      tone: "blue",
      dots: true,
      values: points.map((one) => one.order.hev),
    },
    { label: "Rented", tone: "grey", dots: true, values: points.map((one) => one.rented) },
  ],
};

export const fleetExhibit: Exhibit = {
  title: "As a better truck gets likelier, hybrids give way to diesels, then to renting",
  subtitle:
    "The best first move, in July with no trucks, by the monthly chance that the better truck goes on sale. The steps along the bottom are not even.",
  note: NOTE,
  control: { label: x.label, kind: "slider" },
  start: points.indexOf(mostDiesels),
  frames: points.map(({ chance, request, order, rented }, i) => ({
    ...about(request),
    label: percent(chance, 0),
    reading: `Buy ${trucks(order)}, and rent ${number(rented)}. ${chance > 0 ? `The average wait is about ${meanWait(chance)}.` : "No better truck is coming."}`,
    chart: cursorAt(fleetChart, i),
  })),
};

export const valueExhibit: Exhibit = {
  title: "Holding back matters only when the better truck is close",
  subtitle:
    "What the chance of a better truck saves, in today’s money, and the part of that which is lost by buying this month as if it would never come.",
  note: NOTE,
  control: { label: "Fuel price today", kind: "buttons" },
  frames: byPrice.map(({ fuel, points: row }) => {
    const { chance, request, optionValue, costOfIgnoring } = row[points.indexOf(likely)];
    return {
      ...about(request),
      label: `${price(fuel)} a gallon`,
      reading: `At ${percent(chance, 0)} a month the option is worth ${roughly(optionValue)}, and ignoring it today costs ${roughly(costOfIgnoring)}.`,
      chart: {
        x,
        y: { label: "Present value", format: DOLLARS, max: 2e6 },
        series: [
          {
            label: "Worth of the option",
            tone: "purple",
            dots: true,
            values: row.map((one) => one.optionValue),
          },
          {
            label: "Lost by not waiting",
            tone: "gold",
            dots: true,
            values: row.map((one) => one.costOfIgnoring),
          },
        ],
      },
    };
  }),
};

export const onceOnSale = solver.answerTo(changed({ arrived: "true" }, likely.request));
