import { gzipSync } from "node:zlib";
import { beforeEach, expect, test } from "vitest";
import { savePlan } from "#fleetmix/plan";
import { LIMITS } from "../../functions/src/limits.ts";
import { plan } from "../../shared/src/plan.ts";
import { newPlan, problemsOf, useApi } from "./support/api.ts";

const api = useApi({ faulty: true });
beforeEach(() => api.control("set"));

const send = (body, headers = {}, path = "/plan") =>
  api.call(path, { method: "POST", body, headers, duplex: "half" });
const fromLibrary = async (request) => JSON.parse(JSON.stringify(await plan(request)));
const withGroup = (request, more) => ({ ...request, groups: [{ ...request.groups[0], ...more }] });

test("a burst gets the library's plan from one solve, one charge and one KV write", async () => {
  const request = { ...newPlan(), limits: { budget: 200_000 } };
  const replies = await Promise.all(Array.from({ length: 12 }, () => api.post("/plan", request)));
  expect(replies.map(({ source }) => source).sort()).toEqual([
    ...Array(11).fill("cache"),
    "solved",
  ]);
  expect(new Set(replies.map(({ text }) => text)).size).toBe(1);
  expect(replies[0].json).toEqual(await fromLibrary(request));
  expect(Object.fromEntries(replies[0].headers)).toMatchObject({
    "access-control-allow-origin": "*",
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  });
  expect(await api.calls("put")).toHaveLength(1);
  const tokens = (await api.calls("token")).length;
  expect(tokens).toBeGreaterThan(0);
  expect(tokens).toBeLessThan(replies.length);
});

test("it is cached by its numbers, and no id or name is stored or passed to another caller", async () => {
  const first = newPlan("Acme");
  await api.post("/plan", first);
  const [key] = (await api.calls("put")).map((call) => call.slice("put ".length));
  expect(Buffer.from(await (await api.kv()).get(key, "arrayBuffer")).includes("Acme")).toBe(false);

  const second = JSON.parse(JSON.stringify(first).replaceAll("Acme", "Zenith"));
  second.groups[0].vehicles.reverse();
  await api.control("set", "object");
  const reply = await api.post("/plan", second);
  expect(reply.source).toBe("cache");
  expect(reply.json).toEqual(await fromLibrary(second));

  await api.control("set");
  expect((await api.post("/plan", { ...first, years: 4 })).source).toBe("solved");
});

test("a saved plan, however it was encoded, is read as its request", async () => {
  const request = newPlan();
  const { text } = await api.post("/plan", request);
  const saved = savePlan(request, { list: [[[[[[[[["deep"]]]]]]]]] });
  for (const body of [saved, Buffer.from(`\ufeff${saved}`, "utf16le")]) {
    expect(await send(body)).toMatchObject({ source: "cache", text });
  }
});

test("20,000 listed vehicles in 40 groups each get their line", async () => {
  const [{ scenario }] = newPlan().groups;
  const groups = Array.from({ length: 40 }, (_, g) => ({
    id: `depot-${g}`,
    scenario: { ...scenario, demand: { monthly: Array(12).fill(500), perPriceUnit: 0 } },
    lives: { diesel: { years: 4, maxAge: 5 }, hev: { forSale: false } },
    vehicles: Array.from({ length: 500 }, (_, n) => ({
      id: `1FTBW3XM${g}-${n}`.padEnd(17, "X"),
      technology: "diesel",
      age: n % 4,
    })),
  }));
  const reply = await send(JSON.stringify({ start: "2027-01", years: 2, groups }, null, 2));
  expect(reply.status, reply.text.slice(0, 300)).toBe(200);
  expect(new Set(reply.json.vehicles.map(({ id }) => id)).size).toBe(20_000);
  expect(reply.json.years[0].vehicles).toBeGreaterThan(19_000);
});

const some = newPlan();
const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));

test.each([
  ["nothing", {}, 400, "start"],
  ["a policy's request", { ...some, state: {} }, 400, "state"],
  [
    "a bad age",
    withGroup(some, { vehicles: [{ technology: "diesel", age: "old" }] }),
    400,
    "groups.0.vehicles.0.age",
  ],
  [
    "a horizon",
    withGroup(some, { scenario: { preset: "cce-2013", horizonMonths: 9 } }),
    400,
    "groups.0.scenario.horizonMonths",
  ],
  ["too many groups", { ...some, groups: many(500, (n) => ({ id: `g${n}` })) }, 422, "groups"],
  ["too many values", { ...some, groups: many(LIMITS.planBodyValues, () => ({})) }, 413, "body"],
])("%s is refused by name, before any solver is asked", async (_, body, status, path) => {
  expect(problemsOf(await api.post("/plan", body), status)[0].path).toBe(path);
  expect(await api.calls("object")).toEqual([]);
});

test("a body that is too long, compressed, broken or beside a query is refused", async () => {
  const text = JSON.stringify(some);
  const long = text.padEnd(LIMITS.planBodyBytes + 1);
  for (const body of [long, new Blob([long]).stream()]) {
    expect(problemsOf(await send(body), 413)[0].message).toContain(`${LIMITS.planBodyBytes} bytes`);
  }
  problemsOf(await send(gzipSync(text), { "content-encoding": "gzip" }), 415);
  expect(problemsOf(await send(text.slice(0, -1)), 400)[0].message).toContain("line 1");
  expect(problemsOf(await send(text, {}, "/plan?years=3"), 400)[0].path).toBe("query");
  expect((await api.get("/plan")).headers.get("allow")).toBe("POST, OPTIONS");
});

test.each([["kv-read"], ["kv-quota"], ["object-full"], ["object-once"], ["limiter"]])(
  "with %s, the plan is right and solved once",
  async (fault) => {
    const request = newPlan();
    const json = await fromLibrary(request);
    for (const source of ["solved", "cache"]) {
      await api.control("set", fault);
      expect(await api.post("/plan", request)).toMatchObject({ source, json });
    }
  },
);

test.each(["reader", "object"])("a failing %s is a clean 503", async (fault) => {
  await api.control("set", fault);
  const reply = await api.post("/plan", newPlan());
  problemsOf(reply, 503);
  expect(reply.headers.get("retry-after")).toBe("5");
});

test("a damaged plan in KV is solved again", async () => {
  const request = newPlan();
  const { text } = await api.post("/plan", request);
  const key = (await api.calls("put"))[0].slice("put ".length);
  await api.control("expire", key);
  await (await api.kv()).put(key, '{"cost": 1}');
  await api.control("set");
  expect(await api.post("/plan", request)).toMatchObject({ source: "solved", text });
});

// The local limiter's minute can turn over between spending the tokens and the request.
test("the rate limit stops one client's new plans only", { retry: 1 }, async () => {
  const [known, client] = [newPlan(), { "cf-connecting-ip": "203.0.113.7" }];
  await api.post("/plan", known);
  await api.control("spendTokens", "203.0.113.7");
  problemsOf(await api.post("/plan", newPlan(), client), 429);
  expect((await api.post("/plan", known, client)).source).toBe("cache");
  expect((await api.post("/plan", newPlan())).source).toBe("solved");
});
