/** How close the solver comes, by its own estimate and by two other routes to the same number. */
import { priceFan, withInput } from "#fleetmix/analysis";
import type { TableData } from "#fleetmix/report";
import { BASE, changed, HYBRID, pick } from "../case.ts";
import type { Exhibit } from "../Explorer.tsx";
import { about, MILLIONS, PRICE } from "../frames.ts";
import { solver } from "../solver/index.ts";
import { price, trucks } from "../words.ts";
import { likely } from "./waiting.ts";

const { scenario } = BASE;

const estimates = [
  { label: "July, no trucks", request: BASE },
  { label: "January, no trucks", request: changed({ month: 1 }) },
  {
    label: "A fleet of 95 diesels and 5 hybrids",
    request: changed({ "fleet.diesel": 95, "fleet.hev": 5 }),
  },
  { label: `Fuel at ${price(8)} today`, request: changed({ price: 8 }) },
  { label: "A third truck that may arrive, over ten years", request: likely.request },
].map(({ label, request }) => ({ label, ...solver.answerTo(request) }));

export const estimateTable: TableData = {
  columns: [
    { label: "Starting point" },
    { label: "Total cost", format: MILLIONS },
    { label: "Estimated error", format: { style: "percent", digits: 2 } },
  ],
  rows: estimates.map(({ label, expectedCost, errorEstimate }) => [
    label,
    expectedCost,
    errorEstimate,
  ]),
};

/** With level demand and a fixed, high price: buy the hybrids needed, and replace what decays. */
function closedForm() {
  const fuel = scenario.fuelPrice.longRun;
  const still = changed({ price: fuel, "fuelPrice.volatility": 0, "demand.perPriceUnit": 0 });
  const request = withInput(still, "seasonality", 0);
  const [needed] = request.scenario.demand.monthly;
  const discount = 1 / (1 + scenario.discountRate / 12);
  const running = HYBRID.fuelPerMonth * fuel + HYBRID.otherCostPerMonth;
  const replacing = (HYBRID.purchasePrice * (HYBRID.ageingPerYear + HYBRID.wearPerYear)) / 12;
  const exact = needed * (HYBRID.purchasePrice + (running + discount * replacing) / (1 - discount));
  const { expectedCost, errorEstimate } = solver.answerTo(request);
  return {
    request,
    fuel,
    exact,
    expectedCost,
    errorEstimate,
    gap: Math.abs(expectedCost / exact - 1),
  };
}

export const byFormula = closedForm();

export const SIMULATED_YEARS = 30;
export const bySimulation = solver.run("simulate", BASE, { years: SIMULATED_YEARS, paths: 60 });

export const outlookExhibit: Exhibit = {
  title: "A stronger pull brings the price to its long-run level sooner",
  subtitle: `The Coca-Cola case’s outlook, from ${price(BASE.state.price)} towards ${price(scenario.fuelPrice.longRun)}, at other speeds of reversion.`,
  control: { label: "Speed of reversion", kind: "slider" },
  start: 2,
  frames: [0.05, 0.1, scenario.fuelPrice.reversion, 0.4, 0.8].map((speed) => {
    const request = changed({ "fuelPrice.reversion": speed });
    const fan = priceFan(request.scenario, request.state, 120).filter(
      ({ elapsed }) => elapsed % 6 === 0,
    );
    const of = (key: "p5" | "p50" | "p95"): number[] => fan.map((month) => month[key]);
    return {
      ...about(request),
      label: `${speed} a year`,
      reading: `The middle path reaches ${price(pick(fan, "elapsed", 60).p50)} in five years. The best first order is ${trucks(solver.answerTo(request).order)}.`,
      chart: {
        x: { label: "Years from now", values: fan.map(({ elapsed }) => elapsed / 12) },
        y: { label: "Price a gallon", format: PRICE, max: 12 },
        series: [
          {
            label: "9 in 10 futures",
            kind: "band",
            tone: "gold",
            low: of("p5"),
            values: of("p95"),
          },
          { label: "Middle path", tone: "ink", values: of("p50") },
        ],
      },
    };
  }),
};
