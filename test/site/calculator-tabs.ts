import type { BrowserContextOptions } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { answer, solve } from "#fleetmix/policy";
import { orderSentence } from "#fleetmix/report";
import { requestFromQuery } from "../../shared/src/scenario/query.ts";
import { launchBrowser } from "../support/browser.ts";
import { openPage } from "../support/site.ts";

/** Gives a file's tests `open(path)`. Each page must end its test without a fault. */
export async function browse(server: { url: string; close(): Promise<unknown> }) {
  const browser = await launchBrowser();
  afterAll(() => Promise.all([browser.close(), server.close()]));
  return async (path = "", options: BrowserContextOptions = {}, expected: unknown[] = []) => {
    const { page, faults, close } = await openPage(browser, `${server.url}/${path}`, options);
    onTestFinished(async () => {
      await close();
      expect(faults, "script errors, CSP violations or third-party requests").toEqual(expected);
    });
    return page;
  };
}

/** What the page should show for a query, by the same solver in Node. */
export function inNode(query) {
  const request = requestFromQuery(new URLSearchParams(query));
  const answered = answer(solve(request), request);
  const { expectedCost, scenarioHash: hash } = answered;
  return {
    cost: expect.closeTo(expectedCost, 0),
    hash,
    headline: orderSentence(request.scenario, answered),
  };
}
