import { createWorld } from "#fleetmix/model";
import { answer } from "#fleetmix/policy";
import { canonicalScenario, resolveRequest } from "#fleetmix/scenario";
import { setupFor, solveFast } from "#fleetmix/solver";
import { tableOf } from "../../shared/src/policy/table.ts";
import { solvePlainly } from "../../shared/src/solver/reference/solve.ts";

/** Solves once, with no refinement. `changes` alters the setup: its `resolution`, or its `maxYears`. */
function tableBy(solutionsOf) {
  return (request, { resolution = {}, ...changes } = {}) => {
    const scenario = canonicalScenario(request);
    const [world, startMonth] = [createWorld(scenario), (scenario.startMonth ?? 1) - 1];
    const usual = setupFor(world, { startMonth }).resolution;
    const setup = setupFor(world, { resolution: { ...usual, ...resolution }, startMonth });
    return tableOf({ origin: { scenario }, solutions: solutionsOf({ ...setup, ...changes }) });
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
