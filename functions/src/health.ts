import { TABLE_FORMAT } from "#fleetmix/policy";
import { SOLVER_VERSION } from "#fleetmix/scenario";
import manifest from "../../package.json" with { type: "json" };
import { LIMITS } from "./limits.ts";

export function health(): Record<string, unknown> {
  return {
    status: "ok",
    version: manifest.version,
    solverVersion: SOLVER_VERSION,
    tableFormat: TABLE_FORMAT,
    limits: LIMITS,
  };
}
