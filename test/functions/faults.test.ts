import { beforeEach, describe, expect, test } from "vitest";
import { ANALYSES } from "#fleetmix/analysis";
import { answer, solve, solveWork } from "#fleetmix/policy";
import { requestFromQuery, resolveRequest } from "#fleetmix/scenario";
import { LIMITS } from "../../functions/src/limits.ts";
import { scenarioHash } from "../../shared/src/scenario/hash.ts";
import type { ResolvedRequest } from "../../shared/src/scenario/types.ts";
import { newRequest, problemsOf, useApi } from "./support/api.ts";

const api = useApi({ faulty: true });
beforeEach(() => api.control("set"));

const rightText = (request: ResolvedRequest) =>
  `${JSON.stringify(answer(solve(request), request))}\n`;
const sourcesOf = (replies: { source: string | null }[]) =>
  replies.map(({ source }) => source).sort();

describe("a burst for one new scenario", () => {
  test.each([
    ["/policy", solveWork],
    ["/compare", ANALYSES.compare.work],
  ])("at %s costs one solve, one charge and one KV write", async (path, work) => {
    const request = newRequest();
    const replies = await Promise.all(Array.from({ length: 30 }, () => api.post(path, request)));
    expect(sourcesOf(replies)).toEqual([...Array(29).fill("cache"), "solved"]);
    expect(new Set(replies.map(({ text }) => text)).size).toBe(1);
    expect(await api.calls("put")).toHaveLength(1);
    expect(await api.calls("token")).toHaveLength(Math.ceil(work(request) / LIMITS.workPerToken));
  });

  test("gives each state its own answer, while other scenarios go to other objects", async () => {
    const scenarios = [newRequest(), newRequest()];
    const requests = scenarios.flatMap(({ scenario, state }) =>
      [1, 5, 9].map((month) => ({ scenario, state: { ...state, month } })),
    );
    const replies = await Promise.all(requests.map((request) => api.post("/policy", request)));
    expect(replies.map(({ text }) => text)).toEqual(requests.map(rightText));
    expect(sourcesOf(replies).filter((source) => source === "solved")).toHaveLength(2);
    expect(new Set(await api.calls("object"))).toEqual(
      new Set(scenarios.map((request) => `object table/${scenarioHash(request)}`)),
    );
  });
});

test("analyses of one scenario do not queue on one object, and share its table", async () => {
  const request = { ...newRequest(), years: 1, paths: 10 };
  await Promise.all([1, 2, 3].map((seed) => api.post("/simulate", { ...request, seed })));
  const objects = await api.calls("object simulate/");
  expect(new Set(objects).size).toBe(3);
  await api.control("set", "kv-lags");
  const { scenario, state } = request;
  expect((await api.post("/policy", { scenario, state })).source).toBe("cache");
});

test("work that runs past the limit is stopped, once for a whole burst", async () => {
  // With so little decay and discounting, each solve takes more work than its estimate.
  const decay = ["diesel", "hev"].map(
    (id) => `technologies.${id}.ageingPerYear=0&technologies.${id}.wearPerYear=0.01`,
  );
  const query = `discountRate=0.005&fuelPrice.reversion=0&${decay.join("&")}`;
  const estimate = ANALYSES["break-evens"].work(requestFromQuery(new URLSearchParams(query)));
  await api.control("limitWork", Math.ceil(estimate));
  for (const reply of await Promise.all([1, 2, 3].map(() => api.get(`/break-evens?${query}`)))) {
    expect(problemsOf(reply, 422)[0].message).toContain(`more than ${Math.ceil(estimate)} units`);
  }
  expect(await api.calls("token")).toHaveLength(Math.ceil(estimate / LIMITS.workPerToken));
  expect((await api.post("/policy", newRequest())).source).toBe("solved");
});

test("a table in KV is answered without the Durable Object", async () => {
  const request = newRequest();
  const { text } = await api.post("/policy", request);
  await api.control("set", "object");
  expect(await api.post("/policy", request)).toMatchObject({ source: "cache", text });
  expect((await api.get("/policy")).source).toBe("precomputed");
});

test("a table solved on the way to an analysis goes to KV once /policy asks for it", async () => {
  const request = newRequest();
  await api.post("/simulate", { ...request, years: 1, paths: 10 });
  for (const written of [[`put table/${scenarioHash(request)}`], []]) {
    await api.control("set", "kv-lags");
    expect((await api.post("/policy", request)).source).toBe("cache");
    expect(await api.calls("put")).toEqual(written);
  }
});

test("a read by hash succeeds while KV lags, even after the object was evicted", async () => {
  const request = newRequest();
  const name = (await api.post("/policy", request)).json.scenarioHash;
  await api
    .harness()
    .getWorker()
    .evictDurableObject("SOLVERS", { name: `table/${name}` });
  for (const query of ["?month=1&price=6", ""]) {
    await api.control("set", "kv-lags");
    expect(await api.get(`/policy/${name}${query}`)).toMatchObject({
      status: 200,
      source: "cache",
    });
    expect(await api.calls("put")).toEqual([]);
  }
});

test("a table too large for the front Worker is looked up in the object, unless that fails", async () => {
  const request = newRequest();
  const metadata = { bytes: 20e6 };
  await (await api.kv()).put(`table/${scenarioHash(request)}`, solve(request).bytes, { metadata });
  const reply = await api.post("/policy", request);
  expect(reply).toMatchObject({ source: "cache", text: rightText(request) });
  expect(await api.calls("object")).toHaveLength(1);

  await api.control("set", "object");
  expect(await api.post("/policy", request)).toMatchObject({ source: "cache", text: reply.text });
});

test("a large table among the assets is looked up in the object too", async () => {
  for (const calls of [1, 2]) {
    expect((await api.get("/policy?preset=buses")).source).toBe("precomputed");
    expect(await api.calls("object")).toHaveLength(calls);
  }
});

test("control limits, and answers under dated changes, are looked up in the object", async () => {
  const dated = "/policy?year=2027&changes=carbonPrice:50@2028-01";
  await api.get(dated);
  const limits = `/policy/${scenarioHash(resolveRequest())}?month=7&price=4.1`;
  for (const [path, source, calls] of [
    ["/policy", "precomputed", 1],
    [limits, "precomputed", 2],
    [dated, "cache", 3],
  ]) {
    expect((await api.get(path)).source).toBe(source);
    expect(await api.calls("object")).toHaveLength(calls);
  }
});

test("an object keeps nothing for a made-up hash, and nothing once its copies expire", async () => {
  const unknown = "f".repeat(32);
  problemsOf(await api.get(`/policy/${unknown}`), 404);
  expect(await api.control("stored", `table/${unknown}`)).toEqual({ values: 0, minutes: null });

  const key = `table/${(await api.post("/policy", newRequest())).json.scenarioHash}`;
  expect(await api.control("stored", key)).toEqual({ values: 2, minutes: 10 });
  await api.control("expire", key);
  expect(await api.control("stored", key)).toEqual({ values: 0, minutes: null });
});

test.each([
  [["kv-read"]],
  [["kv-breaks-off"]],
  [["kv-write"]],
  [["kv-quota"]],
  [["kv-hangs"]],
  [["object-full"]],
  [["object-once"]],
  [["limiter"]],
  [["assets-throw", "kv-read", "kv-write", "limiter"]],
])("with %j, the answer is right and solved once", async (faults) => {
  const request = newRequest();
  const text = rightText(request);
  for (const source of ["solved", "cache"]) {
    await api.control("set", ...faults);
    expect(await api.post("/policy", request)).toMatchObject({ status: 200, source, text });
  }
});

test("with nowhere to keep a table, each request is still answered", async () => {
  const request = newRequest();
  for (const _ of [1, 2]) {
    await api.control("set", "kv-quota", "object-full");
    const reply = await api.post("/policy", request);
    expect(reply).toMatchObject({ source: "solved", text: rightText(request) });
  }
});

const changed = (bytes: Uint8Array, at: number) => bytes.with(at, bytes[at] ^ 1);

describe.each([
  ["empty", () => new Uint8Array()],
  ["cut short", (bytes: Uint8Array) => bytes.slice(0, -4)],
  ["wrong in one bit", (bytes: Uint8Array) => changed(bytes, bytes.length - 9)],
  ["of another format", (bytes: Uint8Array) => changed(bytes, 4)],
  ["text", () => new TextEncoder().encode('{"target": {"diesel": 1}}')],
  ["another scenario's", (_: Uint8Array, other: Uint8Array) => other],
])("a KV entry that is %s", (_, damage) => {
  /** Has the Worker store an entry, and then lets the object's own copy expire. */
  async function stored(path: string, options: object) {
    await api.control("set");
    const request = { ...newRequest(), ...options };
    const { text } = await api.post(path, request);
    const key = (await api.calls("put"))[0].slice("put ".length);
    await api.control("expire", key);
    const bytes = new Uint8Array(await (await api.kv()).get(key, "arrayBuffer"));
    return { request, text, key, bytes };
  }

  test.each([
    ["/policy", {}],
    ["/simulate", { years: 1, paths: 10 }],
  ])("is solved again and replaced, at %s", async (path, options) => {
    const other = await stored(path, options);
    const { request, text, key, bytes } = await stored(path, options);
    const kv = await api.kv();
    await kv.put(key, damage(bytes, other.bytes));
    await api.control("set");
    expect(await api.post(path, request)).toMatchObject({ source: "solved", text });
    expect(Buffer.from(await kv.get(key, "arrayBuffer")).equals(bytes)).toBe(true);
  });
});

test("a damaged entry is repaired from the object's copy, with no solve", async () => {
  const request = newRequest();
  const { text, json } = await api.post("/policy", request);
  await api
    .harness()
    .getWorker()
    .evictDurableObject("SOLVERS", { name: `table/${json.scenarioHash}` });
  await (await api.kv()).put(`table/${json.scenarioHash}`, "rubbish");
  for (const faults of [[], ["object"]]) {
    await api.control("set", ...faults);
    expect(await api.post("/policy", request)).toMatchObject({ source: "cache", text });
  }
});

test("without its prebuilt entries, a preset gives the same bytes", async () => {
  const { text, json } = await api.get("/policy");
  const paths = [`/policy/${json.scenarioHash}?month=7&price=4.1`, "/compare"];
  const before = await Promise.all(paths.map((path) => api.get(path)));
  await api.control("set", "assets-missing");
  for (const [index, path] of paths.entries()) {
    expect(await api.get(path)).toMatchObject({ source: "solved", text: before[index].text });
  }
  problemsOf(await api.get("/openapi.json"), 503);
  for (const fault of ["assets-missing", "assets-give-page", "assets-throw"]) {
    await api.control("set", fault);
    expect(await api.get("/policy")).toMatchObject({ source: "cache", text });
  }
});

test.each([
  ["object", 2],
  ["object-overloaded", 1],
])("with %s failing, new work is a clean 503 after %i calls", async (fault, attempts) => {
  const request = newRequest();
  await api.control("set", fault);
  const reply = await api.post("/policy", request);
  expect(problemsOf(reply, 503)[0].message).toContain("Try again");
  expect(reply.headers.get("retry-after")).toBe("5");
  expect(await api.calls("object")).toHaveLength(attempts);

  await api.control("set");
  expect((await api.post("/policy", request)).text).toBe(rightText(request));
});

describe("the rate limit", () => {
  const from = (address: string) => ({ "cf-connecting-ip": address });

  // The local limiter's minute can turn over between spending the tokens and the request.
  test("stops one client's new work, and nothing else", { retry: 1 }, async () => {
    const [client, other] = [from("203.0.113.7"), from("203.0.113.8")];
    const [known, fresh] = [newRequest(), newRequest()];
    const hash = (await api.post("/policy", known, client)).json.scenarioHash;
    await api.control("spendTokens", "203.0.113.7");

    for (const path of ["/policy", "/compare", "/simulate"]) {
      const reply = await api.post(path, fresh, client);
      expect(problemsOf(reply, 429)[0].message).toContain(`${LIMITS.tokens} new solves in 60`);
      expect(reply.headers.get("retry-after")).toBe("60");
    }
    for (const faults of [[], ["kv-lags"]]) {
      await api.control("set", ...faults);
      expect((await api.post("/policy", known, client)).source).toBe("cache");
      expect((await api.get(`/policy/${hash}`, client)).source).toBe("cache");
      expect((await api.get("/compare", client)).source).toBe("precomputed");
    }
    expect((await api.post("/policy", fresh, other)).source).toBe("solved");
  });

  test("charges more for more work", async () => {
    await api.post("/policy", newRequest());
    expect(await api.calls("token")).toHaveLength(1);
    await api.control("set");
    await api.post("/compare", newRequest());
    expect((await api.calls("token")).length).toBeGreaterThan(1);
  });
});

test("logs are JSON, and hold nothing that a caller sent", async () => {
  api.harness().clearLogs();
  await api.control("set", "kv-read");
  const { json } = await api.post("/policy", newRequest({ display: { currency: "Secret" } }), {
    "cf-connecting-ip": "203.0.113.99",
  });
  await api.get(`/policy/${json.scenarioHash}?month=3&price=6`);
  await api.get("/policy?fleet.Secret=1");
  await api.get("/Secret");

  const lines = () =>
    api
      .harness()
      .getLogs()
      .map(({ message }) => message);
  await expect.poll(() => lines().join()).toContain('"status":404');
  expect(lines().map((line) => JSON.parse(line))).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ event: "request", route: "/policy", source: "solved" }),
      expect.objectContaining({ route: "/policy/:scenarioHash", status: 200 }),
      expect.objectContaining({ event: "made", kind: "table" }),
      expect.objectContaining({ event: "fault", part: "kv-read" }),
    ]),
  );
  expect(lines().join()).not.toMatch(new RegExp(`Secret|203\\.0\\.113|${json.scenarioHash}`));
});
