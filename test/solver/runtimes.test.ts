import { afterAll, beforeAll, expect, it } from "vitest";
import { answer, solve } from "#fleetmix/policy";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { solverInBrowser } from "../support/browser-solver.ts";
import { spread, states } from "../support/spread.ts";
import { startWorker } from "../support/worker.ts";

let worker: Awaited<ReturnType<typeof startWorker>>;
let browser: Awaited<ReturnType<typeof solverInBrowser>>;
beforeAll(async () => {
  [worker, browser] = await Promise.all([startWorker(), solverInBrowser()]);
});
afterAll(() => Promise.all([worker?.close(), browser?.close()]));

it.each(spread(6, 31))(
  "$name has one answer in Node, workerd and Chromium",
  async ({ scenario }) => {
    const request = { scenario, state: states(scenario, 2, 8)[1] };
    const resolved = resolveRequest(request);
    const inNode = answer(solve(resolved), resolved);
    const response = await fetch(`${worker.url}/policy`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(request),
    });
    expect(await response.json()).toMatchObject(inNode);
    expect((await browser.solve(request)).answer).toEqual(inNode);
  },
);
