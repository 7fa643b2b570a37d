import { LRUCache } from "lru-cache";
import { type PolicyTable, type SolveOptions, solve } from "#fleetmix/policy";
import { type ResolvedRequest, scenarioHash } from "#fleetmix/scenario";

/** `solve`, keeping the latest tables, so that a new fleet, month or seed is not solved again. */
export function cachingSolver(
  max: number,
): (request: ResolvedRequest, options?: SolveOptions) => PolicyTable {
  const tables = new LRUCache<string, PolicyTable>({ max });
  return (request, options = {}) => {
    const given = Object.entries(options).filter(
      ([, value]) => value && typeof value !== "function",
    );
    const key = JSON.stringify([scenarioHash(request), given.sort()]);
    const table = tables.get(key) ?? solve(request, options);
    tables.set(key, table);
    return table;
  };
}
