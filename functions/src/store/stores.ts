/** The places where an entry may be. Any of them may fail, hang or hold rubbish. */
import { LRUCache } from "lru-cache";
import { FleetmixError } from "#fleetmix/scenario";
import type { Env } from "../env.ts";
import { KV_EXPIRY_SECONDS, MEMORY_BYTES } from "../limits.ts";
import { log, logFault } from "../log.ts";
import { assetPath } from "../tasks/task.ts";
import type { Entry, Store } from "./types.ts";

const TIMEOUT_MS = 3000;

/** One for the isolate. It holds finished bytes only: a promise shared by requests can hang. */
export const memory = new LRUCache<string, Entry>({
  maxSize: MEMORY_BYTES,
  // The bookkeeping of a small entry outweighs its bytes.
  sizeCalculation: ({ bytes }) => bytes.length + 1024,
});

/** The result, or nothing if the store fails or is slow: solving again is always possible. */
export async function attempt<T>(part: string, action: () => Promise<T>): Promise<T | undefined> {
  let timer: ReturnType<typeof setTimeout> | null = null;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new DOMException("", "TimeoutError")), TIMEOUT_MS);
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

/** The sizes of the assets read so far. Their responses need not state a length. */
const assetSizes = new Map<string, number>();

/** Memory, the assets and KV, nearest first. Entries over `maxBytes` are passed over. */
export function sharedStores(env: Env, maxBytes = Infinity): [Store, Store, Store] {
  const fitting = (entry?: Entry): Entry | undefined =>
    entry && entry.bytes.length <= maxBytes ? entry : undefined;
  const fromMemory = async (key: string): Promise<Entry | undefined> => fitting(memory.get(key));
  const fromAssets = async (key: string): Promise<Entry | undefined> => {
    if ((assetSizes.get(key) ?? 0) > maxBytes) return undefined;
    const response = await env.ASSETS.fetch(`https://assets.invalid${assetPath(key)}`);
    const bytes = await response.bytes();
    if (!response.ok) return undefined;
    assetSizes.set(key, bytes.length);
    return fitting({ bytes, source: "precomputed" });
  };
  const fromKv = async (key: string): Promise<Entry | undefined> => {
    const { value, metadata } = await env.CACHE.getWithMetadata<{ bytes?: number }>(key, "stream");
    if (value && (metadata?.bytes ?? 0) <= maxBytes) {
      return { bytes: await new Response(value).bytes(), source: "cache" };
    }
    await value?.cancel();
    return undefined;
  };
  return [
    { name: "memory", read: fromMemory },
    { name: "assets", read: fromAssets },
    { name: "kv", read: fromKv },
  ];
}

export async function writeToKv(env: Env, key: string, bytes: Uint8Array): Promise<void> {
  const options = { expirationTtl: KV_EXPIRY_SECONDS, metadata: { bytes: bytes.length } };
  await attempt("kv-write", () => env.CACHE.put(key, bytes, options));
}

interface Search<T> {
  found?: Entry & { value: T };
  /** KV holds something under the key that is of no use. */
  kvDamaged: boolean;
}

/** The first entry that `open` accepts. */
export async function search<T>(
  stores: Store[],
  key: string,
  open: (bytes: Uint8Array) => T | Promise<T>,
): Promise<Search<T>> {
  let kvDamaged = false;
  for (const store of stores) {
    const entry = await attempt(`${store.name}-read`, () => store.read(key));
    if (!entry) continue;
    try {
      const value = await open(entry.bytes);
      memory.set(key, entry);
      return { found: { ...entry, value }, kvDamaged };
    } catch (error) {
      if (!(error instanceof FleetmixError && error.code === "bad-table")) throw error;
      log("damaged-entry", { store: store.name });
      kvDamaged ||= store.name === "kv";
    }
  }
  return { kvDamaged };
}
