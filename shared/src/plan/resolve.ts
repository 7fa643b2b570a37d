/** Checks a plan's request and fills in its defaults. */
import {
  displayOf,
  excerpt,
  FleetmixError,
  invalid,
  isFields,
  type Problem,
  resolveRequest,
  type Scenario,
  type Technology,
  throwIfAny,
  validate,
} from "#fleetmix/scenario";
import type { Life, PlanGroup, PlanRequest, ResolvedGroup, ResolvedPlan } from "./request.ts";
import { MAX_CYCLE_YEARS, planRequestSchema } from "./schema.ts";
import { refuseEarly } from "./size.ts";

/** Adding 0 turns -0 into 0, and the margin keeps 1 / 0.08 from falling short of 12.5. */
export const roundHalfUp = (value: number): number => Math.floor(value + 0.5 + 1e-9) + 0;

function lifeOf(scenario: Scenario, technology: Technology, given: Partial<Life> = {}): Life {
  const cycle = roundHalfUp(1 / (technology.ageingPerYear + technology.wearPerYear));
  const lowestPrice = Math.min(...scenario.technologies.map((one) => one.purchasePrice));
  return {
    years: given.years ?? Math.max(1, Math.min(MAX_CYCLE_YEARS, cycle)),
    minAge: given.minAge,
    maxAge: given.maxAge,
    overdueCostPerMonth: given.overdueCostPerMonth ?? 0.02 * technology.purchasePrice,
    upkeepRisePerYear: given.upkeepRisePerYear ?? 0.0004 * lowestPrice,
    resaleDropPerYear: given.resaleDropPerYear ?? 0.17,
    leadTimeMonths: given.leadTimeMonths ?? 0,
    forSale: given.forSale ?? true,
    zeroEmission: given.zeroEmission ?? technology.fuelPerMonth === 0,
  };
}

function* unplannable({ technologies, demand, horizonMonths }: Scenario): Generator<Problem> {
  const refusal = (field: string, instead: string): Problem => ({
    path: `scenario.${field}`,
    message: `A plan does not take this field: ${instead}.`,
  });
  for (const [index, { worn, arrivalChancePerMonth }] of technologies.entries()) {
    const at = `technologies.${index}`;
    if (worn)
      yield refusal(`${at}.worn`, "use lives.upkeepRisePerYear for costs that grow with age");
    if (arrivalChancePerMonth !== undefined) {
      yield refusal(
        `${at}.arrivalChancePerMonth`,
        "use lives.leadTimeMonths for one that comes later",
      );
    }
  }
  if (demand.noise) yield refusal("demand.noise", "count spare vehicles in the demand");
  if (horizonMonths !== undefined) yield refusal("horizonMonths", "set years beside start");
}

function* groupProblems(group: PlanGroup, scenario: Scenario): Generator<Problem> {
  yield* unplannable(scenario);
  const ids = scenario.technologies.map(({ id }) => id);
  const unknown = `Unknown technology. The group's scenario has: ${ids.join(", ")}.`;
  for (const [id, { minAge = 0, maxAge = Infinity }] of Object.entries(group.lives ?? {})) {
    if (!ids.includes(id)) yield { path: `lives.${excerpt(id)}`, message: unknown };
    else if (minAge > maxAge) {
      yield { path: `lives.${id}.minAge`, message: `Must be at most maxAge (${maxAge}).` };
    }
  }
  for (const [index, { technology }] of (group.vehicles ?? []).entries()) {
    if (!ids.includes(technology)) yield { path: `vehicles.${index}.technology`, message: unknown };
  }
}

function resolveGroup(group: PlanGroup, start: string): ResolvedGroup {
  const [year, month] = start.split("-").map(Number);
  const { scenario, state } = resolveRequest({
    scenario: group.scenario,
    state: { year, month, price: group.price },
  });
  throwIfAny([...groupProblems(group, scenario)]);
  const given = new Map(Object.entries(group.lives ?? {}));
  return {
    ...group,
    name: group.name?.trim() || group.id,
    scenario,
    price: state.price,
    vehicles: (group.vehicles ?? []).map((vehicle) => ({
      ...vehicle,
      age: roundHalfUp(vehicle.age),
      count: vehicle.count ?? 1,
    })),
    lives: Object.fromEntries(
      scenario.technologies.map((one) => [one.id, lifeOf(scenario, one, given.get(one.id))]),
    ),
  };
}

function* differences(groups: ResolvedGroup[]): Generator<Problem> {
  const [{ scenario: first }] = groups;
  for (const [index, { id, scenario }] of groups.entries()) {
    const at = `groups.${index}`;
    if (groups.findIndex((other) => other.id === id) < index) {
      yield { path: `${at}.id`, message: `Must be unique: "${id}" is used twice.` };
    }
    if (scenario.discountRate !== first.discountRate) {
      const message = `Must be the same in every group: the first has ${first.discountRate}.`;
      yield { path: `${at}.scenario.discountRate`, message };
    }
    if (displayOf(scenario).currency !== displayOf(first).currency) {
      const message = `Must be the same in every group: the first has "${displayOf(first).currency}".`;
      yield { path: `${at}.scenario.display.currency`, message };
    }
  }
}

/** Applies presets, fills in defaults and checks every rule, or throws a `FleetmixError`. */
export function resolvePlan(request: unknown): ResolvedPlan {
  refuseEarly(request);
  if (isFields(request) && "scenario" in request && !("groups" in request)) {
    throw invalid("groups", 'Required: a plan takes {"start", "groups": [{"id", "scenario"}]}.');
  }
  const input = validate(planRequestSchema, request) as PlanRequest;
  const { start, years = 10, limits = {}, include = {} } = input;
  const groups = input.groups.map((group, index) => {
    try {
      return resolveGroup(group, start);
    } catch (error) {
      if (!(error instanceof FleetmixError)) throw error;
      const errors = error.errors.map(({ path, message }) => ({
        path: `groups.${index}.${path.replace(/^state\./, "")}`,
        message,
      }));
      throw new FleetmixError(error.code, errors);
    }
  });
  throwIfAny([...differences(groups)]);
  return { start, years, groups, limits, include };
}
