/** A Durable Object's own copy of its entry. It bridges the time that KV needs to catch up. */
import { logFault } from "../log.ts";
import type { Entry, Store } from "./types.ts";

/** KV remembers a miss for a minute; the rest is margin. */
const KEEP_MS = 10 * 60_000;
/** A value holds 2 MB at most. */
const PART_BYTES = 1_000_000;

export class ObjectCopy implements Store {
  readonly name = "object";
  readonly #storage: DurableObjectStorage;

  constructor(storage: DurableObjectStorage) {
    this.#storage = storage;
  }

  async read(): Promise<Entry | undefined> {
    const { kv } = this.#storage;
    const size = kv.get<number>("size");
    if (size === undefined) return undefined;
    const bytes = new Uint8Array(size);
    for (let start = 0; start < size; start += PART_BYTES) {
      bytes.set(kv.get<Uint8Array>(`${start}`) ?? [], start);
    }
    return { bytes, source: "cache" };
  }

  /** Never throws: an answer does not depend on being kept. The alarm is for deleting the copy. */
  async write(bytes: Uint8Array): Promise<void> {
    const { kv } = this.#storage;
    try {
      this.#storage.transactionSync(() => {
        kv.put("size", bytes.length);
        for (let start = 0; start < bytes.length; start += PART_BYTES) {
          kv.put(`${start}`, bytes.slice(start, start + PART_BYTES));
        }
      });
      await this.#storage.setAlarm(Date.now() + KEEP_MS);
    } catch (error) {
      logFault("object-write", error);
    }
  }
}
