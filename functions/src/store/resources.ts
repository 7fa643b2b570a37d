/** What a Durable Object lends to the task that it runs. */
import loadHighs, { type InitOptions } from "highs";
// Wrangler cannot import `highs/runtime`, the package's own name for this file.
import highsWasm from "../../../node_modules/highs/build/highs.wasm";
import type { Env } from "../env.ts";
import { openTable } from "../tasks/open-table.ts";
import { type Resources, tableKey } from "../tasks/task.ts";
import { attempt, memory, search, sharedStores } from "./stores.ts";
import type { Store } from "./types.ts";

/** The package ignores its `wasmModule` option, and leaves this one out of its types. */
const FROM_MODULE = {
  instantiateWasm: (imports: WebAssembly.Imports, done: (made: WebAssembly.Instance) => void) =>
    done(new WebAssembly.Instance(highsWasm, imports)),
} as InitOptions;

export function resourcesOf(env: Env): Resources {
  const owner: Store = { name: "object", read: async (key) => env.SOLVERS.getByName(key).copy() };
  return {
    async findTable(hash) {
      const stores = [...sharedStores(env), owner];
      return (await search(stores, tableKey(hash), (bytes) => openTable(bytes, hash))).found?.value;
    },
    async keepTable({ scenarioHash, bytes }) {
      const key = tableKey(scenarioHash);
      memory.set(key, { bytes, source: "cache" });
      await attempt("object-write", async () => env.SOLVERS.getByName(key).keep(bytes));
    },
    // A new instance for each plan: Wasm memory never shrinks, but a dropped instance is freed.
    loadHighs: () => loadHighs({ ...FROM_MODULE }),
  };
}
