/** What may be solved: the extensions that combine, and the one bound on a solve's work. */
import { createWorld, type World } from "#fleetmix/model";
import {
  type CanonicalScenario,
  canonicalScenario,
  FleetmixError,
  invalid,
  type Problem,
  type ResolvedRequest,
} from "#fleetmix/scenario";
import {
  MAX_HOLDINGS,
  MAX_WORK,
  type Setup,
  type SetupOptions,
  setupFor,
  workOf,
} from "#fleetmix/solver";
import type { SolveOptions } from "./types.ts";

function tooManyHoldings({ holdings }: World): Problem {
  const worn = holdings.filter((holding) => holding.worn).length;
  return {
    path: "scenario.technologies",
    message: `Technologies and worn conditions may number ${MAX_HOLDINGS} together, and these are ${holdings.length - worn} and ${worn}. Remove a technology or a worn condition.`,
  };
}

function checkCombination(world: World): void {
  const { holdings, changeMonths } = world;
  if (holdings.length > MAX_HOLDINGS)
    throw new FleetmixError("too-large", [tooManyHoldings(world)]);
  const other = holdings.find(({ worn, awaited }) => worn || awaited);
  if (changeMonths === 0 || !other) return;
  const field = `technologies.${other.id}.${other.worn ? "worn" : "arrivalChancePerMonth"}`;
  throw invalid(
    "scenario.changes",
    `Dated changes do not combine with ${field}. Remove one of the two. They do combine with up to four technologies, demand.noise and horizonMonths.`,
  );
}

/** The solver's options for a scenario. Throws if its extensions do not combine. */
export function setupOptionsFor(
  world: World,
  { startMonth = 1 }: CanonicalScenario,
  { without = [], everyMonth, draft, fine }: SolveOptions,
): SetupOptions {
  checkCombination(world);
  const among = [...world.holdings.keys()].filter((i) => !without.includes(world.holdings[i].id));
  return { startMonth: startMonth - 1, among, keepFrom: everyMonth ? 0 : undefined, draft, fine };
}

/** The most months that fit the bound: of the horizon, or else until the last dated change. */
function monthsThatFit(setup: Setup): number {
  const { world, years } = setup;
  if (world.horizon < Infinity) return Math.floor((world.horizon * MAX_WORK) / workOf(setup));
  const fitting = years.findIndex(
    (_, first) => workOf({ ...setup, years: years.slice(first) }) <= MAX_WORK,
  );
  return fitting < 0 ? 0 : 12 * (years.length - 1 - fitting);
}

function tooMuchWork(setup: Setup, work: number): Problem {
  const { horizon, changeMonths, demand, holdings } = setup.world;
  const noisy = demand.shocks.length > 1;
  const months = monthsThatFit(setup);
  const ends = horizon < Infinity;
  const remedies = [
    ends && `shorten horizonMonths to ${months}`,
    !ends && months > 0 && `end the dated changes within ${months} months`,
    noisy && work / demand.shocks.length <= MAX_WORK && "set demand.noise to 0",
    `remove a technology${holdings.some(({ worn }) => worn) ? " or a worn condition" : ""}`,
  ].filter(Boolean);
  return {
    path: `scenario.${ends ? "horizonMonths" : changeMonths > 0 ? "changes" : "demand.noise"}`,
    message: `Together these need ${Math.ceil(work)} units of work, and the limit for one solve is ${MAX_WORK}. To fit, ${remedies.join(", or ")}.`,
  };
}

/** Throws `too-large`, saying what to reduce, if the setup is past the bound. */
export function checkSetup(setup: Setup): void {
  const work = workOf(setup);
  if (work > MAX_WORK) throw new FleetmixError("too-large", [tooMuchWork(setup, work)]);
}

function setupOf(request: ResolvedRequest, options: SolveOptions): Setup {
  const scenario = canonicalScenario(request);
  const world = createWorld(scenario, options.buyOnly);
  return setupFor(world, setupOptionsFor(world, scenario, options));
}

/** The work that a solve usually takes, in units of about 70 ms. `onWork` counts what it does take. */
export function solveWork(request: ResolvedRequest, options: SolveOptions = {}): number {
  return workOf(setupOf(request, options));
}

/** Throws as `solve` would for a request that it refuses, and solves nothing. */
export function checkWork(request: ResolvedRequest): void {
  checkSetup(setupOf(request, {}));
}
