import { expect, test } from "vitest";
import {
  assumptionsOf,
  CLASS_IDS,
  convertSettings,
  defaultSettings,
  exampleList,
  FUEL_IDS,
  groupScenario,
  levelBudget,
  planRequest,
  readInventory,
  vehiclesOfGroups,
} from "#fleetmix/inventory";
import { resolvePlan } from "#fleetmix/plan";
import { COUNTRIES } from "#fleetmix/scenario";
import { plan } from "../../shared/src/plan.ts";

const US = defaultSettings("us", "2027-01");
const typed = (groups, settings = US) =>
  planRequest(
    vehiclesOfGroups(
      groups.map((one) => ({ class: "van", fuel: "diesel", ageFrom: 0, ageTo: 9, ...one })),
      settings,
    ),
    settings,
  );

test("a class is split by distance, and its cycle follows its use", () => {
  const { groups } = typed(
    [3000, 11_543, 40_000].map((distancePerYear) => ({ count: 10, distancePerYear })),
  );
  expect(groups.map(({ name, lives }) => [name, lives.diesel.years])).toEqual([
    ["Vans, low use", 15],
    ["Vans, medium use", 10],
    ["Vans, high use", 5],
  ]);
  expect(groups[2].scenario.technologies[0].fuelPerMonth).toBeCloseTo(40_000 / 12 / 13.9, 2);
  expect(groups[0]).toMatchObject({
    maxRentedShare: 0,
    scenario: { demand: { monthly: Array(12).fill(10) } },
  });
  expect(
    typed([11_000, 12_000].map((distancePerYear) => ({ count: 10, distancePerYear }))).groups,
  ).toHaveLength(1);
});

test("typed vehicles are spread over their ages", () => {
  const ages = (group) =>
    typed([group]).groups[0].vehicles.map(({ age, count = 1 }) => `${count}x${age}`);
  expect(ages({ count: 7, ageFrom: 2, ageTo: 4 })).toEqual(["3x2", "2x3", "2x4"]);
  expect(ages({ count: 2, ageFrom: 10, ageTo: 2 })).toEqual(["1x2", "1x10"]);
  expect(ages({ count: 1, ageFrom: 2, ageTo: 6 })).toEqual(["1x4"]);
});

test.each(COUNTRIES)("every class and fuel makes a valid request in $name", ({ id }) => {
  const groups = CLASS_IDS.flatMap((kind) =>
    FUEL_IDS.map((fuel) => ({ class: kind, fuel, count: 2 })),
  );
  const resolved = resolvePlan(typed(groups, defaultSettings(id, "2027-07")));
  expect(resolved.groups.flatMap(({ vehicles }) => vehicles)).toHaveLength(2 * groups.length);
});

test("an edit is in the user's units, stops being an assumption, and survives a change of units", () => {
  const edits = { van: { "bev.price": 45_000, "conventional.energy": 30 }, fleet: { diesel: 1.5 } };
  const british = { ...defaultSettings("gb", "2027-01"), edits };
  const edited = assumptionsOf("van", british).filter(({ assumed }) => !assumed);
  expect(edited.map(({ value, suffix }) => [value, suffix])).toEqual([
    [30, "UK mpg"],
    [45_000, undefined],
  ]);
  const [{ price, scenario }] = typed([{ count: 5, distancePerYear: 12_000 }], british).groups;
  expect([price, scenario.technologies.at(-1).purchasePrice]).toEqual([1.5, 45_000]);
  expect(scenario.technologies[0].fuelPerMonth).toBeCloseTo((1000 / 30) * 4.54609, 2);

  const american = convertSettings(british, { country: "us" });
  expect(american.edits.van).toEqual({
    "bev.price": 60_000,
    "conventional.energy": expect.closeTo(24.98, 2),
  });
  expect(convertSettings(american, { country: "gb" }).edits.fleet.diesel).toBeCloseTo(1.5, 9);
  expect(() => typed([{ count: 5 }], { ...US, edits: { van: { years: 0 } } })).toThrow(
    /edits.van.years/,
  );
});

test("a group opens in the calculator with the fleet that it has", () => {
  const request = typed([{ count: 6 }, { fuel: "electric", count: 2 }]);
  expect(groupScenario(request, "van-diesel").state).toEqual({
    year: 2027,
    month: 1,
    price: 3.5,
    fleet: { diesel: 6, bev: 2 },
  });
});

test("the level budget buys at least one vehicle of any technology, and spreads a backlog", () => {
  expect(levelBudget(typed([{ count: 2 }]))).toBe(70_000);
  const overdue = typed([{ count: 100, ageFrom: 12, ageTo: 12 }]);
  expect(levelBudget(overdue)).toBe(500_000);
  expect(levelBudget({ ...overdue, years: 4 })).toBe(1_300_000);
});

test.each([
  ["an all-electric group", [{ fuel: "electric", count: 3 }]],
  ["one bus", [{ class: "transit-bus", count: 1, ageFrom: 13, ageTo: 13 }]],
])("%s gets a first plan that does all its work", async (_, groups) => {
  const request = typed(groups);
  expect((await plan({ ...request, limits: { budget: levelBudget(request) } })).missed).toEqual([]);
});

test("the example list goes from text to a plan for each vehicle", async () => {
  const { request, vehicles, skipped, warnings } = await readInventory(exampleList(2027), {
    start: "2027-01",
  });
  expect([vehicles.length, skipped.length, warnings]).toEqual([100, 7, []]);
  // Ten years of every group take seconds, and show no more than this.
  const answer = await plan({ ...request, years: 2 });
  expect(answer.missed).toEqual([]);
  expect(answer.vehicles.map(({ id }) => id).sort()).toEqual(vehicles.map(({ id }) => id).sort());
  expect(Math.max(...answer.years.map(({ capital }) => capital))).toBeLessThanOrEqual(
    request.limits.budget,
  );
});
