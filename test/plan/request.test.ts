import { expect, test } from "vitest";
import {
  limitIn,
  loadPlan,
  minAgeOf,
  planHash,
  resolvePlan,
  savePlan,
  solvePlan,
} from "#fleetmix/plan";
import { highs, requestOf, vans } from "./fleets.ts";

const request = () => requestOf([vans([3, 11]), { ...vans([5]), id: "more" }], { budget: 100_000 });

function changed(path, value) {
  const copy = request();
  const keys = path.split(".");
  keys.slice(0, -1).reduce((at, key) => Object.assign(at, { [key]: at[key] ?? {} })[key], copy)[
    keys.at(-1)
  ] = value;
  return copy;
}

test.each([
  ["start", "2027-13", /such as "2027-07"/],
  ["years", 26, /from 1 to 25/],
  ["limit", {}, /Unknown field/],
  ["groups", [], /1 to 60 groups/],
  ["groups", Array(61).fill({}), /at most 60 groups/],
  ["groups.1.id", "vans", /unique/],
  ["groups.0.price", 1e6, /Must be from/],
  ["groups.0.vehicles", Array(50_001).fill(0), /at most 50,000/],
  ["groups.0.vehicles.1.technology", "steam", /has: diesel, bev/],
  ["groups.0.vehicles.1.age", 2015, /from -10 to 150/],
  ["groups.0.vehicles.1.count", 1.5, /whole number/],
  ["groups.0.lives.steam", {}, /Unknown technology/],
  ["groups.0.scenario.demand.noise", 0.1, /does not take/],
  ["groups.0.scenario.horizonMonths", 60, /does not take/],
  ["groups.0.scenario.technologies.1.arrivalChancePerMonth", 0.1, /does not take/],
  [
    "groups.0.scenario.technologies.0.worn",
    { ratePerYear: 0.1, otherCostPerMonth: 1, salvageValue: 0 },
    /does not take/,
  ],
  ["groups.0.scenario.demand.monthly", Array(200_000).fill("x"), /far more entries/],
  ["groups.1.scenario.discountRate", 0.07, /same in every group/],
  ["groups.1.scenario.display.currency", "€", /same in every group/],
  ["limits.zeroEmissionFleetShare", 40, /for 40%, write 0.4/],
  ["limits.budget", "6m", /list by year/],
  ["limits.budget", [], /list of 1 to 40/],
])("a bad %s is refused by name", (path, value, message) => {
  expect(() => resolvePlan(changed(path, value))).toThrow(
    expect.objectContaining({ errors: [{ path, message: expect.stringMatching(message) }] }),
  );
});

test("a least age above the greatest is refused, but its default gives way", () => {
  expect(() => resolvePlan(changed("groups.0.lives.bev", { minAge: 6, maxAge: 5 }))).toThrow(
    "groups.0.lives.bev.minAge",
  );
  const { diesel, bev } = resolvePlan(changed("groups.0.lives.bev", { years: 9, maxAge: 4 }))
    .groups[0].lives;
  expect([
    minAgeOf(diesel, {}),
    minAgeOf(diesel, { zeroEmissionPurchaseShare: [null, 0.5] }),
    minAgeOf(bev, {}),
  ]).toEqual([5, 10, 4]);
});

test("a preset gives the price, ages round half up, and the result is a request again", () => {
  const vehicles = [2.5, 2.49, -0.5, -0.51].map((age) => ({ technology: "diesel", age }));
  const plan = resolvePlan({
    start: "2027-07",
    groups: [{ id: "a", scenario: { preset: "cce-2013" }, vehicles }],
  });
  expect(plan).toMatchObject({ years: 10, groups: [{ name: "a", price: 4.1 }] });
  expect(plan.groups[0].vehicles.map(({ age }) => age)).toEqual([3, 2, 0, -1]);
  expect(resolvePlan(plan)).toEqual(plan);
});

test("past its list a limit holds on, and the later years' budget is at least its mean", () => {
  const at = (budget) =>
    [1, 2, 3, 4].map((year) => limitIn({ years: 4, limits: { budget } }, "budget", year));
  expect(
    [
      [50, null, 10],
      [10, 50],
      [10, null],
    ].map(at),
  ).toEqual([
    [null, 10, 10, 30],
    [50, 50, 50, 50],
    [null, null, null, null],
  ]);
});

test("the hash and the solved plan hold numbers alone", () => {
  const renamed = request();
  renamed.limits = { budget: [100_000, 100_000], budgetCarriesOver: false };
  Object.assign(renamed.groups[0], { id: "secret-group", name: "Secret name" });
  renamed.groups[0].scenario.technologies[0].name = "Secret diesel";
  renamed.groups[0].vehicles = [
    { id: "secret-van", technology: "diesel", age: 11.2 },
    { technology: "diesel", age: 3 },
  ];
  const [one, other] = [request(), renamed].map(resolvePlan);
  expect(planHash(other)).toBe(planHash(one));
  expect(solvePlan(highs, other)).toEqual(solvePlan(highs, one));
  expect(JSON.stringify(solvePlan(highs, other))).not.toMatch(/secret/i);

  const differing = Object.entries({
    start: "2027-02",
    years: 7,
    "limits.budget": 100_001,
    "limits.budgetCarriesOver": true,
    "include.outlooks": true,
    "groups.0.price": 3.8,
    "groups.0.maxRentedShare": 0,
    "groups.0.vehicles.0.age": 4,
    "groups.0.lives.bev.minAge": 2,
    "groups.0.lives.bev.maxAge": 20,
    "groups.0.scenario.carbonPrice": 5,
  }).map(([path, value]) => planHash(resolvePlan(changed(path, value))));
  expect(new Set([planHash(one), ...differing]).size).toBe(12);
});

test("a saved plan names no preset, and opens whole however it was stored", () => {
  const given = {
    start: "2027-07",
    groups: [{ id: "a", name: "Müll", scenario: { preset: "vans-2026" } }],
  };
  const text = savePlan(given, { corrections: 2 });
  expect(text).not.toContain("preset");
  for (const bytes of [text, Buffer.from(`\ufeff${text}`, "utf16le")]) {
    expect(loadPlan(bytes)).toEqual({ request: resolvePlan(given), page: { corrections: 2 } });
  }
  expect(loadPlan(JSON.stringify(given)).request).toEqual(resolvePlan(given));
  expect(() => loadPlan(text.replace('"version":1', '"version":2'))).toThrow(/A later fleetmix/);
  expect(() => loadPlan('{"format":"fleetmix-scenario"}')).toThrow(/from the calculator/);
});
