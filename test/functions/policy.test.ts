import { describe, expect, test } from "vitest";
import { answer, solve } from "#fleetmix/policy";
import { scenarioHash } from "../../shared/src/scenario/hash.ts";
import { PRESETS } from "../../shared/src/scenario/presets/index.ts";
import { queryFromRequest } from "../../shared/src/scenario/query.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { newRequest, problemsOf, useApi } from "./support/api.ts";

const api = useApi();
const [diesel, hev] = PRESETS[0].scenario.technologies;

describe("the base case", () => {
  test("is precomputed, and gives the reference figures", async () => {
    const { json, source } = await api.get("/policy");
    expect(source).toBe("precomputed");
    expect(json.expectedCost / 31.5e6).toBeCloseTo(1, 2.7);
    expect(json.order.diesel + json.order.hev).toBe(87);
    expect(json.zone).toBe("II");
  });

  test("has the same bytes however it is asked for", async () => {
    const { scenario, state } = PRESETS[0];
    const replies = await Promise.all([
      api.get("/policy"),
      api.get("/policy/"),
      api.get("/policy?preset=cce-2013&price=4.10&fuelPrice.tax=0&fleet.diesel=0"),
      api.call("/policy", { method: "POST" }),
      api.post("/policy", {}),
      api.post("/policy", { state, scenario }),
    ]);
    expect(new Set(replies.map(({ text }) => text)).size).toBe(1);
    expect(replies.map(({ source }) => source)).toEqual(Array(6).fill("precomputed"));
  });

  test("answers another state from the same table", async () => {
    const base = await api.get("/policy");
    const other = await api.get("/policy?month=1&price=2.37&fleet.diesel=200.5&fleet.hev=5");
    expect(other.source).toBe("precomputed");
    expect(other.json.scenarioHash).toBe(base.json.scenarioHash);
    expect(other.json.order.diesel).toBeLessThan(-50);
  });
});

test("/presets lists each in full, and each is precomputed", async () => {
  const { presets } = (await api.get("/presets")).json;
  expect(presets).toMatchObject(PRESETS);
  for (const { id, scenario, state, scenarioHash } of presets) {
    const replies = [
      await api.post("/policy", { scenario, state }),
      await api.get(`/compare?preset=${id}`),
      await api.get(`/policy/${scenarioHash}`),
    ];
    for (const { source, json } of replies) {
      expect([id, source, json.scenarioHash]).toEqual([id, "precomputed", scenarioHash]);
    }
  }
});

test("a new scenario is solved, then cached with the same bytes, and kept in KV for a time", async () => {
  const query = "?month=7&price=4.1&fleet.diesel=95&fleet.hev=5&fuelPrice.tax=0.5";
  const first = await api.get(`/policy${query}&technologies.hev.purchasePrice=80400`);
  const request = resolveRequest({
    scenario: {
      preset: "cce-2013",
      fuelPrice: { tax: 0.5 },
      technologies: [diesel, { ...hev, purchasePrice: 80400 }],
    },
    state: { fleet: { diesel: 95, hev: 5 } },
  });
  const second = await api.post("/policy", request);
  expect([first.source, second.source]).toEqual(["solved", "cache"]);
  expect(second.text).toBe(first.text);
  expect(first.json).toEqual(JSON.parse(JSON.stringify(answer(solve(request), request))));

  const { keys } = await (await api.kv()).list({ prefix: `table/${scenarioHash(request)}` });
  expect(keys).toHaveLength(1);
  expect(keys[0].expiration).toBeGreaterThan(Date.now() / 1000 + 86_400);
});

test("one caller's names and labels reach neither the store nor another caller", async () => {
  const named = (name: string) => ({
    technologies: [
      { ...diesel, name: `${name} truck` },
      { ...hev, name: `${name} hybrid` },
    ],
    display: { currency: name },
  });
  const first = newRequest(named("Acme"));
  const second = { ...first, scenario: { ...first.scenario, ...named("Zenith") } };
  const hash = scenarioHash(first);
  const routes = [
    ["/policy", {}],
    ["/compare", {}],
    ["/simulate", { years: 1, paths: 10 }],
    ["/sweep", { input: "tax", values: [0] }],
  ] as const;
  for (const [path, options] of routes) {
    expect((await api.post(path, { ...first, ...options })).source).toBe("solved");
    const reply = await api.post(path, { ...second, ...options });
    expect(reply.source).toBe("cache");
    expect(reply.text).not.toContain("Acme");
  }
  const csv = await api.get(`/policy/${hash}?format=csv`);
  expect(csv.text).toContain(hash);
  expect(csv.text).not.toContain("Acme");

  const kv = await api.kv();
  for (const { name } of (await kv.list()).keys) {
    expect(Buffer.from(await kv.get(name, "arrayBuffer")).includes("Acme")).toBe(false);
  }
});

const electric = { ...hev, id: "bev", purchasePrice: 110_000, fuelPerMonth: 0 };
const worn = { ratePerYear: 0.3, otherCostPerMonth: 400, salvageValue: 12_000 };

describe.each([
  [
    "three technologies",
    { technologies: [electric, diesel, hev] },
    { fleet: { bev: 3 } },
    "target.bev",
  ],
  [
    "a technology that may arrive",
    { technologies: [diesel, { ...electric, arrivalChancePerMonth: 0.05 }] },
    { arrived: false },
    "waiting.optionValue",
  ],
  ["a finite horizon", { horizonMonths: 18 }, { month: 3 }, "target.hev"],
  [
    "a worn condition",
    { technologies: [{ ...diesel, worn }] },
    { wornFleet: { diesel: 20 } },
    "wornTarget.diesel",
  ],
  [
    "dated changes",
    { changes: [{ field: "demand.scale", value: 1.2, from: "2027-03", at: "2028-03" }] },
    { year: 2027, month: 3 },
    "state.year",
  ],
  ["uncertain demand", { demand: { noise: 0.1 } }, { demand: 97 }, "state.demand"],
  [
    "ids that are words of JavaScript, or not ASCII",
    {
      technologies: [
        { ...diesel, id: "constructor" },
        { ...hev, id: "électrique" },
      ],
    },
    { fleet: { constructor: 4 } },
    "order.électrique",
  ],
])("%s", (_, overrides, state, field) => {
  const request = newRequest(overrides, { month: 1, price: 6, ...state });
  const query = queryFromRequest(request);

  test("gets the library's answer, by POST and by GET", async () => {
    const posted = await api.post("/policy", request);
    expect(posted.json).toEqual(JSON.parse(JSON.stringify(answer(solve(request), request))));
    expect(posted.json).toHaveProperty(field, expect.any(Number));
    expect((await api.get(`/policy?${query}`)).text).toBe(posted.text);
  });

  test("is compared, simulated and read by hash at the same cost", async () => {
    const { expectedCost, scenarioHash } = (await api.post("/policy", request)).json;
    const { strategies } = (await api.get(`/compare?${query}`)).json;
    expect(strategies).toHaveLength(request.scenario.technologies.length + 2);
    expect(strategies[0].expectedCost / expectedCost).toBeCloseTo(1, 9);
    const { cost } = (await api.get(`/simulate?${query}&years=2&paths=20`)).json;
    expect(cost.solver / expectedCost).toBeCloseTo(1, 2);
    const { limits } = (await api.get(`/policy/${scenarioHash}`)).json;
    const months = new Set(limits.map(({ month }) => month));
    expect(months.size).toBe(request.scenario.horizonMonths || request.scenario.changes ? 1 : 12);
  });
});

test("a scenario past the bound on work is refused, with what to reduce", async () => {
  const technologies = ["a", "b", "c", "d"].map((id) => ({ ...diesel, id, worn }));
  const reply = await api.post("/policy", { scenario: { preset: "cce-2013", technologies } });
  expect(problemsOf(reply, 422)[0].message).toMatch(/technolog|worn/);
});
