import { expect, it } from "vitest";
import { answer, controlLimits, solve, solveWork } from "#fleetmix/policy";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { wildRequests } from "../support/wild.ts";

function numbersIn(value) {
  if (typeof value === "number") return [value];
  return value && typeof value === "object" ? Object.values(value).flatMap(numbersIn) : [];
}

it("answers requests from all over the schema in finite numbers", () => {
  const requests = wildRequests(50, 2).flatMap((given) => {
    try {
      return [resolveRequest(given)];
    } catch (error) {
      if (error.code !== "invalid") throw error;
      return [];
    }
  });
  const light = requests.filter((request) => solveWork(request) < 10);
  expect(light.length).toBeGreaterThan(25);
  for (const request of light) {
    const table = solve(request, { draft: true });
    const found = answer(table, request);
    const limits = controlLimits(table, request, { points: 3 });
    expect(numbersIn([found, limits]).filter((one) => !Number.isFinite(one))).toEqual([]);
    expect(Math.min(...Object.values(found.target))).toBeGreaterThanOrEqual(0);
  }
});
