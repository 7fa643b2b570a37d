/** A saved plan: a request that names no preset, under a format and a version. */
import { FleetmixError, invalid, isFields, parseJson } from "#fleetmix/scenario";
import type { PlanRequest, ResolvedPlan } from "./request.ts";
import { resolvePlan } from "./resolve.ts";

const FORMAT = "fleetmix-plan";
/** Raise it only together with code that still reads every earlier version. */
const VERSION = 1;
export const MAX_SAVED_PLAN_BYTES = 30_000_000;

export interface SavedPlan {
  request: ResolvedPlan;
  /** The planner page's own work: its list, corrections and settings. No number is planned from it. */
  page?: unknown;
}

export function savePlan(request: PlanRequest, page?: unknown): string {
  const saved = { format: FORMAT, version: VERSION, request: resolvePlan(request), page };
  return `${JSON.stringify(saved)}\n`;
}

/** Resolves a saved plan's JSON, or a plain request. */
export function resolveSavedPlan(value: unknown): SavedPlan {
  if (!isFields(value) || !Object.hasOwn(value, "format")) return { request: resolvePlan(value) };
  const { format, version, request, page } = value;
  if (format !== FORMAT) {
    const hint = format === "fleetmix-scenario" ? " This is a scenario from the calculator." : "";
    throw invalid("format", `Must be "${FORMAT}", or left out.${hint}`);
  }
  if (version !== VERSION) {
    const isLater = typeof version === "number" && version > VERSION;
    const remedy = isLater ? " A later fleetmix saved this file: open it with that one." : "";
    throw invalid("version", `Must be the number ${VERSION}.${remedy}`);
  }
  if (!isFields(request)) throw invalid("request", "Required in a saved plan.");
  return { request: resolvePlan(request), page };
}

/** Reads a saved plan or a plain request, or throws a `FleetmixError`. */
export function loadPlan(input: Uint8Array | string): SavedPlan {
  if (input.length <= MAX_SAVED_PLAN_BYTES) return resolveSavedPlan(parseJson(input));
  const message = "A plan's file must be at most 30 MB. Is this the right file?";
  throw new FleetmixError("too-large", [{ path: "", message }]);
}
