/** The Coca-Cola case, and variations on it. */

import type { ResolvedRequest } from "#fleetmix/scenario";
import { requestFromQuery } from "#fleetmix/scenario";
import { searchOf } from "../calculator/link.ts";

const PRESET = "cce-2013";

/** July, no trucks. */
export const BASE = requestFromQuery([["preset", PRESET]]);

/** `from`, with changes under their query names. */
export function changed(changes: Record<string, string | number>, from = BASE): ResolvedRequest {
  return requestFromQuery(
    Object.entries(changes).map(([name, value]) => [name, String(value)]),
    from,
  );
}

/** The calculator with that request, opened at one of its analyses if `analysis` names one. */
export const linkTo = (request: ResolvedRequest, analysis?: string): string =>
  `/${searchOf(request, PRESET)}${analysis ? `#${analysis}` : ""}`;

/** The item whose `key` is `value`. A page that quotes a missing one must not build. */
export function pick<Item, Key extends keyof Item>(
  items: readonly Item[],
  key: Key,
  value: Item[Key],
): Item {
  const item = items.find((one) => one[key] === value);
  if (!item) throw new Error(`Nothing was computed for ${String(key)} = ${value}.`);
  return item;
}

export const DIESEL = pick(BASE.scenario.technologies, "id", "diesel");
export const HYBRID = pick(BASE.scenario.technologies, "id", "hev");
