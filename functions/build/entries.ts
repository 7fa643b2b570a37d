/** Runs the Worker's own tasks at build time. */
import loadHighs from "highs";
import { openTable } from "../src/tasks/open-table.ts";
import { type Resources, type Task, tableKey } from "../src/tasks/task.ts";

const made = new Map<string, Uint8Array>();

const resources: Resources = {
  async findTable(hash) {
    const bytes = made.get(tableKey(hash));
    return bytes && openTable(bytes, hash);
  },
  async keepTable({ scenarioHash, bytes }) {
    made.set(tableKey(scenarioHash), bytes);
  },
  loadHighs: () => loadHighs(),
};

/** The task's entry, made once in a process. */
export async function entryOf(task: Task): Promise<Uint8Array> {
  const entry = made.get(task.key) ?? (await task.make(resources));
  made.set(task.key, entry);
  return entry;
}
