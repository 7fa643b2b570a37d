/** A saved scenario: a whole request that names no preset, under a format and a version. */
import { FleetmixError, invalid } from "./error.ts";
import { type Fields, isFields } from "./inputs.ts";
import { parseJson } from "./json.ts";
import { PRESETS } from "./presets/index.ts";
import { resolveRequest } from "./resolve.ts";
import type { ResolvedRequest } from "./types.ts";

const FORMAT = "fleetmix-scenario";
/** Raise it only together with code that still reads every earlier version. */
const VERSION = 1;
export const MAX_SAVED_BYTES = 1_000_000;

/** `basedOn` is the preset that the user began from. No number is ever read from it. */
export function savedForm({ scenario, state }: ResolvedRequest, basedOn?: string): Fields {
  return { format: FORMAT, version: VERSION, basedOn, scenario, state };
}

export function saveRequest(request: ResolvedRequest, basedOn?: string): string {
  return `${JSON.stringify(savedForm(request, basedOn), null, 2)}\n`;
}

/** A scenario file's JSON, not yet checked. */
export function parseSaved(input: Uint8Array | string): unknown {
  if (input.length <= MAX_SAVED_BYTES) return parseJson(input);
  const message = "A scenario file must be at most 1 MB. Is this the right file?";
  throw new FleetmixError("too-large", [{ path: "", message }]);
}

/** The request inside a saved scenario. Any other value comes back as it is. */
export function unwrapSaved(value: unknown): unknown {
  if (!isFields(value) || !Object.hasOwn(value, "format")) return value;
  const { format, version, basedOn: _, ...request } = value;
  if (format !== FORMAT) throw invalid("format", `Must be "${FORMAT}", or left out.`);
  if (version !== VERSION) {
    const isLater = typeof version === "number" && version > VERSION;
    const remedy = isLater ? " A later fleetmix saved this file: open it with that one." : "";
    throw invalid("version", `Must be the number ${VERSION}.${remedy}`);
  }
  // A plain request may leave the scenario to the base case; a saved one has then lost it.
  if (!isFields(request.scenario)) throw invalid("scenario", "Required in a saved scenario.");
  return request;
}

/** Resolves a saved scenario's JSON, or a plain request. */
export function resolveSaved(value: unknown): ResolvedRequest {
  return resolveRequest(unwrapSaved(value));
}

export interface Loaded {
  request: ResolvedRequest;
  /** The preset that the file began from, where it names one that exists. */
  presetId: string | undefined;
}

/** Reads a saved scenario or a plain request, or throws a `FleetmixError`. */
export function loadSaved(input: Uint8Array | string): Loaded {
  const value = parseSaved(input);
  const request = resolveSaved(value);
  const { basedOn, scenario } = isFields(value) ? value : { basedOn: undefined, scenario: {} };
  const named = basedOn ?? (isFields(scenario) ? scenario.preset : undefined);
  return { request, presetId: PRESETS.find(({ id }) => id === named)?.id };
}

export function loadRequest(input: Uint8Array | string): ResolvedRequest {
  return loadSaved(input).request;
}
