/** One input at a time. */
import { type Sweep, withInput } from "#fleetmix/analysis";
import { BASE, changed, DIESEL, HYBRID } from "../case.ts";
import type { Exhibit } from "../Explorer.tsx";
import { about, cursorAt, MILLIONS, ordersChart, RECONSTRUCTED, SHARE, WHOLE } from "../frames.ts";
import { solver } from "../solver/index.ts";
import { money, number, percent, trucks } from "../words.ts";

const { scenario } = BASE;

export const wear = solver.run("sweep", BASE, {
  input: "wear",
  values: [0.03, 0.05, HYBRID.wearPerYear, 0.09, 0.11],
});
export const seasonality = solver.run("sweep", BASE, {
  input: "seasonality",
  values: [0, 0.25, 0.5, 0.75, 1],
});
export const volatility = solver.run("sweep", BASE, {
  input: "volatility",
  values: [0, 0.05, scenario.fuelPrice.volatility, 0.2],
});

const hybridsByVolatility = volatility.points.map(({ order }) => order.hev);
export const volatilityRange = Math.max(...hybridsByVolatility) - Math.min(...hybridsByVolatility);

export const unlinkedDemand = solver.answerTo(changed({ "demand.perPriceUnit": 0 }));
export const [thriftyRental, thirstyRental] = [HYBRID, DIESEL].map(({ fuelPerMonth }) =>
  solver.answerTo(changed({ "rental.fuelPerMonth": fuelPerMonth })),
);

function exhibit(sweep: Sweep, label: string, title: string, note = ""): Exhibit {
  const { input, current, points } = sweep;
  const chart = ordersChart(
    { label, format: SHARE, values: points.map(({ value }) => value) },
    points,
  );
  return {
    title,
    subtitle: "The best first purchase, in July with no trucks.",
    note: `${RECONSTRUCTED} ${note}`,
    control: { label, kind: "slider" },
    start: points.findIndex(({ value }) => value === current),
    frames: points.map(({ value, order, expectedCost, co2TonnesPerYear }) => ({
      ...about(withInput(BASE, input, value)),
      label: `${percent(value, 0)}${value === current ? " (the case)" : ""}`,
      reading: `Buy ${trucks(order)}. The fleet costs ${money(expectedCost)}, and in the long run emits ${number(co2TonnesPerYear)} tonnes of CO₂ a year.`,
      chart: cursorAt(chart, value),
    })),
    table: {
      columns: [
        { label, format: SHARE },
        { label: "Hybrids" },
        { label: "Diesels" },
        { label: "Total cost", format: MILLIONS },
        { label: "Tonnes of CO₂ a year, long run", format: WHOLE },
      ],
      rows: points.map(({ value, order, expectedCost, co2TonnesPerYear }) => [
        value,
        order.hev,
        order.diesel,
        expectedCost,
        co2TonnesPerYear,
      ]),
    },
  };
}

export const wearExhibit = exhibit(
  wear,
  "Wear in a year of full use",
  "The faster trucks wear out, the fewer hybrids pay",
);
export const seasonalityExhibit = exhibit(
  seasonality,
  "Size of the seasonal swing",
  "Without seasons there is no job for a diesel",
  "The year’s total work is the same throughout.",
);
export const volatilityExhibit = exhibit(
  volatility,
  "Yearly volatility",
  "A jumpier fuel price hardly changes what to buy",
);
