/** The paper's fuel price outlook against one fitted to what followed. */
import { priceFan, withInput } from "#fleetmix/analysis";
import { strategyLabel } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { replayChart } from "../../analyses/charts/backtest.ts";
import { DIESEL_PRICES, MONTHLY_DIESEL_PRICES } from "../../analyses/diesel-prices.ts";
import { BASE, changed, linkTo, pick } from "../case.ts";
import type { Exhibit, Frame } from "../Explorer.tsx";
import { about, cursorAt, ordersChart, PRICE, pathTable, RECONSTRUCTED } from "../frames.ts";
import { solver } from "../solver/index.ts";
import { millions, money, price, some, trucks } from "../words.ts";
import { CHEAP_FUEL, REFIT } from "./outlooks.ts";

const PAPER_YEAR = 2012;
export const since = DIESEL_PRICES.filter(({ year }) => year > PAPER_YEAR);
export const dearest = since.reduce((a, b) => (b.price > a.price ? b : a));
export const cheapest = since.reduce((a, b) => (b.price < a.price ? b : a));

function forecast(label: string, request: ResolvedRequest) {
  const fan = priceFan(request.scenario, request.state, 12 * since.length);
  const july = (year: number) => fan[12 * (year - PAPER_YEAR)];
  const of = (key: "p5" | "p50" | "p95") =>
    DIESEL_PRICES.map(({ year }) => july(year)?.[key] ?? null);
  const inside = since.filter(
    ({ year, price }) => price >= july(year).p5 && price <= july(year).p95,
  );
  const frame: Frame = {
    ...about(request),
    label,
    reading: `The actual price fell inside the shaded range in ${inside.length} of the ${since.length} years after ${PAPER_YEAR}.`,
    chart: {
      x: {
        label: "Year",
        values: DIESEL_PRICES.map(({ year }) => year),
        format: { style: "year" },
      },
      y: { label: "Price a gallon", format: PRICE, max: 12 },
      series: [
        { label: "9 in 10 futures", kind: "band", tone: "gold", low: of("p5"), values: of("p95") },
        { label: "Middle path", tone: "gold", dashed: true, values: of("p50") },
        { label: "Actual", tone: "ink", dots: true, values: DIESEL_PRICES.map((one) => one.price) },
      ],
    },
  };
  return { frame, lastMiddle: fan[fan.length - 1].p50 };
}

export const paperForecast = forecast("The paper’s outlook", BASE);
const refitForecast = forecast("Fitted to 2005–2025", CHEAP_FUEL);

export const forecasts: Exhibit = {
  title: "The paper expected diesel to double. It went sideways",
  subtitle: `US retail diesel, and each outlook’s range starting from ${price(BASE.state.price)} in July ${PAPER_YEAR}. Not adjusted for inflation.`,
  note: "Actual prices are yearly means of the US Energy Information Administration’s monthly series.",
  control: { label: "Outlook", kind: "buttons" },
  frames: [paperForecast.frame, refitForecast.frame],
};

export const refitAnswer = solver.answerTo(CHEAP_FUEL);

export const longRuns = [REFIT.longRun, 4.5, 5.5, 7, BASE.scenario.fuelPrice.longRun].map(
  (value) => {
    const request = withInput(CHEAP_FUEL, "fuelPrice.longRun", value);
    return { value, request, ...solver.answerTo(request) };
  },
);

const longRunChart = ordersChart(
  {
    label: "Long-run fuel price",
    values: longRuns.map(({ value }) => value),
    format: PRICE,
    min: 3,
    max: 9,
  },
  longRuns,
);

export const longRunExhibit: Exhibit = {
  title: "Hybrids need a future of dear fuel",
  subtitle:
    "The best first purchase, by the price that diesel is expected to settle around. It gets there at the speed, and with the swings, fitted to 2005–2025.",
  note: RECONSTRUCTED,
  control: { label: "Long-run fuel price", kind: "slider" },
  frames: longRuns.map(({ value, request, order, expectedCost }) => ({
    ...about(request),
    label: `${price(value)} a gallon`,
    reading: `Buy ${trucks(order)}. The fleet costs ${money(expectedCost)}.`,
    chart: cursorAt(longRunChart, value),
  })),
};

export const [, plannedForDear, plannedForCheap] = solver.run("wrong-outlook", BASE, {
  outlooks: [REFIT],
}).cases;
export const wrongOutlookLink = linkTo(BASE, "wrong-outlook", {
  longRuns: REFIT.longRun,
  reversion: REFIT.reversion,
  volatility: REFIT.volatility,
});

const from = `${PAPER_YEAR}-07`;
const replay = solver.run("backtest", BASE, { prices: MONTHLY_DIESEL_PRICES, from });

/** The plan made for the paper's outlook and its rivals, on the prices that followed. */
export const [replayed, replayedDiesels, replayedRule] = ["optimal", "only-diesel", "npv-rule"].map(
  (id) => pick(replay.strategies, "id", id),
);

export const replayExhibit: Exhibit = {
  title: "On the prices that came, plain diesels would have been cheapest",
  subtitle: `Trucks owned from July ${PAPER_YEAR} under each strategy, all planning on the paper’s outlook.`,
  note: `${RECONSTRUCTED} Costs are discounted to ${PAPER_YEAR}, less what the final fleet would sell for.`,
  control: { label: "Strategy", kind: "buttons" },
  frames: [replayed, replayedDiesels, replayedRule].map((one) => {
    const { id, path, finalFleet, realisedCost, co2Tonnes } = one;
    const chart = replayChart(BASE, one);
    return {
      ...about(BASE, "past-prices", { from, strategy: id }),
      label: strategyLabel(BASE.scenario, id),
      table: pathTable(path),
      reading: `Ends with ${trucks(finalFleet)}. Costs ${millions(realisedCost)}, and emits ${some(co2Tonnes)} tonnes of CO₂.`,
      chart: {
        ...chart,
        series: chart.series.filter(({ kind }) => kind === "area"),
        y: { ...chart.y, label: "Trucks", max: 100 },
      },
    };
  }),
};

export const SPIKE = 6;
export const spikeAnswer = solver.answerTo(changed({ price: SPIKE }, CHEAP_FUEL));
