/** `test/released` pins every number. This checks them against their sources, and for sense. */
import { expect, test } from "vitest";
import { createWorld } from "#fleetmix/model";
import { queryFromRequest, requestFromQuery, resolveRequest } from "#fleetmix/scenario";
import { policy, presets } from "../../shared/src/index.ts";
import { findPreset } from "../../shared/src/scenario/presets/index.ts";
import { displayOf } from "../../shared/src/scenario/units.ts";
import { termsOf } from "../../shared/src/scenario/usage.ts";

test.each([
  ["cce-2013", "diesel", 60000, 4.75, 0, 0.03],
  ["cce-2013", "hev", 94000, 6.98, 0, 0.03],
  ["parcel-vans", "diesel", 50000, 13.9, 0, 0.26],
  ["parcel-vans", "bev", 62000, 0, 0.63, 0.16],
  ["step-vans", "diesel", 135000, 8.5, 0, 0.32],
  ["step-vans", "hev", 150000, 10.5, 0, 0.23],
  ["step-vans", "bev", 204000, 0, 1.61, 0.21],
  ["box-trucks", "diesel", 153000, 7, 0, 0.36],
  ["box-trucks", "hev", 168000, 8, 0, 0.33],
  ["box-trucks", "bev", 361000, 0, 2.12, 0.29],
  ["cars-2026", "gasoline", 22000, 34, 0, 0.12],
  ["cars-2026", "bev", 26600, 0, 0.25, 0.08],
  ["pickups-2026", "hev", 44500, 23, 0, 0.14],
  ["vans-2026", "bev", 62000, 0, 0.63, 0.16],
  ["step-vans-2026", "hev", 150000, 10.5, 0, 0.23],
  ["box-trucks-2026", "diesel", 153000, 7, 0, 0.36],
  ["school-buses-2026", "bev", 304000, 0, 1.77, 0.3],
  ["transit-buses-2026", "diesel", 511000, 3.8, 0, 1.4],
  ["transit-buses-2026", "hev", 683000, (3.8 * 7.43) / 6.19, 0, 1.21],
  ["refuse-trucks-2026", "hev", 372000, (2.9 * 8.47) / 5.72, 0, 1.4],
  ["buses", "diesel", 511000, 6.19, 0, 1.4],
  ["buses", "hev", 683000, 7.43, 0, 1.21],
  ["buses", "bev", 825000, 0, 2.08, 0.83],
])("%s: %s reads back as its source's figures", (preset, id, price, mpg, kwh, maintenance) => {
  const { scenario } = findPreset(preset);
  const units = displayOf(scenario);
  const technology = scenario.technologies.find((one) => one.id === id);
  expect(technology.purchasePrice).toBe(price);
  expect(termsOf(technology, units)).toEqual({
    economy: expect.closeTo(mpg, 2),
    kwhPerDistance: expect.closeTo(kwh, 4),
    maintenancePerDistance: expect.closeTo(maintenance, 4),
  });
  const gridTonnes = (kwh * units.distancePerMonth * 0.35) / 1000;
  const holding = createWorld(scenario).holdings.find((one) => one.id === id);
  expect(holding.otherCo2).toBeCloseTo(gridTonnes, 5);
});

const CURRENT = presets().filter(({ illustrative, retired }) => illustrative && !retired);

test.each(CURRENT)("$id has real costs and a fleet on the road, and a sober answer", (preset) => {
  const { technologies } = preset.scenario;
  expect(technologies.every(({ fixedCostPerMonth }) => fixedCostPerMonth > 0)).toBe(true);
  expect(technologies.at(-1).chargerCost).toBeGreaterThan(0);
  expect(technologies.at(-1).maxShareOfWork).toBeLessThan(1);
  const owned = Object.values(preset.state.fleet).reduce((a, b) => a + b);
  const { converged, order, afterOrder, warnings } = policy({ scenario: { preset: preset.id } });
  expect({ converged, warnings }).toEqual({ converged: true, warnings: [] });
  expect(Math.max(...Object.values(order).map(Math.abs))).toBeLessThan(0.25 * owned);
  expect(afterOrder.rented).toBeLessThan(0.1 * owned);
});

test("a link to an example with a fleet can empty it, and names no fleet when it is the example's", () => {
  const request = resolveRequest({ scenario: { preset: "vans-2026" } });
  expect(String(queryFromRequest(request, "vans-2026"))).toBe("preset=vans-2026");
  for (const fleet of [
    { diesel: 0, bev: 0 },
    { diesel: 74, bev: 0 },
  ]) {
    const changed = { ...request, state: { ...request.state, fleet } };
    expect(requestFromQuery(queryFromRequest(changed, "vans-2026"))).toEqual(changed);
  }
});
