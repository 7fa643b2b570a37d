import { canonicalScenario, hashOf } from "#fleetmix/scenario";
import { limitIn, minAgeOf } from "./limits.ts";
import { cohortsOf, requestOf } from "./pool.ts";
import { LIMIT_NAMES, type ResolvedPlan } from "./request.ts";
import { LATER_YEARS } from "./schema.ts";

/** Part of every plan's hash. Raise it with any change that alters a plan. */
const PLAN_VERSION = 1;

/** Names a plan by its numbers: no name, no id of a group or a vehicle, and no order of vehicles. */
export function planHash(plan: ResolvedPlan): string {
  const { start, years, limits, include } = plan;
  const groups = plan.groups.map((group) => {
    const ids = Object.keys(group.lives).sort();
    // Without the purchase share, as in `limitCosts`, the least age has another default.
    const lives = ids
      .map((id) => group.lives[id])
      .map((life) => ({
        ...life,
        minAge: [minAgeOf(life, limits), include.limitCosts && minAgeOf(life, {})].map(
          (age) => age || 0,
        ),
      }));
    const scenario = canonicalScenario(requestOf(plan, group));
    return [scenario, group.price, group.maxRentedShare, lives, cohortsOf(group, ids)];
  });
  const yearly = LIMIT_NAMES.map((name) =>
    Array.from({ length: years + LATER_YEARS }, (_, year) => limitIn(plan, name, year)),
  );
  const asked = [include.limitCosts, include.budgets, include.outlooks].map((one) => one ?? false);
  return hashOf([
    "plan",
    PLAN_VERSION,
    start,
    years,
    groups,
    yearly,
    limits.budgetCarriesOver ?? false,
    asked,
  ]);
}
