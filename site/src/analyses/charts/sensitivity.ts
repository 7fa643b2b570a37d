import type { BreakEven, Outcome, Tornado, WrongOutlook } from "#fleetmix/analysis";
import {
  formatOf,
  formatPercent,
  inputLabel,
  outlookLabel,
  outlookOrder,
  rankedBars,
  vehiclesOf,
} from "#fleetmix/report";
import type { Scenario } from "#fleetmix/scenario";
import { capitalised } from "#fleetmix/scenario";
import { type Tone, technologyTone } from "../../charts/palette.ts";
import type { ChartSpec } from "../../charts/spec.ts";

export function breakEvenChart(
  scenario: Scenario,
  technology: string,
  found: BreakEven,
): ChartSpec {
  const { input, current, value, tried } = found;
  const { label, unit } = inputLabel(scenario, input);
  const bought = `${capitalised(vehiclesOf(scenario, technology))} bought`;
  const tone = technologyTone(scenario.technologies, technology);
  const today = tried.find((trial) => trial.value === current);
  return {
    x: { label, format: formatOf(scenario, unit), values: tried.map((trial) => trial.value) },
    y: { label: bought, format: { digits: 1 } },
    series: [{ label: bought, values: tried.map((trial) => trial.bought), tone, dots: true }],
    rules: value === null ? [] : [{ axis: "x", value, label: "Break-even" }],
    marks: today && [{ x: current, y: today.bought, label: "Now" }],
    height: "short",
  };
}

const MOST_BARS = 10;

export function tornadoChart(scenario: Scenario, tornado: Tornado, id?: string): ChartSpec {
  const read = (one: Outcome): number => (id === undefined ? one.costPerYear : one.target[id]);
  const bars = rankedBars(tornado, id)
    .filter(({ targetSwing }) => id === undefined || targetSwing[id] >= 0.05)
    .slice(0, MOST_BARS);
  const [low, high] = (["low", "high"] as const).map((end) =>
    bars.map((bar) => read(bar[end]) - read(tornado.base)),
  );
  const share = formatPercent(tornado.change, 0);
  const widest = Math.max(...low.map(Math.abs), ...high.map(Math.abs));
  return {
    x: { label: "Input", values: bars.map(({ input }) => inputLabel(scenario, input).label) },
    y:
      id === undefined
        ? {
            label: "Change in cost a year",
            format: { ...formatOf(scenario, "large-money"), signed: true },
          }
        : { label: `Change in ${vehiclesOf(scenario, id)}`, format: { digits: 1, signed: true } },
    series: [
      { label: `${share} lower`, kind: "bar", values: low, tone: "gold" },
      { label: `${share} higher`, kind: "bar", values: high, tone: "purple" },
    ],
    horizontal: true,
    // Two ends on the same side would add up if they shared a row.
    stacked: low.every(
      (change, i) =>
        change * high[i] <= 0 || Math.min(Math.abs(change), Math.abs(high[i])) < 0.01 * widest,
    ),
    height: bars.length > 5 ? "tall" : "short",
  };
}

const OUTLOOK_TONES: Tone[] = ["gold", "grey", "purple", "green", "ink"];

export function wrongOutlookChart(scenario: Scenario, result: WrongOutlook): ChartSpec {
  const { outlooks, cases } = result;
  const order = outlookOrder(result);
  const name = (index: number): string => outlookLabel(scenario, outlooks, index);
  return {
    x: {
      label: "Planned for",
      values: order.map((i) => `Plan for ${name(i)}${i === 0 ? " (yours)" : ""}`),
    },
    y: { label: "Extra cost, present value", format: formatOf(scenario, "large-money") },
    series: order.map((actual, place) => ({
      label: `If it heads for ${name(actual)}`,
      kind: "bar",
      values: order.map((planned) => cases[planned * outlooks.length + actual].extraCost),
      tone: OUTLOOK_TONES[place],
    })),
    horizontal: true,
    barValues: true,
  };
}
