/** `FUZZ=20` searches twenty times as long, from another seed. */
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { scenarioHash } from "../../shared/src/scenario/hash.ts";
import { PRESETS } from "../../shared/src/scenario/presets/index.ts";
import { queryFromRequest } from "../../shared/src/scenario/query.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { newPlan, newRequest, type Reply, useApi } from "./support/api.ts";
import { expectDocumented } from "./support/document.ts";
import { anyRequest, mutated } from "./support/requests.ts";

const api = useApi();
const depth = Number(process.env.FUZZ ?? 1);
const timeout = 120_000 * depth;
const search = (runs: number) => ({ seed: depth, numRuns: runs * depth, endOnFailure: true });

/** A documented answer, in which no number is null, or a documented refusal. Never a fault. */
function expectSound(method: "get" | "post", path: string, reply: Reply) {
  expect([200, 400, 404, 422], reply.text).toContain(reply.status);
  expectDocumented(method, path, reply);
  return reply.status === 200;
}

test("any request gets a finite answer that adds up, or a refusal", { timeout }, async () => {
  let answered = 0;
  await fc.assert(
    fc.asyncProperty(anyRequest, async (request) => {
      const reply = await api.post("/policy", request);
      if (!expectSound("post", "/policy", reply)) return;
      answered++;
      const { target, order, state, errorEstimate, converged, warnings, scenarioHash } = reply.json;
      expect(errorEstimate).toBeGreaterThanOrEqual(0);
      if (!converged) expect(warnings).not.toEqual([]);
      for (const { id } of request.scenario.technologies) {
        expect(target[id]).toBeGreaterThanOrEqual(0);
        expect(order[id]).toSatisfy(Number.isInteger);
        expect(state.fleet[id] + order[id]).toBeGreaterThan(-1);
      }

      const query = queryFromRequest(resolveRequest(JSON.parse(JSON.stringify(request))));
      expect(await api.get(`/policy?${query}`)).toMatchObject({
        source: "cache",
        text: reply.text,
      });
      const at = new URLSearchParams({ month: state.month, price: state.price });
      const limits = await api.get(`/policy/${scenarioHash}?${at}`);
      expect(expectSound("get", "/policy/{scenarioHash}", limits), limits.text).toBe(true);
    }),
    search(12),
  );
  expect(answered).toBeGreaterThan(4 * depth);
});

test.for([
  ["/compare", {}, 5],
  ["/simulate", { years: 2, paths: 10 }, 8],
  ["/simulate", { years: 2, paths: 10, strategy: "npv-rule" }, 4],
  ["/sweep", { input: "tax", values: [1] }, 4],
] as const)("so does any request to %s with %j", { timeout }, async ([path, options, runs]) => {
  let answered = 0;
  await fc.assert(
    fc.asyncProperty(anyRequest, async (request) => {
      const reply = await api.post(path, { ...request, ...options });
      if (expectSound("post", path, reply)) answered++;
    }),
    search(runs),
  );
  expect(answered).toBeGreaterThan(0);
});

const request = newRequest();
const scenario = `${queryFromRequest({ ...request, state: { ...request.state, fleet: { hev: 5 } } })}`;

test.for([
  ["/policy", "/policy", `month=3&demand.monthly.7=90&technologies=hev,diesel&${scenario}`],
  ["/simulate", "/simulate", `strategy=only-hev&years=1&paths=10&${scenario}`],
  [
    "/policy/{scenarioHash}",
    `/policy/${scenarioHash(PRESETS[0])}`,
    "month=7&price=4.1&ids=hev,diesel&fleet.hev=2&points=5&upTo=90&format=csv",
  ],
])("a mutated query to %s is answered or refused", { timeout }, async ([route, path, query]) => {
  await fc.assert(
    fc.asyncProperty(mutated(query), async (text) => {
      expectSound("get", route, await api.get(`${path}?${text}`));
    }),
    search(120),
  );
});

test("a mutated body is answered or refused", { timeout }, async () => {
  await fc.assert(
    fc.asyncProperty(mutated(JSON.stringify(request)), async (body) => {
      const reply = await api.call("/policy", { method: "POST", body });
      expectSound("post", "/policy", reply);
    }),
    search(200),
  );
});

test("a mutated plan is made or refused", { timeout }, async () => {
  const limits = { budget: [90_000, null], zeroEmissionFleetShare: 0.2 };
  await fc.assert(
    fc.asyncProperty(mutated(JSON.stringify({ ...newPlan(), limits })), async (body) => {
      expectSound("post", "/plan", await api.call("/plan", { method: "POST", body }));
    }),
    search(40),
  );
});
