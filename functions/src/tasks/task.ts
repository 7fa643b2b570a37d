import type { PolicyTable } from "#fleetmix/policy";

export type Source = "precomputed" | "cache" | "solved";

/** What cold work may ask of the place where it runs. */
export interface Workshop {
  /** The stored table of the task's scenario, if there is one. */
  storedTable(): Promise<PolicyTable | undefined>;
  /** Hands over that table, where it was solved on the way to something else. */
  keepTable(table: PolicyTable): void;
}

/**
 * How one question is answered: from a stored entry, which is made first if need be. The build,
 * the front Worker and the Durable Object all run the same task, so their replies are the same.
 */
export interface Task {
  /** Names the Durable Object. */
  scenarioHash: string;
  /** Names the entry among the assets, in KV and in the Durable Object. */
  key: string;
  /**
   * What making the entry costs, in solves of the base case; at 0 it is not rate limited. Throws
   * past the limit. Only the Durable Object asks: counting a long sweep takes milliseconds.
   */
  work(): number;
  /** The entry only rearranges a stored table: it is no solve, and not worth a KV write. */
  derived?: boolean;
  /** The entry. It holds no display names. */
  make(workshop: Workshop): Promise<Uint8Array>;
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
