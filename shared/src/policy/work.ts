/** The one bound on a solve, which decides which extensions combine. */
import { createWorld, type World } from "#fleetmix/model";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { FleetmixError, type Problem } from "#fleetmix/scenario";
import { affordableResolution, MAX_HOLDINGS, MAX_WORK, monthsKept, workOf } from "#fleetmix/solver";
import type { SolveOptions } from "./types.ts";

function workIn(world: World): number {
  if (world.holdings.length > MAX_HOLDINGS) return Infinity;
  return workOf(world, affordableResolution(world, monthsKept(world)));
}

/** About how many times as long as the base case this request takes to solve. */
export function solveWork(
  { scenario }: ResolvedRequest,
  { draft, without = [] }: SolveOptions = {},
): number {
  const technologies = scenario.technologies.filter(({ id }) => !without.includes(id));
  return workIn(createWorld({ ...scenario, technologies })) / (draft ? 4 : 1);
}

function tooManyHoldings({ holdings }: World): Problem {
  const worn = holdings.filter((holding) => holding.worn).length;
  return {
    path: "scenario.technologies",
    message: `Technologies and worn conditions may number ${MAX_HOLDINGS} together, and these are ${holdings.length - worn} and ${worn}. Remove a technology or a worn condition.`,
  };
}

function tooMuchWork(world: World, work: number): Problem {
  const { horizon, demand, holdings } = world;
  const noisy = demand.shocks.length > 1;
  const longest = Math.floor((horizon * MAX_WORK) / work);
  const remedies = [
    ...(horizon < Infinity ? [`shorten horizonMonths to ${longest}`] : []),
    ...(noisy && work / demand.shocks.length <= MAX_WORK ? ["set demand.noise to 0"] : []),
    `remove a technology${holdings.some(({ worn }) => worn) ? " or a worn condition" : ""}`,
  ];
  return {
    path: horizon < Infinity ? "scenario.horizonMonths" : "scenario.demand.noise",
    message: `Together these need ${Math.ceil(work)} times the work of the base case, and the limit is ${MAX_WORK}. To fit, ${remedies.join(", or ")}.`,
  };
}

/** Throws `too-large`, saying what to reduce, if the request is past the bound. */
export function checkWork({ scenario }: ResolvedRequest): void {
  const world = createWorld(scenario);
  const work = workIn(world);
  if (work <= MAX_WORK) return;
  const problem = work === Infinity ? tooManyHoldings(world) : tooMuchWork(world, work);
  throw new FleetmixError("too-large", [problem]);
}
