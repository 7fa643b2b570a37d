/** Which values a sweep tries: the ready-made sweeps, and a range for any other number. */

import { checkWork } from "#fleetmix/policy";
import {
  awaitedTechnology,
  FleetmixError,
  fieldOf,
  invalid,
  QUANTITIES,
  type ResolvedRequest,
  technologyOfInput,
  tidy,
} from "#fleetmix/scenario";
import { sum } from "./engine/totals.ts";
import { inputValue, isAllowed, levelOf, withInput } from "./inputs.ts";
import {
  CARBON_PRICE,
  CREDIT,
  checkDates,
  type MeasureDates,
  measureKind,
  TAX,
  withMeasure,
} from "./measures.ts";
import type { SweepOptions } from "./options.ts";
import { efficientFirst } from "./strategy-ids.ts";

export interface SweepSettings extends MeasureDates {
  /** A query name, or `wear`, `seasonality` or `demand-level`. */
  input: string;
  /** The request's own value of it, if it has one. */
  current: number | null;
  /** Rising. A measure's include 0, which its effect is measured from. */
  values: number[];
  /** The same seed gives the same result. */
  seed: number;
}

export function requestAt(
  request: ResolvedRequest,
  { input, ...dates }: MeasureDates & { input: string },
  value: number,
): ResolvedRequest {
  return measureKind(input)
    ? withMeasure(request, input, value, dates)
    : withInput(request, input, value);
}

/** The ready-made sweeps that apply to a request: the input that each name stands for. */
export function readySweeps(request: ResolvedRequest): Map<string, string> {
  const { scenario, state } = request;
  const awaited = state.arrived ? undefined : awaitedTechnology(scenario);
  const [cleanest = scenario.technologies[0].id] = efficientFirst(request);
  const ready = new Map([
    ["wear", "wear"],
    ["seasonality", "seasonality"],
    ["credit", CREDIT],
    ["grant", `technologies.${cleanest}.grant`],
    ["tax", TAX],
    ["carbon", CARBON_PRICE],
    ["volatility", "fuelPrice.volatility"],
    ["demand-link", "demand.perPriceUnit"],
    ["rental-fuel", "rental.fuelPerMonth"],
  ]);
  if (awaited) ready.set("arrival", `technologies.${awaited.id}.arrivalChancePerMonth`);
  return ready;
}

function spaced(from: number, to: number, points: number): number[] {
  const last = points - 1;
  return Array.from({ length: points }, (_, i) => tidy((from * (last - i) + to * i) / last));
}

const oneDigit = (value: number): number => Number(value.toPrecision(1));

function suitableValues(
  { scenario }: ResolvedRequest,
  input: string,
  now: number | null,
): number[] {
  const { demand, fuelPrice, technologies } = scenario;
  const peak = Math.max(1, ...demand.monthly);
  if (input === "wear") {
    const mean = sum(technologies.map(({ wearPerYear }) => wearPerYear)) / technologies.length;
    const from = Math.max(0, Math.round(100 * mean - 4) / 100);
    return spaced(from, from + 0.08, 9);
  }
  if (input === "seasonality") return spaced(0, 1, 6);
  if (input === CREDIT) return spaced(0, 0.5, 11);
  if (input === TAX) return spaced(0, oneDigit(fuelPrice.reference / 2), 9);
  if (input === CARBON_PRICE) {
    // As much on a unit of fuel as the tax sweep reaches.
    const reach = fuelPrice.reference / 2 / scenario.co2TonnesPerFuelUnit;
    return spaced(0, reach < Infinity ? oneDigit(reach) : 200, 9);
  }
  const owner = technologies.find(({ id }) => id === technologyOfInput(input));
  if (owner && measureKind(input))
    return spaced(0, oneDigit(Math.max(now ?? 0, owner.purchasePrice / 4)), 6);
  if (input === "fuelPrice.volatility")
    return spaced(0, Math.max(0.3, oneDigit(1.5 * fuelPrice.volatility)), 7);
  if (input === "demand.noise") return spaced(0, 0.3, 7);
  if (input === "demand.perPriceUnit") {
    const reach = oneDigit(Math.max(Math.abs(now ?? 0), peak / 8 / fuelPrice.reference));
    return spaced(-reach, reach, 7);
  }
  if (input === "rental.fuelPerMonth") {
    const fuels = [now ?? 0, ...technologies.map(({ fuelPerMonth }) => fuelPerMonth)];
    const [least, most] = [Math.min(...fuels), Math.max(...fuels)];
    if (least < most) return spaced(least, most, 5);
  }
  if (input.endsWith(".arrivalChancePerMonth"))
    return [0, 0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1];
  if (input === "month") return spaced(1, 12, 12);
  if (input === "year" && now) return spaced(now, now + 5, 6);
  if (/^(fleet|wornFleet)\.|^demand$/.test(input)) return spaced(0, oneDigit(1.25 * peak), 11);
  return now ? spaced(now / 2, 1.5 * now, 11) : [];
}

function chosenValues(
  request: ResolvedRequest,
  options: SweepOptions,
  current: number | null,
): number[] {
  const { input, values, from, to, points } = options;
  const ranged = from !== undefined || to !== undefined || points !== undefined;
  if (values && ranged) throw invalid("values", "Must be given without from, to and points.");
  if (values) return values;
  const row = fieldOf(input);
  const whole = (list: number[]): number[] =>
    row && QUANTITIES[row.quantity].whole ? list.map(Math.round) : list;
  const all = whole(suitableValues(request, input, current));
  const suitable = all.filter((value) =>
    isAllowed((one) => requestAt(request, options, one), value),
  );
  if (!ranged && suitable.length > 0) return suitable;
  const [first, last] = [from ?? suitable.at(0), to ?? suitable.at(-1)];
  if (first !== undefined && last !== undefined) return whole(spaced(first, last, points ?? 9));
  // An unknown name is the likelier fault, and this says which names exist.
  withInput(request, input, first ?? last ?? all[0] ?? current ?? 1);
  throw invalid(first === undefined ? "from" : "to", `Required: ${input} has no usual range.`);
}

/** Checks every point before any is solved. */
export function settleSweep(request: ResolvedRequest, checked: SweepOptions): SweepSettings {
  const ready = readySweeps(request);
  if (checked.input === "arrival" && !ready.has("arrival")) {
    throw invalid(
      "input",
      "The arrival sweep needs a technology that is not on sale yet: set its arrivalChancePerMonth, and leave state.arrived false.",
    );
  }
  const input = ready.get(checked.input) ?? checked.input;
  const { starts, ends, seed = 1 } = checked;
  const dates = { ...(starts && { starts }), ...(ends && { ends }) };
  checkDates(request, input, dates);
  try {
    const current = measureKind(input) ? levelOf(request, input) : inputValue(request, input);
    const chosen = chosenValues(request, { ...checked, input }, current);
    const values = [...new Set([...(measureKind(input) ? [0] : []), ...chosen])];
    for (const value of values) checkWork(requestAt(request, { input, ...dates }, value));
    return { input, ...dates, current, values: values.sort((a, b) => a - b), seed };
  } catch (error) {
    if (!(error instanceof FleetmixError && error.message.includes("Unknown field"))) throw error;
    const names = [...ready.keys(), "demand-level"].join(", ");
    const message = `Must be one of ${names}, or a number's query name. ${error.message}`;
    throw invalid("input", message);
  }
}
