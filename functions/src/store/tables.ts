/** Policy tables for the work of another object than the table's own. */
import type { Env } from "../env.ts";
import { openTable } from "../tasks/open-table.ts";
import { type Tables, tableKey } from "../tasks/task.ts";
import { attempt, memory, search, sharedStores } from "./stores.ts";
import type { Store } from "./types.ts";

export function storedTables(env: Env): Tables {
  const owner: Store = { name: "object", read: async (key) => env.SOLVERS.getByName(key).copy() };
  return {
    async find(hash) {
      const stores = [...sharedStores(env), owner];
      return (await search(stores, tableKey(hash), (bytes) => openTable(bytes, hash))).found?.value;
    },
    async keep({ scenarioHash, bytes }) {
      const key = tableKey(scenarioHash);
      memory.set(key, { bytes, source: "cache" });
      await attempt("object-write", async () => env.SOLVERS.getByName(key).keep(bytes));
    },
  };
}
