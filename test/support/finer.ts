/** The usual grids' answers against far finer ones', in percent, at states of every kind. */

import { answer, solve } from "#fleetmix/policy";
import { situationOf } from "../../shared/src/model/month.ts";
import { createWorld } from "../../shared/src/model/world.ts";
import { readersOf } from "../../shared/src/policy/policy.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { resolutionFor } from "../../shared/src/solver/resolution.ts";
import { solvers } from "./solvers.ts";
import { states } from "./spread.ts";

function finer(scenario) {
  const { evenSteps, wideSteps, priceNodes } = resolutionFor(createWorld(scenario));
  return {
    evenSteps: 3 * evenSteps,
    wideSteps: 3 * wideSteps,
    priceNodes: priceNodes + 24,
    tolerance: 3e-5,
  };
}

export function againstFiner(scenario, resolution = finer(scenario)) {
  const request = resolveRequest({ scenario });
  const table = solve(request);
  const { world, onSale: fine } = readersOf(
    solvers.fast(request, { resolution, memoryBytes: Infinity }),
  );
  const best = (situation) => fine.expectedCost(situation, fine.choose(situation, true));
  return states(scenario, 60).map((given) => {
    const found = answer(table, resolveRequest({ scenario, state: given }));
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
