/** `fleetmix/plan`: the replacement plan. It stands apart so that only its users load HiGHS. */
import loadHighs, { type Highs } from "highs";
import {
  type PlanAnswer,
  type PlanOptions,
  type PlanRequest,
  planAnswer,
  resolveSavedPlan,
  solvePlan,
} from "#fleetmix/plan";

export type { Inventory, InventoryOptions } from "#fleetmix/inventory";
export { readInventory } from "#fleetmix/inventory";
export type { PlanAnswer, PlanOptions, PlanRequest } from "#fleetmix/plan";

let loading: Promise<Highs> | undefined;

/**
 * The cheapest plan for a whole fleet under its limits. It takes a request or a saved plan's JSON.
 *
 * @example
 * const { years, cost, gap } = await plan({
 *   start: "2027-07",
 *   groups: [{ id: "vans", scenario: { preset: "vans-2026" } }],
 *   limits: { budget: 2_000_000 },
 * });
 */
export async function plan(request: PlanRequest, options?: PlanOptions): Promise<PlanAnswer> {
  const resolved = resolveSavedPlan(request).request;
  loading ??= loadHighs();
  return planAnswer(resolved, solvePlan(await loading, resolved, options));
}
