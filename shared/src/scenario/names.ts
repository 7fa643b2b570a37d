/** Months and technologies by name, for messages in any layer. */
import type { Scenario } from "./types.ts";

export const MONTH_NAMES: readonly string[] =
  "January February March April May June July August September October November December".split(
    " ",
  );

/** "a, b and c". */
export function listOf(parts: readonly string[]): string {
  if (parts.length < 2) return parts.join("");
  return `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A name that two technologies share would not say which to buy. */
export function nameOf({ technologies }: Scenario, id: string): string {
  const name = technologies.find((one) => one.id === id)?.name ?? id;
  const shared = technologies.some((one) => one.id !== id && one.name === name);
  return shared ? `${name} (${id})` : name;
}
