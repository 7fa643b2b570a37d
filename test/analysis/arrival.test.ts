/** The paper's finding on a technology that may arrive. It gives no figures, so the truck is ours. */
import { expect, test } from "vitest";
import { compare, simulate, sweep } from "#fleetmix/analysis";
import { BATTERY, base, cached, named } from "./support.ts";

const NEXT = BATTERY.replace("=130000", "=94000").replace("=450", "=600");
const awaiting = (chance, technologies) =>
  base(
    `technologies=${technologies}${NEXT}&technologies.bev.arrivalChancePerMonth=${chance}&horizonMonths=72&price=7`,
  );

test("as it gets likelier: fewer hybrids, diesels up and then down, and the option gains", () => {
  const options = { input: "arrival", values: [0, 0.05, 1] };
  const [never, likely, certain] = sweep(awaiting(0.05, "diesel,hev,bev"), options, cached).points;
  expect(never.target.hev).toBeGreaterThan(likely.target.hev + 10);
  expect(certain.target.hev).toBeLessThan(0.5);
  expect(likely.target.diesel).toBeGreaterThan(never.target.diesel + 10);
  expect(certain.target.diesel).toBeLessThan(never.target.diesel);
  expect(never.optionValue).toBe(0);
  expect(likely.optionValue).toBeGreaterThan(0);
  expect(certain.optionValue).toBeGreaterThan(likely.optionValue);
  expect([never, likely, certain].map(({ target }) => target.bev)).toEqual([0, 0, 0]);
});

test("no strategy buys it before it is on sale", () => {
  const request = awaiting(0.05, "diesel,bev");
  const result = compare(request, {}, cached);
  expect(result.strategies.map(({ target }) => target.bev)).toEqual([0, 0, 0, 0]);
  expect(named(result, "only-bev").purchasesPerYear.bev).toBeGreaterThan(0);
  for (const strategy of ["optimal", "only-bev", "npv-rule"]) {
    const { sample } = simulate(request, { strategy, paths: 10 }, cached);
    const before = sample.filter(({ arrived }) => !arrived);
    expect(before.length).toBeGreaterThan(0);
    expect(before.filter(({ fleet }) => fleet.bev > 0)).toEqual([]);
    expect(sample.at(-1).fleet.bev).toBeGreaterThan(0);
  }
});
