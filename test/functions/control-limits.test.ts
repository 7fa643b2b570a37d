import Papa from "papaparse";
import { expect, test } from "vitest";
import { controlLimits, solve } from "../../shared/src/index.ts";
import { scenarioHash } from "../../shared/src/scenario/hash.ts";
import { PRESETS } from "../../shared/src/scenario/presets/index.ts";
import { newRequest, problemsOf, useApi } from "./support/api.ts";

const api = useApi();
const base = `/policy/${scenarioHash(PRESETS[0])}`;

test("the limits at a month and price are where /policy moves a fleet", async () => {
  const { json, source } = await api.get(`${base}?month=7&price=4.1&points=3&upTo=20`);
  expect(source).toBe("precomputed");
  expect(json.limits).toMatchObject([{ month: 7, price: 4.1 }]);
  const { points } = json.limits[0].curves.find(({ id }) => id === "hev");
  expect(points.map(({ other }) => other)).toEqual([0, 10, 20]);

  // With many hybrids no diesel is traded, so the hybrids' upper limit can be seen alone.
  const { target } = (await api.get("/policy?month=7&price=4.1&fleet.hev=400")).json;
  expect(target.diesel).toBe(0);
  expect(Math.abs(target.hev / points[0].sellDownTo - 1)).toBeLessThan(0.01);
});

test.each([
  ["cars-2026", 3, 2.52],
  ["buses", 11, 3.5 * 0.84],
])("the limits of %s are the library's, where values are level too", async (id, month, price) => {
  const request = { scenario: { preset: id }, state: { month, price, fleet: {} } };
  const table = solve(request);
  const { json } = await api.get(`/policy/${table.scenarioHash}?month=${month}&price=${price}`);
  expect(json.limits).toEqual([controlLimits(table, request)]);
});

test("the whole table holds each month and price, as the single look-ups give them", async () => {
  const { limits } = (await api.get(base)).json;
  const prices = new Set(limits.map(({ price }) => price));
  expect(prices.size).toBeGreaterThan(10);
  expect(limits).toHaveLength(12 * prices.size);

  const one = limits[Math.floor(limits.length * 0.55)];
  const ask = async (query: string) => (await api.get(`${base}?${query}`)).json.limits;
  expect(await ask(`month=${one.month}&price=${one.price}`)).toEqual([one]);
  expect(await ask(`month=${one.month}`)).toEqual(limits.filter((at) => at.month === one.month));
  expect(await ask(`price=${one.price}`)).toEqual(limits.filter((at) => at.price === one.price));
});

test("CSV, by parameter or by Accept, has the JSON's numbers", async () => {
  const path = `${base}?month=2&price=6`;
  const csv = await api.get(`${path}&format=csv`);
  expect(csv.headers.get("content-type")).toBe("text/csv; charset=utf-8");
  expect(csv.headers.get("vary")).toContain("Accept");
  expect((await api.get(path, { accept: "text/csv" })).text).toBe(csv.text);

  const { curves } = (await api.get(path, { accept: "text/html,*/*;q=0.8" })).json.limits[0];
  const options = { header: true, comments: "#", dynamicTyping: true, skipEmptyLines: true };
  expect(Papa.parse(csv.text, options).data).toEqual(
    curves.flatMap(({ id, otherId, points }) =>
      points.map((point) => ({ month: 2, price: 6, id, otherId, ...point })),
    ),
  );
  expect((await api.get(`${base}?format=csv`)).source).toBe("precomputed");
});

test("a hash is unknown until its scenario is solved, by /policy or on the way to /compare", async () => {
  for (const route of ["/policy", "/compare"]) {
    const request = newRequest();
    const paths = ["", "?month=1&price=6"].map((end) => `/policy/${scenarioHash(request)}${end}`);
    for (const path of paths) {
      expect(problemsOf(await api.get(path), 404)[0].message).toContain("/policy first");
    }
    await api.post(route, request);
    for (const path of paths) expect(await api.get(path)).toMatchObject({ source: "cache" });
  }
});

test("a finite horizon has its first month only", async () => {
  const { json } = await api.post("/policy", newRequest({ horizonMonths: 6 }));
  const reply = await api.get(`/policy/${json.scenarioHash}?month=8&price=6`);
  expect(problemsOf(reply, 400)).toEqual([
    { path: "month", message: expect.stringContaining("Must be 7") },
  ]);
});

test.each([
  ["month=13", "month", "from 1 to 12"],
  ["month=7&price=99", "price", "from 0.5 to 15"],
  ["price=4,10", "price", "a number"],
  ["format=xml", "format", "json or csv"],
  ["ids=diesel", "ids", "two technology ids"],
  ["ids=diesel,diesel", "ids", "two different technologies"],
  ["ids=diesel,bev", "ids", "diesel, hev"],
  ["fleet.bev=1", "fleet.bev", "diesel, hev"],
  ["points=100000", "points", "from 2 to 101"],
  ["month=1&month=2", "month", "once"],
  ["mnth=1", "mnth", "month, price, format"],
])("?%s is refused", async (query, path, allowed) => {
  expect(problemsOf(await api.get(`${base}?${query}`), 400)).toEqual([
    { path, message: expect.stringContaining(allowed) },
  ]);
});

test("what is not a hash is not looked up", async () => {
  const reply = await api.get("/policy/..%2Fopenapi.json");
  expect(problemsOf(reply, 404)[0].message).toContain("32 hexadecimal digits");
});
