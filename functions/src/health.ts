import { TABLE_FORMAT } from "#fleetmix/policy";
import { SOLVER_VERSION } from "#fleetmix/scenario";
import manifest from "../../package.json" with { type: "json" };
import { LIMITS, type Limits } from "./limits.ts";

export interface Health {
  /** The Worker runs. Its stores are not probed. */
  status: "ok";
  /** The release of fleetmix. */
  version: string;
  /** Rises when a change to the solver alters any table. */
  solverVersion: number;
  /** The version of a stored table's layout. */
  tableFormat: number;
  /** The limits in force. */
  limits: Limits;
}

export const HEALTH: Health = {
  status: "ok",
  version: manifest.version,
  solverVersion: SOLVER_VERSION,
  tableFormat: TABLE_FORMAT,
  limits: LIMITS,
};
