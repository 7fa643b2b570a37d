import type { Highs } from "highs";
import type { PolicyTable } from "#fleetmix/policy";

/** What making an entry may ask of the place where it runs. */
export interface Resources {
  /** A policy table, if it is stored anywhere. */
  findTable(scenarioHash: string): Promise<PolicyTable | undefined>;
  /** Takes a table that was solved on the way to something else. */
  keepTable(table: PolicyTable): Promise<void>;
  loadHighs(): Promise<Highs>;
}

/**
 * How one question is answered: from a stored entry, which is made first if need be. The build,
 * the front Worker and the Durable Object all run the same task, so their replies are the same.
 */
export interface Task {
  /** Names the entry in every store, and the Durable Object that makes it. */
  key: string;
  /**
   * An estimate of the work of making the entry; at 0 it is not rate limited. Throws past the
   * limit. Only the Durable Object asks: counting a long sweep takes milliseconds.
   */
  work(): number;
  /** The entry only rearranges a stored table: it is no solve, and not worth a KV write. */
  derived?: boolean;
  /** Even the reply is too much work for the front Worker. */
  slowReply?: boolean;
  /** The entry. It holds no display names. */
  make(resources: Resources): Promise<Uint8Array>;
  /** The response's body. Throws `bad-table` if the entry is damaged, outdated or another's. */
  reply(entry: Uint8Array): Promise<Uint8Array>;
}

export function tableKey(scenarioHash: string): string {
  return `table/${scenarioHash}`;
}

/** Where the build puts an entry, below the site's root. */
export function assetPath(key: string): string {
  return `/precomputed/${key}.bin`;
}

/** JSON would write NaN as null, which a caller could take for an answer. */
export function jsonBytes(value: unknown): Uint8Array {
  const text = JSON.stringify(value, (_, part: unknown) => {
    if (typeof part === "number" && !Number.isFinite(part)) throw new RangeError("Not finite.");
    return part;
  });
  return new TextEncoder().encode(`${text}\n`);
}
