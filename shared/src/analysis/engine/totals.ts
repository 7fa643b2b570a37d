import type { Terms, Vector } from "#fleetmix/model";
import type { ById } from "#fleetmix/scenario";

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** A vector's entries by technology id, sound and worn together. */
export function byTechnology({ holdings }: Terms, vector: Vector): ById {
  const totals = new Map<string, number>();
  for (const [i, { id }] of holdings.entries()) totals.set(id, (totals.get(id) ?? 0) + vector[i]);
  return Object.fromEntries(totals);
}
