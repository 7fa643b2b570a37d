/** The strategies' names, and what is solved for each. */
import { technologyOrder } from "#fleetmix/model";
import type { SolveOptions } from "#fleetmix/policy";
import { countOf, invalid, type ResolvedRequest, type Scenario } from "#fleetmix/scenario";

export const OPTIMAL = "optimal";
export const NPV_RULE = "npv-rule";
const ONLY = "only-";

/** Cheapest to buy first, however the scenario lists them. */
export function technologyIds(scenario: Scenario): string[] {
  return technologyOrder(scenario).map(({ id }) => id);
}

/** The technologies on sale, least fuel first. */
export function efficientFirst({ scenario, state }: ResolvedRequest): string[] {
  return technologyOrder(scenario)
    .filter((one) => state.arrived || one.arrivalChancePerMonth === undefined)
    .sort((a, b) => a.fuelPerMonth - b.fuelPerMonth || b.purchasePrice - a.purchasePrice)
    .map(({ id }) => id);
}

export function strategyIds(scenario: Scenario): string[] {
  return [OPTIMAL, ...technologyIds(scenario).map((id) => ONLY + id), NPV_RULE];
}

export function checkStrategy(scenario: Scenario, id: string): void {
  const known = strategyIds(scenario);
  if (!known.includes(id)) throw invalid("strategy", `Must be one of: ${known.join(", ")}.`);
}

/** The technology that an `only-…` strategy buys. */
export function boughtBy(strategyId: string): string | undefined {
  return strategyId.startsWith(ONLY) ? strategyId.slice(ONLY.length) : undefined;
}

/** An `only-…` strategy is solved without what it neither holds nor buys, which is far quicker. */
export function strategyOptions({ scenario, state }: ResolvedRequest, id: string): SolveOptions {
  const buyOnly = boughtBy(id);
  if (buyOnly === undefined || scenario.technologies.length === 1) return {};
  const without = technologyIds(scenario).filter(
    (one) => one !== buyOnly && countOf(state.fleet, one) + countOf(state.wornFleet, one) === 0,
  );
  return { buyOnly, without };
}
