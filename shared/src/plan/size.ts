/** Refusals that must come before the schema reads a large request. */
import { excerpt, FleetmixError, isFields, validate } from "#fleetmix/scenario";
import { MAX_GROUPS, MAX_LISTED, vehicleSchema } from "./schema.ts";

/** No list or object but a group's vehicles comes near this many entries. */
const LONGEST_LIST = 1000;

function refuse(path: string, message: string): never {
  throw new FleetmixError("too-large", [{ path, message }]);
}

function refuseLongLists(value: unknown, path: string[]): void {
  if (typeof value !== "object" || value === null || path.length > 6) return;
  const keys = Array.isArray(value) && value.length > LONGEST_LIST ? value : Object.keys(value);
  if (keys.length > LONGEST_LIST)
    refuse(path.join("."), "Has far more entries than are allowed here.");
  for (const [key, entry] of Object.entries(value)) {
    if (key !== "vehicles" || path.length !== 2) refuseLongLists(entry, [...path, excerpt(key)]);
  }
}

/** The schema would read every entry, and word a fault for each, before it refused any. */
export function refuseEarly(request: unknown): void {
  const groups = isFields(request) && Array.isArray(request.groups) ? request.groups : [];
  if (groups.length > MAX_GROUPS) {
    refuse("groups", `Must be at most ${MAX_GROUPS} groups, not ${groups.length}. Merge some.`);
  }
  refuseLongLists(request, []);
  let listed = 0;
  for (const [index, group] of groups.entries()) {
    const vehicles: unknown[] = Array.isArray(group?.vehicles) ? group.vehicles : [];
    listed += vehicles.length;
    if (listed > MAX_LISTED) {
      refuse(
        `groups.${index}.vehicles`,
        `The groups may list at most ${MAX_LISTED.toLocaleString("en-US")} entries in all. Give equal vehicles as one entry with a count.`,
      );
    }
    if (vehicles.length < 100) continue;
    for (const [at, vehicle] of vehicles.entries()) {
      validate(vehicleSchema, vehicle, ["groups", `${index}`, "vehicles", `${at}`]);
    }
  }
}
