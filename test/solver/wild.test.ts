import { expect, it } from "vitest";
import { answer, controlLimits, solve, solveWork } from "#fleetmix/policy";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { wildRequests } from "../support/wild.ts";

function numbersIn(value) {
  if (typeof value === "number") return [value];
  return value && typeof value === "object" ? Object.values(value).flatMap(numbersIn) : [];
}

it("answers requests from all over the schema in finite numbers", () => {
  const light = wildRequests(60, 2).flatMap((given) => {
    try {
      const request = resolveRequest(given);
      return solveWork(request) < 3 ? [request] : [];
    } catch (error) {
      if (!["invalid", "too-large"].includes(error.code)) throw error;
      return [];
    }
  });
  expect(light.length).toBeGreaterThan(25);
  for (const request of light) {
    const table = solve(request, { draft: true });
    const found = answer(table, request);
    const limits = controlLimits(table, request, { points: 3 });
    expect(numbersIn([found, limits]).filter((one) => !Number.isFinite(one))).toEqual([]);
    expect(Math.min(...Object.values(found.target))).toBeGreaterThanOrEqual(0);
  }
});
