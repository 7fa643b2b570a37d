/** Public lists that the project may not redistribute, read from beside the checkout. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readInventory } from "#fleetmix/inventory";

const FOLDER = join(import.meta.dirname, "../../../shared/fleets");
const read = (name, start) => readInventory(readFileSync(join(FOLDER, name)), { start });
const count = (vehicles, field, value) => vehicles.filter((one) => one[field] === value).length;

describe.skipIf(!existsSync(FOLDER))("real lists (skipped where they are absent)", () => {
  test("Seattle: no fuel column, and much that is no road vehicle", async () => {
    const { rows, vehicles, skipped } = await read("seattle_active_fleet.csv", "2016-01");
    expect([rows, vehicles.length + skipped.length]).toEqual([4109, 4109]);
    expect(count(vehicles, "fuel", "hybrid")).toBeGreaterThan(460);
    expect(
      vehicles.filter(({ description }) => /^(TRAILER|BOAT|MOWER|FORKLIFT)/.test(description)),
    ).toEqual([]);
    expect(
      skipped.filter(
        ({ text, reason }) => /, (PICKUP|SEDAN|PATROL CAR)/.test(text) && reason !== "a repeat",
      ),
    ).toEqual([]);
  });

  test("Baltimore County: the year in the description, and a proposal beside the fleet", async () => {
    const { rows, columns, vehicles } = await read("baltimore_county_fleet.xlsx", "2021-07");
    expect([rows, count(vehicles, "fuel", "hybrid"), count(vehicles, "fuel", "electric")]).toEqual([
      1458, 84, 0,
    ]);
    expect(columns).toMatchObject({
      id: "equipmentid",
      fuel: "vehicle_type",
      distancePerYear: "miles2020",
    });
  });

  test("Pelotas: buses known by their builders", async () => {
    const { vehicles } = await read("br_pelotas_buses_2025.csv", "2026-01");
    expect([
      count(vehicles, "class", "transit-bus"),
      count(vehicles, "class", "shuttle-bus"),
    ]).toEqual([140, 5]);
    expect(count(vehicles, "year", 2015)).toBe(74);
  });
});
