import {
  planHash,
  planWork,
  type ResolvedGroup,
  type ResolvedPlan,
  solvePlan,
  WORKER_MAX_WORK,
} from "#fleetmix/plan";
import { LIMITS } from "../limits.ts";
import { checkedBody, resultKey, withChecksum } from "./checksum.ts";
import { jsonBytes, type Task } from "./task.ts";

function withEqualVehiclesMerged(group: ResolvedGroup): ResolvedGroup {
  const merged = new Map<string, ResolvedGroup["vehicles"][number]>();
  for (const { technology, age, count } of group.vehicles) {
    const key = `${technology} ${age}`;
    merged.set(key, { technology, age, count: count + (merged.get(key)?.count ?? 0) });
  }
  return { ...group, vehicles: [...merged.values()] };
}

/** The same plan with no vehicle's id, and small enough that a burst of them can wait in memory. */
export function withoutVehicleIds(plan: ResolvedPlan): ResolvedPlan {
  return { ...plan, groups: plan.groups.map(withEqualVehiclesMerged) };
}

/** Its reply is a `SolvedPlan`, which holds no names. `planAnswer` puts the caller's own back. */
export function planTask(plan: ResolvedPlan): Task {
  const key = resultKey("plan", planHash(plan));
  return {
    key,
    // The search stops at its bound, so no plan is more than the most work.
    work: () => LIMITS.work * Math.min(1, planWork(plan) / WORKER_MAX_WORK),
    async make({ loadHighs }) {
      const solved = solvePlan(await loadHighs(), plan, { maxWork: WORKER_MAX_WORK });
      return withChecksum(key, jsonBytes(solved));
    },
    reply: (entry) => checkedBody(key, entry),
  };
}
