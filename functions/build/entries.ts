/** Runs the Worker's own tasks at build time. */
import { decodeTable } from "#fleetmix/policy";
import { type Task, tableKey, type Workshop } from "../src/tasks/task.ts";

const made = new Map<string, Uint8Array>();

/** The task's entry, made once in a process. */
export async function entryOf(task: Task): Promise<Uint8Array> {
  const key = tableKey(task.scenarioHash);
  const workshop: Workshop = {
    async storedTable() {
      const bytes = made.get(key);
      return bytes && decodeTable(bytes, task.scenarioHash);
    },
    keepTable: ({ bytes }) => made.set(key, bytes),
  };
  const entry = made.get(task.key) ?? (await task.make(workshop));
  made.set(task.key, entry);
  return entry;
}
