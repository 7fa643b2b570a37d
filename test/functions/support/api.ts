import { afterAll, beforeAll, expect } from "vitest";
import { resolveRequest } from "../../../shared/src/scenario/resolve.ts";
import { type RunningWorker, startWorker } from "../../support/worker.ts";

/** One Worker for a test file. `faulty` adds the switches of `faulty-worker.ts`. */
export function useApi({ faulty = false } = {}) {
  let worker: RunningWorker;
  let clients = 0;
  beforeAll(async () => {
    worker = await startWorker(faulty ? { main: "test/functions/support/faulty-worker.ts" } : {});
  });
  afterAll(() => worker.close());

  async function call(path: string, init: RequestInit = {}) {
    // Each call is another client unless it says otherwise, so that no test is rate limited.
    const client = { "cf-connecting-ip": `2001:db8:${(clients++ % 65_536).toString(16)}::1` };
    const sent = { ...init, headers: { ...client, ...init.headers } };
    const response = await fetch(worker.url + path, sent);
    const { status, headers } = response;
    const text = await response.text();
    const json = text && headers.get("content-type")?.includes("json") ? JSON.parse(text) : null;
    return { status, headers, text, json, source: headers.get("policy-source") };
  }
  const post = (path: string, body: unknown, headers = {}) =>
    call(path, { method: "POST", body: JSON.stringify(body), headers });
  const control = async (name: string, ...values: unknown[]) =>
    (await post(`/control/${name}`, values)).json;

  return {
    call,
    post,
    control,
    get: (path: string, headers = {}) => call(path, { headers }),
    url: () => worker.url,
    harness: () => worker.harness,
    kv: async () => (await worker.harness.getWorker().getEnv()).CACHE,
    /** What the Worker asked of a binding since the last `control("set")`. */
    calls: async (kind: string) =>
      (await control("calls")).filter((one: string) => one.startsWith(kind)),
  };
}

export type Reply = Awaited<ReturnType<ReturnType<typeof useApi>["call"]>>;

/** Checks the form that every error has, and returns its list. */
export function problemsOf(reply: Reply, status: number) {
  expect(reply.status, reply.text).toBe(status);
  expect(reply.headers.get("content-type")).toBe("application/problem+json");
  expect(reply.headers.get("access-control-allow-origin")).toBe("*");
  expect(reply.headers.get("cache-control")).toBe("no-store");
  expect(reply.json).toMatchObject({ type: "about:blank", status, title: expect.any(String) });
  expect(reply.json.errors[0]).toEqual({ path: expect.any(String), message: expect.any(String) });
  return reply.json.errors;
}

let made = 0;

/** A small plan that this file has not used yet. */
export function newPlan(name = "Van") {
  const vehicles = [9, 2, 9, 5].map((age, n) => ({
    id: `${name}-${n}`,
    technology: "diesel",
    age,
  }));
  const demand = { monthly: Array(12).fill(4), perPriceUnit: 0 };
  const scenario = { preset: "cce-2013", demand, rental: { feePerMonth: 4300 + ++made } };
  return { start: "2027-07", years: 3, groups: [{ id: `${name}s`, name, scenario, vehicles }] };
}

/** A scenario that this file has not used yet, and that solves quickly: its price is constant. */
export function newRequest(overrides = {}, state = undefined) {
  return resolveRequest({
    state,
    scenario: {
      preset: "cce-2013",
      fuelPrice: { reference: 6, longRun: 6, min: 6, max: 6, volatility: 0 },
      rental: { feePerMonth: 4300 + ++made },
      ...overrides,
    },
  });
}
