/** Runs the Worker's own tasks at build time. */
import { openTable } from "../src/tasks/open-table.ts";
import { type Tables, type Task, tableKey } from "../src/tasks/task.ts";

const made = new Map<string, Uint8Array>();

const tables: Tables = {
  async find(hash) {
    const bytes = made.get(tableKey(hash));
    return bytes && openTable(bytes, hash);
  },
  async keep({ scenarioHash, bytes }) {
    made.set(tableKey(scenarioHash), bytes);
  },
};

/** The task's entry, made once in a process. */
export async function entryOf(task: Task): Promise<Uint8Array> {
  const entry = made.get(task.key) ?? (await task.make(tables));
  made.set(task.key, entry);
  return entry;
}
