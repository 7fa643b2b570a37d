import type { ById, ResolvedRequest } from "#fleetmix/scenario";
import { countOf } from "#fleetmix/scenario";

/** The sound vehicles once the order is carried out. */
export function fleetAfter({ state }: ResolvedRequest, { order }: { order: ById }): ById {
  const counts = Object.entries(state.fleet);
  return Object.fromEntries(
    counts.map(([id, count]) => [id, Math.max(0, count + countOf(order, id))]),
  );
}
