import { expect } from "vitest";
import { readInventory } from "#fleetmix/inventory";

/** Reads a list, and checks that each of its rows is either kept or skipped. */
export async function read(text, options = {}) {
  const inventory = await readInventory(text, { start: "2027-01", ...options });
  const lines = [...inventory.vehicles, ...inventory.skipped].map(({ row }) => row);
  expect(new Set(lines).size).toBe(inventory.rows);
  expect(lines).toHaveLength(inventory.rows);
  return inventory;
}

export const brief = ({ vehicles }) =>
  vehicles.map((one) => `${one.id} ${one.year} ${one.class} ${one.fuel}`);
export const reasons = ({ skipped }) => skipped.map(({ row, reason }) => `${row}: ${reason}`);
