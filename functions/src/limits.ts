/** The API's stated limits. Each number's range, and one solve's size, are the library's. */
export interface Limits {
  /** The largest body. */
  bodyBytes: number;
  /** The largest body of `/plan`. */
  planBodyBytes: number;
  /** The most values in that body, counted by its commas and opening brackets. */
  planBodyValues: number;
  /** The longest query, in characters. */
  queryLength: number;
  /** The deepest JSON. */
  nesting: number;
  /** The most work in one request. A unit is about 80 ms of processor time. */
  work: number;
  /** The work that one token of the rate limit pays for. */
  workPerToken: number;
  /** Tokens for each client in a period. */
  tokens: number;
  /** That period. */
  tokenPeriodSeconds: number;
}

export const LIMITS: Limits = {
  bodyBytes: 65_536,
  planBodyBytes: 4 * 2 ** 20,
  planBodyValues: 300_000,
  queryLength: 8_192,
  nesting: 8,
  // It must fit a Durable Object's 30 s of CPU, also where a unit takes twice as long as usual.
  work: 150,
  workPerToken: 10,
  // These two restate `[[ratelimits]]` in `wrangler.toml`, which enforces them.
  tokens: 120,
  tokenPeriodSeconds: 60,
};

export const KV_EXPIRY_SECONDS = 7 * 24 * 3600;

/** The entries that an isolate keeps in memory. Most of its 128 MB is left to a solve. */
export const MEMORY_BYTES = 16 * 2 ** 20;

/**
 * In the front Worker, reading and checking a larger entry would not fit the free plan's 10 ms.
 * The base case's table is smaller, and any of three technologies is larger.
 */
export const FRONT_MAX_BYTES = 600_000;
