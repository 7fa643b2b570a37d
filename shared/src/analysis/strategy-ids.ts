/** The names of the strategies, and of the two inputs that are public policy. */
import { createWorld } from "#fleetmix/model";
import type { Scenario } from "#fleetmix/scenario";
import { invalid } from "#fleetmix/scenario";

export const CREDIT = "purchaseCredit";
export const TAX = "fuelPrice.tax";

export const OPTIMAL = "optimal";
export const NPV_RULE = "npv-rule";
const ONLY = "only-";

/** Cheapest to buy first, however the scenario lists them. */
export function technologyIds(scenario: Scenario): string[] {
  return createWorld(scenario).holdings.flatMap(({ id, worn }) => (worn ? [] : [id]));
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
