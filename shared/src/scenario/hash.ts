import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { priceBounds } from "./derived.ts";
import { isFields, mapValues } from "./inputs.ts";
import { inDateOrder } from "./schedule.ts";
import type { ResolvedRequest, Scenario } from "./types.ts";

/** Part of every hash. Raise it with any change that alters a table's values. */
export const SOLVER_VERSION = 2;

/** Everything that a table depends on, and nothing else: no names, no labels. */
export interface CanonicalScenario extends Scenario {
  /** The month that a finite horizon or dated changes count from, and the changes' year. */
  startMonth?: number;
  startYear?: number;
}

function withSortedKeys<T>(value: T): T {
  if (Array.isArray(value)) return value.map(withSortedKeys) as T;
  if (!isFields(value)) return value;
  const keys = Object.keys(value).filter((key) => key !== "display" && value[key] !== undefined);
  return Object.fromEntries(keys.sort().map((key) => [key, withSortedKeys(value[key])])) as T;
}

/**
 * The whole scenario less its labels and defaults, in a fixed order. It names no input, so none can
 * be left out.
 */
export function canonicalScenario(request: ResolvedRequest): CanonicalScenario {
  const { scenario, state } = mapValues(request, (value, field, input) =>
    value === field.default && !input.startsWith("changes.") ? undefined : value,
  );
  const isDated = Boolean(scenario.changes?.length);
  return withSortedKeys({
    ...scenario,
    technologies: scenario.technologies
      .map((technology) => ({ ...technology, name: technology.id }))
      .sort((a, b) => (a.id < b.id ? -1 : 1)),
    fuelPrice: { ...scenario.fuelPrice, ...priceBounds(scenario.fuelPrice) },
    changes: isDated ? inDateOrder(scenario.changes) : undefined,
    startMonth: isDated || scenario.horizonMonths !== undefined ? state.month : undefined,
    startYear: isDated ? state.year : undefined,
  });
}

/** 32 hexadecimal digits for any JSON value, under this solver version. */
export function hashOf(value: unknown): string {
  const digest = sha256(utf8ToBytes(JSON.stringify([SOLVER_VERSION, value])));
  return bytesToHex(digest.subarray(0, 16));
}

export const HASH_PATTERN = /^[0-9a-f]{32}$/;

/** Names the table that answers this request. */
export function scenarioHash(request: ResolvedRequest): string {
  return hashOf(canonicalScenario(request));
}
