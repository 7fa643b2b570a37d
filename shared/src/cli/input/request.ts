/** A request from a file, flags, or both. */

import type { ById, ResolvedRequest, State } from "#fleetmix/scenario";
import {
  invalid,
  isFields,
  MAX_SAVED_BYTES,
  parseSaved,
  requestFromQuery,
  resolveRequest,
  unwrapSaved,
} from "#fleetmix/scenario";
import type { Context, Override } from "../context.ts";

/** A file's JSON, not yet checked. With no file, the empty request. */
export async function readJson({ read }: Context, file: string | undefined): Promise<unknown> {
  return file === undefined ? {} : parseSaved(await read(file, MAX_SAVED_BYTES));
}

function withPreset(request: unknown, preset: string): unknown {
  if (!isFields(request) || !isFields(request.scenario ?? {})) return request;
  const scenario = isFields(request.scenario) ? request.scenario : {};
  if (scenario.technologies !== undefined && scenario.preset === undefined) {
    throw invalid("preset", "Must be left out: the request has a scenario of its own.");
  }
  return { ...request, scenario: { ...scenario, preset } };
}

/** A request with dated changes is refused without a year, so that flag cannot wait for the rest. */
function withYear(request: unknown, overrides: Override[]): unknown {
  const year = overrides.findLast(([name]) => name === "year")?.[1];
  if (!/^\d+$/.test(year ?? "") || !isFields(request) || !isFields(request.state ?? {}))
    return request;
  return { ...request, state: { ...Object(request.state), year: Number(year) } };
}

/** What was only filled in must give way when overrides change the technologies or the prices. */
function givenState(request: unknown, { fleet, wornFleet, price, ...rest }: State): Partial<State> {
  const held = (counts: ById = {}): ById =>
    Object.fromEntries(Object.entries(counts).filter(([, count]) => count > 0));
  const { scenario, state } = isFields(request) ? request : { scenario: {}, state: {} };
  const ownScenario = isFields(scenario) && scenario.technologies && !scenario.preset;
  const followsReference = ownScenario && !(isFields(state) && "price" in state);
  return {
    ...rest,
    fleet: held(fleet),
    wornFleet: held(wornFleet),
    ...(!followsReference && { price }),
  };
}

/** As if the overrides had been written into the request. */
export function overridden(json: unknown, overrides: Override[]): ResolvedRequest {
  const given = unwrapSaved(json);
  if (isFields(given) && Object.keys(given).length === 0) return requestFromQuery(overrides);
  const preset = overrides.findLast(([name]) => name === "preset")?.[1];
  const request = withYear(preset === undefined ? given : withPreset(given, preset), overrides);
  const { scenario, state } = resolveRequest(request);
  const changes = overrides.filter(([name]) => name !== "preset");
  if (changes.length === 0) return { scenario, state };
  return requestFromQuery(changes, { scenario, state: givenState(request, state) as State });
}

export async function readRequest(context: Context, file?: string): Promise<ResolvedRequest> {
  return overridden(await readJson(context, file), context.overrides);
}
