/** The long-run fuel price, and the purchase price, at which a technology starts to be bought. */

import { createWorld } from "#fleetmix/model";
import { answer, checkWork, solveWork } from "#fleetmix/policy";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { invalid, tidy, validate } from "#fleetmix/scenario";
import {
  type AnalysisContext,
  during,
  type Provenance,
  provenance,
  rounded,
  tableFor,
} from "./context.ts";
import { defineWhole } from "./define.ts";
import { sum } from "./engine/ledger.ts";
import { inputValue, nearestAllowed, withInput } from "./inputs.ts";
import { type BreakEvenOptions, breakEvenOptionsSchema } from "./options.ts";
import { yearAhead } from "./outlook.ts";

export interface BreakEven {
  /** `fuelPrice.longRun` or `technologies.<id>.purchasePrice`. */
  input: string;
  current: number;
  /** Where buying starts, to 0.2%. Null if the decision is the same all the way to `searchedTo`. */
  value: number | null;
  searchedTo: number;
  /** The side of `value` on which the technology is bought. */
  boughtWhen: "above" | "below";
  /** The values that the search solved for, rising, with the vehicles bought at each. */
  tried: { value: number; bought: number }[];
}

export interface BreakEvens extends Provenance {
  technology: string;
  withinMonths: number;
  /** Vehicles of it bought in those months, as things stand. */
  bought: number;
  longRunPrice: BreakEven;
  purchasePrice: BreakEven;
  /** False when a solve stopped at its cap. */
  converged: boolean;
}

/** The least purchase that rounds to a vehicle. */
export const HALF_A_VEHICLE = 0.5;
/** The search steps out by these factors, so that it finds the nearest change, then halves. */
const STEPS = [1.2, 1.5, 2, 3, 5, 10];
const HALVINGS = 8;
export const BREAK_EVEN_SOLVES = 1 + 2 * (STEPS.length + HALVINGS);

function search(
  request: ResolvedRequest,
  input: string,
  boughtWhen: BreakEven["boughtWhen"],
  bought: number,
  purchases: (request: ResolvedRequest) => number,
): BreakEven {
  const current = inputValue(request, input) ?? 0;
  const boughtNow = bought >= HALF_A_VEHICLE;
  const tried = [{ value: current, bought }];
  const upwards = boughtNow === (boughtWhen === "below");
  const changes = (value: number): boolean => {
    const trial = { value, bought: purchases(withInput(request, input, value)) };
    tried.push(trial);
    tried.sort((a, b) => a.value - b.value);
    return trial.bought >= HALF_A_VEHICLE !== boughtNow;
  };
  let same = current;
  for (const step of STEPS) {
    let other = nearestAllowed(request, input, same, upwards ? current * step : current / step);
    if (other === same) break;
    if (!changes(other)) {
      same = other;
      continue;
    }
    const searchedTo = other;
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = tidy((same + other) / 2);
      if (changes(middle)) other = middle;
      else same = middle;
    }
    const value = Number(((same + other) / 2).toPrecision(4));
    return { input, current, value, searchedTo, boughtWhen, tried };
  }
  return { input, current, value: null, searchedTo: same, boughtWhen, tried };
}

/** The technologies on sale, least fuel first. */
export function efficientFirst({ scenario, state }: ResolvedRequest): string[] {
  return createWorld(scenario)
    .holdings.filter(({ worn, awaited }) => !worn && (state.arrived || !awaited))
    .sort((a, b) => a.fuel - b.fuel || b.price - a.price)
    .map(({ id }) => id);
}

export function planBreakEvens(
  request: ResolvedRequest,
  options: BreakEvenOptions,
): { technology: string; withinMonths: number } {
  const onSale = efficientFirst(request);
  const { technology = onSale[0], withinMonths } = validate(breakEvenOptionsSchema, options);
  if (!onSale.includes(technology)) {
    throw invalid("technology", `Must be a technology on sale: ${onSale.join(", ") || "none is"}.`);
  }
  checkWork(request);
  return { technology, withinMonths };
}

function findBreakEvens(
  request: ResolvedRequest,
  { technology, withinMonths }: { technology: string; withinMonths: number },
  context: AnalysisContext,
): BreakEvens {
  const solveOptions = request.scenario.horizonMonths === undefined ? {} : { everyMonth: true };
  let solves = 0;
  let converged = true;
  const purchases = (changed: ResolvedRequest): number => {
    const part = during(context, solves / BREAK_EVEN_SOLVES, ++solves / BREAK_EVEN_SOLVES);
    const table = tableFor(changed, part, withinMonths === 1 ? {} : solveOptions);
    const today = answer(table, changed);
    converged &&= today.converged;
    if (withinMonths === 1) {
      return Math.max(0, today.target[technology] - changed.state.fleet[technology]);
    }
    return sum(yearAhead(table, changed, withinMonths).map(({ bought }) => bought[technology]));
  };
  const bought = purchases(request);
  // Dearer fuel favours every technology but the thirstiest.
  const onSale = efficientFirst(request);
  const thirstiest = onSale.length > 1 && onSale.at(-1) === technology;
  const searches = [
    ["fuelPrice.longRun", thirstiest ? "below" : "above"],
    [`technologies.${technology}.purchasePrice`, "below"],
  ] as const;
  const [longRunPrice, purchasePrice] = searches.map(([input, side]) =>
    search(request, input, side, bought, purchases),
  );
  context.onProgress?.(1);
  return {
    ...provenance(request),
    ...rounded({ technology, withinMonths, bought, longRunPrice, purchasePrice, converged }),
  };
}

export const breakEvensAnalysis = defineWhole({
  summary: "the fuel price, and the purchase price, at which a technology starts to be bought",
  description:
    "The long-run fuel price, and the purchase price, at which half a vehicle of one technology starts to be bought.",
  remedy: "Use fewer technologies or extensions",
  variesOutlook: true,
  options: breakEvenOptionsSchema,
  settle: planBreakEvens,
  work: (request) => BREAK_EVEN_SOLVES * solveWork(request),
  run: findBreakEvens,
});
