/** The places where an entry may be. Any of them may fail, hang or hold rubbish. */
import { FleetmixError } from "#fleetmix/scenario";
import type { Env } from "../env.ts";
import { KV_EXPIRY_SECONDS } from "../limits.ts";
import { log, logFault } from "../log.ts";
import { assetPath, type Source } from "../tasks/task.ts";
import { type Entry, recent } from "./recent.ts";

const PATIENCE_MS = 3000;

export interface Shelf {
  name: "memory" | "assets" | "kv" | "copies";
  read(key: string): Promise<Entry | undefined>;
}

/** The result, or nothing if the store fails or is slow: solving again is always possible. */
async function attempt<T>(part: string, action: () => Promise<T>): Promise<T | undefined> {
  let timer: ReturnType<typeof setTimeout> | null = null;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new DOMException("", "TimeoutError")), PATIENCE_MS);
  });
  try {
    return await Promise.race([action(), late]);
  } catch (error) {
    logFault(part, error);
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

async function entryOf(
  body: ReadableStream | null,
  wanted: boolean,
  source: Source,
): Promise<Entry | undefined> {
  if (body && wanted) return { bytes: await new Response(body).bytes(), source };
  await body?.cancel();
  return undefined;
}

/** Memory, the assets and KV, nearest first. Entries over `maxBytes` are passed over unread. */
export function sharedShelves(env: Env, maxBytes = Infinity): [Shelf, Shelf, Shelf] {
  const fromMemory = async (key: string): Promise<Entry | undefined> => {
    const entry = recent.get(key);
    return entry && entry.bytes.length <= maxBytes ? entry : undefined;
  };
  const fromAssets = async (key: string): Promise<Entry | undefined> => {
    const { ok, headers, body } = await env.ASSETS.fetch(`https://assets.invalid${assetPath(key)}`);
    return entryOf(body, ok && Number(headers.get("Content-Length")) <= maxBytes, "precomputed");
  };
  const fromKv = async (key: string): Promise<Entry | undefined> => {
    const { value, metadata } = await env.CACHE.getWithMetadata<{ bytes?: number }>(key, "stream");
    return entryOf(value, (metadata?.bytes ?? 0) <= maxBytes, "cache");
  };
  return [
    { name: "memory", read: fromMemory },
    { name: "assets", read: fromAssets },
    { name: "kv", read: fromKv },
  ];
}

export async function publish(env: Env, key: string, bytes: Uint8Array): Promise<void> {
  const options = { expirationTtl: KV_EXPIRY_SECONDS, metadata: { bytes: bytes.length } };
  await attempt("kv-write", () => env.CACHE.put(key, bytes, options));
}

export interface Search<T> {
  found?: Entry & { value: T };
  /** KV holds something under the key that is of no use. */
  kvDamaged: boolean;
}

/** The first entry that `open` accepts. */
export async function search<T>(
  shelves: Shelf[],
  key: string,
  open: (bytes: Uint8Array) => T | Promise<T>,
): Promise<Search<T>> {
  let kvDamaged = false;
  for (const shelf of shelves) {
    const entry = await attempt(`${shelf.name}-read`, () => shelf.read(key));
    if (!entry) continue;
    try {
      const value = await open(entry.bytes);
      recent.set(key, entry);
      return { found: { ...entry, value }, kvDamaged };
    } catch (error) {
      if (!(error instanceof FleetmixError && error.code === "bad-table")) throw error;
      log("damaged-entry", { shelf: shelf.name });
      kvDamaged ||= shelf.name === "kv";
    }
  }
  return { kvDamaged };
}
