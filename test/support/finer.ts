/** The usual grids' answers against far finer ones', in percent, at states of every kind. */
import { situationOf } from "#fleetmix/model";
import { answer, solve } from "#fleetmix/policy";
import { resolveRequest } from "#fleetmix/scenario";
import { readersOf } from "../../shared/src/policy/policy.ts";
import { contentsOf } from "../../shared/src/policy/table.ts";
import { solvers } from "./solvers.ts";
import { states } from "./spread.ts";

/** By the number of holdings: how many times the steps. */
const FINER = [3, 3, 2, 1.5];

/** `start` is for a scenario whose table depends on its first month. */
export function againstFiner(scenario, start = {}) {
  const request = resolveRequest({ scenario, state: start });
  const table = solve(request);
  const [{ resolution: usual, holdings }] = contentsOf(table).solutions;
  const resolution = {
    steps: 4 * Math.min(100, Math.round((FINER[holdings.length - 1] * usual.steps) / 4)),
    priceNodes: usual.priceNodes + (holdings.length > 2 ? 4 : 16),
    tolerance: usual.tolerance / 3,
  };
  const { world, onSale: fine } = readersOf(
    solvers.fast(request, { resolution, maxYears: 40, memoryBytes: Infinity }),
  );
  const best = (situation) => fine.expectedCost(situation, fine.choose(situation, true));
  return states(scenario, 60).map((given) => {
    const found = answer(table, resolveRequest({ scenario, state: { ...given, ...start } }));
    const situation = situationOf(world, found.state);
    const empty = best({ ...situation, fleet: world.holdings.map(() => 0) });
    const cost = best(situation);
    const chosen = fine.expectedCost(
      situation,
      world.holdings.map(({ id }) => found.target[id]),
    );
    const percent = (amount) => (100 * amount) / Math.max(empty, Math.abs(cost));
    const error = percent(Math.abs(found.expectedCost - cost));
    return { error, regret: percent(chosen - cost), estimate: 100 * found.errorEstimate };
  });
}
