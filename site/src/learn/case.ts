/** The Coca-Cola case, and variations on it. */

import type { ResolvedRequest } from "#fleetmix/scenario";
import { requestFromQuery } from "#fleetmix/scenario";
import { hashOf, type Tab } from "../analyses/place.ts";
import { searchOf } from "../calculator/link.ts";

type Options = Record<string, string | number>;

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

/** The calculator with that request, opened at one of its analyses if `tab` names one. */
export function linkTo(request: ResolvedRequest, tab?: Tab, options: Options = {}): string {
  const chosen = Object.fromEntries(Object.entries(options).map(([name, one]) => [name, `${one}`]));
  return `/${searchOf(request, PRESET)}${tab ? hashOf({ tab, chosen }) : ""}`;
}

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
