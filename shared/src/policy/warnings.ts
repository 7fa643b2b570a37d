/** What the reader of an answer should know, in their own names for the vehicles. */

import type { World } from "#fleetmix/model";
import { cheapestFirst, dispatch, runningCost, type Situation } from "#fleetmix/model";
import type { Scenario } from "#fleetmix/scenario";
import { priceBounds } from "#fleetmix/scenario";

export interface Findings {
  world: World;
  situation: Situation;
  target: Float64Array;
  run: Float64Array;
  errorEstimate: number;
  /** What whole vehicles add, as a share of the cost. */
  wholeShare: number;
  /** The accuracy that is promised. */
  aim: number;
  converged: boolean;
  draft: boolean;
}

function dispatchWarning(scenario: Scenario, findings: Findings): string | undefined {
  const { world, situation, target, run } = findings;
  const { price, demand } = situation;
  const usual = new Float64Array(run.length);
  const order = cheapestFirst(world, price);
  const name = (i: number): string => {
    const { id, worn } = world.holdings[i];
    const technology = scenario.technologies.find((one) => one.id === id);
    return `${technology?.name ?? id}${worn ? " (worn)" : ""}`;
  };
  const rented = dispatch(order, demand, target, usual, world);
  const usualCost = runningCost(world, price, demand, usual);
  const spared = order.find((i) => run[i] < usual[i] - 1e-6 * demand);
  if (spared !== undefined && runningCost(world, price, demand, run) > usualCost * (1 + 1e-9)) {
    const instead = run.findIndex((count, i) => count > usual[i] + 1e-6 * demand);
    const other = instead < 0 ? "rented vehicles" : name(instead);
    return `The dispatch order is not the usual one: run ${other} before ${name(spared)}, whose wear costs more than its cheaper running saves.`;
  }
  const parked = target.findIndex((held, i) => held > 1e-6 * demand && !order.includes(i));
  if (parked < 0 || rented <= 0) return undefined;
  return `The dispatch order is not the usual one: at this price, renting is cheaper than running ${name(parked)}.`;
}

function* priceWarnings({ fuelPrice }: Scenario, price: number): Generator<string> {
  const { min, max } = priceBounds(fuelPrice);
  if (fuelPrice.reversion > 0 && (fuelPrice.longRun < min || fuelPrice.longRun > max)) {
    yield `The long-run fuel price lies outside the bounds of ${min} to ${max}, so the price stops at the bound.`;
  }
  if (fuelPrice.volatility > 0 && min < max && (price < min * 1.25 || price > max / 1.25)) {
    yield `The fuel price is near the bounds of ${min} to ${max} at which it turns back. The answer depends on them: widen them unless they are real.`;
  }
  if (price + (fuelPrice.tax ?? 0) < 0) {
    yield "The subsidy is larger than the fuel price, so burning fuel earns money.";
  }
}

export function warningsFor(scenario: Scenario, findings: Findings): string[] {
  const { situation, errorEstimate, aim, converged, draft } = findings;
  const percent = `${Number((100 * errorEstimate).toPrecision(2))}%`;
  const warnings = [...priceWarnings(scenario, situation.price)];
  const order = dispatchWarning(scenario, findings);
  if (order) warnings.unshift(order);
  if (draft) {
    warnings.push(`This is a draft from a coarse grid. Its cost may be off by ${percent}.`);
  } else if (!converged) {
    warnings.push(`The solver stopped before it converged. The cost may be off by ${percent}.`);
  } else if (errorEstimate > 2 * aim) {
    warnings.push(`This case is hard for the solver's grid. The cost may be off by ${percent}.`);
  }
  // The share is rough, so one just under 1% counts too.
  if (findings.wholeShare > 0.009) {
    const more = Math.max(1, Math.round(100 * findings.wholeShare));
    warnings.push(
      `The expected cost counts parts of vehicles. In a fleet this small, whole ones cost about ${more}% more. The replacement plan works in whole vehicles: use it for a budget.`,
    );
  }
  return warnings;
}
