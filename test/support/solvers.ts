import { answer } from "#fleetmix/policy";
import { createWorld } from "../../shared/src/model/world.ts";
import { encodeTable } from "../../shared/src/policy/table.ts";
import { canonicalScenario } from "../../shared/src/scenario/hash.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { solveFast } from "../../shared/src/solver/fast/solve.ts";
import { solvePlainly } from "../../shared/src/solver/reference/solve.ts";
import { setupFor } from "../../shared/src/solver/setup.ts";

/** `changes` alters the setup: its `resolution`, or its `maxYears`. */
function tableBy(solutionsOf) {
  return (request, { resolution = undefined, ...changes } = {}) => {
    const scenario = canonicalScenario(request);
    const startMonth = (scenario.startMonth ?? 1) - 1;
    const setup = setupFor(createWorld(scenario), { resolution, startMonth });
    return encodeTable({ scenario }, solutionsOf({ ...setup, ...changes }));
  };
}

export const solvers = {
  reference: tableBy((setup) => [solvePlainly(setup)]),
  fast: tableBy(solveFast),
};

/** Solves once, and returns a function that answers any state. */
export function answersOf(scenario, solve = solvers.fast, start = {}) {
  const table = solve(resolveRequest({ scenario, state: start }));
  return (state = {}) => answer(table, resolveRequest({ scenario, state: { ...start, ...state } }));
}

/** The fuel price can never move, which leaves one price to solve for. */
export function atConstantPrice(scenario, price) {
  const fuelPrice = { reference: price, longRun: price, min: price, max: price };
  return { ...scenario, fuelPrice: { ...scenario.fuelPrice, ...fuelPrice, volatility: 0 } };
}
