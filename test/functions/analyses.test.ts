import { expect, test } from "vitest";
import * as library from "#fleetmix/analysis";
import { PRESETS } from "#fleetmix/scenario";
import { LIMITS } from "../../functions/src/limits.ts";
import { ANALYSIS_NAMES, analysisTask } from "../../functions/src/tasks/analysis.ts";
import { queryFromRequest } from "../../shared/src/scenario/query.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { newRequest, problemsOf, useApi } from "./support/api.ts";

const api = useApi();
const plain = (value: unknown) => JSON.parse(JSON.stringify(value));

test("the base case's comparison is precomputed, with the reference figures", async () => {
  const { json, source } = await api.post("/compare", {});
  expect(source).toBe("precomputed");
  const reference = [
    ["optimal", 31.505e6, 174_425],
    ["only-diesel", 33.437e6, 247_561],
    ["only-hev", 31.92e6, 169_118],
    ["npv-rule", 32.28e6, 168_540],
  ] as const;
  expect(json.strategies.map(({ id }) => id)).toEqual(reference.map(([id]) => id));
  for (const [index, [, cost, fuel]] of reference.entries()) {
    expect(Math.abs(json.strategies[index].expectedCost / cost - 1)).toBeLessThan(0.0015);
    expect(Math.abs(json.strategies[index].fuelPerYear / fuel - 1)).toBeLessThan(0.005);
  }
});

test.each([
  ["compare", library.compare, { seed: 7 }, "seed=7"],
  [
    "simulate",
    library.simulate,
    { strategy: "only-hev", years: 2, paths: 10 },
    "paths=10&years=2&strategy=only-hev&seed=1",
  ],
  ["sweep", library.sweep, { input: "credit", values: [0.1] }, "input=credit&values=0.10"],
  ["break-evens", library.breakEvens, { technology: "hev" }, "technology=hev"],
  ["tornado", library.tornado, { change: 0.1 }, "change=0.1"],
  [
    "wrong-outlook",
    library.wrongOutlook,
    { outlooks: [{ longRun: 3, reversion: 1 }] },
    "outlooks.1.reversion=1&outlooks.1.longRun=3",
  ],
])("/%s gives the library's result, and caches it", async (route, run, options, query) => {
  const request = newRequest();
  const posted = await api.post(`/${route}`, { ...request, ...options });
  const got = await api.get(`/${route}?${queryFromRequest(request)}&${query}`);
  expect([posted.source, got.source], posted.text).toEqual(["solved", "cache"]);
  expect(got.text).toBe(posted.text);
  expect(posted.json).toEqual(plain(run(request, options as never)));
});

test("a comparison is shared across the order of technologies, but not across states or seeds", async () => {
  const { scenario, state } = newRequest();
  const first = await api.post("/compare", { scenario, state });
  const technologies = scenario.technologies.toReversed();
  const reordered = await api.post("/compare", { scenario: { ...scenario, technologies }, state });
  expect(reordered).toMatchObject({ source: "cache", text: first.text });

  const owned = await api.post("/compare", { scenario, state: { ...state, fleet: { hev: 30 } } });
  expect(owned.source).toBe("solved");
  expect(owned.json.strategies[0].expectedCost).toBeLessThan(first.json.strategies[0].expectedCost);
  expect((await api.post("/compare", { scenario, state, seed: 2 })).source).toBe("solved");
});

test("with dated changes, a result belongs to its date, and a sweep to the change that it names", async () => {
  const changes = [
    { field: "carbonPrice", value: 50, at: "2028-01" },
    { field: "demand.scale", value: 1.1, at: "2027-09" },
  ];
  const dated = (list, year = 2027) =>
    resolveRequest({ scenario: { ...newScenario, changes: list }, state: { year, month: 7 } });
  const newScenario = newRequest().scenario;
  const sourceOf = async (request) => (await api.post("/compare", request)).source;
  expect(await sourceOf(dated(changes))).toBe("solved");
  expect(await sourceOf(dated(changes.toReversed()))).toBe("cache");
  expect(await sourceOf(dated(changes, 2026))).toBe("solved");

  const options = { input: "changes.0.value", values: [1.3] };
  for (const request of [dated(changes), dated(changes.toReversed())]) {
    const { json } = await api.post("/sweep", { ...request, ...options });
    expect(json).toEqual(plain(library.sweep(request, options)));
  }
});

test("price bounds that were left out follow a sweep of the outlook", async () => {
  const fuelPrice = { min: null, max: null, volatility: 0 };
  const request = resolveRequest({ scenario: { preset: "cce-2013", fuelPrice } });
  const options = { input: "fuelPrice.longRun", values: [400] };
  const { json } = await api.post("/sweep", { ...request, ...options });
  expect(json).toEqual(plain(library.sweep(request, options)));
  expect(json.points[0].meanPrice).toBeGreaterThan(300);
});

const three = resolveRequest({ scenario: { preset: "buses" } }).scenario.technologies;
const technologies = [...three, { ...three[0], id: "gas" }];
const four = resolveRequest({ scenario: { preset: "buses", technologies } });

test("an estimate past the limit on work is refused at once, with the way to split it", async () => {
  const reply = await api.post("/sweep", { ...four, input: "tax", from: 0, to: 2, points: 41 });
  const [{ message }] = problemsOf(reply, 422);
  expect(message).toContain(`may take ${LIMITS.work}`);
  expect(message).toContain("Split the values");
});

test("the limit admits every preset's analyses with room to spare, and a comparison of four", () => {
  const workOf = (name, request, options = {}) => analysisTask(name, request, options).work();
  for (const preset of PRESETS) {
    const sweeps = [...library.readySweeps(preset).keys()].map((input) =>
      workOf("sweep", preset, { input }),
    );
    const others = ANALYSIS_NAMES.filter((name) => name !== "sweep").map((name) =>
      workOf(name, preset),
    );
    expect(Math.max(...sweeps, ...others), preset.id).toBeLessThan(LIMITS.work / 2);
  }
  for (const name of ["compare", "simulate"]) expect(workOf(name, four)).toBeLessThan(LIMITS.work);
});

test.each([
  ["/simulate?paths=1e9", "paths", "from 10 to 2000"],
  ["/simulate?strategy=only-bev", "strategy", "optimal, only-diesel, only-hev, npv-rule"],
  ["/simulate?pahts=10", "pahts", "also takes: strategy"],
  ["/sweep", "input", "sweep"],
  ["/sweep?input=nonsense&values=1", "input", "wear, seasonality"],
  ["/sweep?input=tax&values=1,x", "values.2", "number"],
  ["/wrong-outlook?outlooks.0.longRun=3", "outlooks.0.longRun", "count from 1"],
  ["/wrong-outlook?outlooks.3.longRun=4", "outlooks.3.longRun", "the next is 1"],
  ["/wrong-outlook?outlooks.2.longRun=-4&outlooks.1.longRun=4", "outlooks.2.longRun", "a number"],
  ["/compare?month=0", "month", "from 1 to 12"],
])("%s is refused", async (url, path, allowed) => {
  expect(problemsOf(await api.get(url), 400)).toEqual([
    { path, message: expect.stringContaining(allowed) },
  ]);
});

test("an unknown field of a body is met with the route's own", async () => {
  expect(problemsOf(await api.post("/simulate", { options: {} }), 400)).toEqual([
    { path: "options", message: expect.stringContaining("scenario, state, strategy, years") },
  ]);
});
