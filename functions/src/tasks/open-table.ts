import type { PolicyTable } from "#fleetmix/policy";
import { decodeTable } from "#fleetmix/policy";

const opened = new WeakMap<Uint8Array, PolicyTable>();

/** Checking a table and preparing to read it cost more than an answer, so each is opened once. */
export function openTable(entry: Uint8Array, scenarioHash: string): PolicyTable {
  const known = opened.get(entry);
  const table = known?.scenarioHash === scenarioHash ? known : decodeTable(entry, scenarioHash);
  opened.set(entry, table);
  return table;
}
