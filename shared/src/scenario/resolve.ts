import { awaitedTechnology, countOf, priceBounds } from "./derived.ts";
import { invalid } from "./error.ts";
import { type Fields, isFields } from "./inputs.ts";
import { DEFAULT_PRESET, findPreset } from "./presets/index.ts";
import { scenarioProblems, stateProblems } from "./rules.ts";
import { netPriceProblems } from "./schedule-rules.ts";
import { ID_RULE, requestSchema, scenarioSchema } from "./schema.ts";
import type { ById, PolicyRequest, ResolvedRequest, Scenario, State } from "./types.ts";
import { throwIfAny, validate } from "./validate.ts";

/** Objects merge field by field, lists replace, and `null` removes. */
function merge(base: unknown, overrides: Fields): Fields {
  const merged: Fields = isFields(base) ? { ...base } : {};
  for (const [key, value] of Object.entries(overrides)) {
    if (value === null) delete merged[key];
    else if (isFields(value)) merged[key] = merge(merged[key], value);
    else if (value !== undefined) merged[key] = value;
  }
  return merged;
}

function resolveState(scenario: Scenario, given: Partial<State>, preset?: State): State {
  const { min, max } = priceBounds(scenario.fuelPrice);
  const presetPrice = preset && preset.price >= min && preset.price <= max ? preset.price : null;
  const month = given.month ?? preset?.month ?? 1;
  const price = given.price ?? presetPrice ?? scenario.fuelPrice.reference;
  throwIfAny([...stateProblems(scenario, { ...given, month, price, fleet: given.fleet ?? {} })]);

  const counts = (from: ById | undefined, technologies = scenario.technologies): ById =>
    Object.fromEntries(technologies.map(({ id }) => [id, countOf(from, id)]));
  const state: State = { month, price, fleet: counts(given.fleet ?? preset?.fleet) };
  const wearing = scenario.technologies.filter(({ worn }) => worn);
  if (wearing.length > 0) state.wornFleet = counts(given.wornFleet, wearing);
  if (awaitedTechnology(scenario)) state.arrived = given.arrived ?? false;
  if (given.demand !== undefined) state.demand = given.demand;
  if (given.year !== undefined) state.year = given.year;
  throwIfAny([...netPriceProblems(scenario, state)]);
  return state;
}

/** The schema drops a "__proto__" key without a word, and vehicles must not vanish. */
function refuseHiddenIds(request: unknown): void {
  const state = isFields(request) ? request.state : undefined;
  for (const field of ["fleet", "wornFleet"]) {
    const counts = isFields(state) ? state[field] : undefined;
    if (isFields(counts) && Object.hasOwn(counts, "__proto__")) {
      throw invalid(`state.${field}.__proto__`, ID_RULE);
    }
  }
}

/** Applies the preset, fills in defaults and checks every rule, or throws a `FleetmixError`. */
export function resolveRequest(request: unknown = {}): ResolvedRequest {
  refuseHiddenIds(request);
  const input = validate(requestSchema, request) as PolicyRequest;
  const { preset: named, ...overrides } = input.scenario ?? {};
  const presetId = named ?? (Object.keys(overrides).length === 0 ? DEFAULT_PRESET : undefined);
  const preset = presetId === undefined ? undefined : findPreset(presetId);

  if (!preset && !overrides.technologies) {
    throw invalid(
      "scenario.preset",
      `Name a preset to start from, such as "${DEFAULT_PRESET}", or give the whole scenario, with its technologies.`,
    );
  }
  const whole = validate(scenarioSchema, merge(preset?.scenario, overrides), ["scenario"]);
  const scenario: Scenario = {
    ...whole,
    technologies: whole.technologies.map(({ id, name, ...rest }) => ({
      id,
      name: name?.trim() || id,
      ...rest,
    })),
  };
  throwIfAny([...scenarioProblems(scenario)]);
  return { scenario, state: resolveState(scenario, input.state ?? {}, preset?.state) };
}
