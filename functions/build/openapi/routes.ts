/** For each route that takes a scenario: its response's name, and a request to show. */
import { SERVED_ANALYSES, type ServedName } from "#fleetmix/analysis";
import type { PlanRequest } from "#fleetmix/plan";
import type { ResponseTypes } from "./responses.ts";

interface ScenarioRoute {
  result: keyof ResponseTypes;
  /** One request, as a query and as a body. */
  query: string;
  body: Record<string, unknown>;
  /** Its example takes dozens of solves, so the document shows no response for it. */
  slow?: boolean;
}

export type RouteName = "policy" | ServedName;

const BASE_CASE = { query: "preset=cce-2013", body: { scenario: { preset: "cce-2013" } } };

export const SCENARIO_ROUTES: Record<RouteName, ScenarioRoute> = {
  policy: {
    result: "Answer",
    query: "month=6&fleet.diesel=50&fleet.hev=5&fuelPrice.tax=0.5",
    body: {
      scenario: { preset: "cce-2013", fuelPrice: { tax: 0.5 } },
      state: { month: 6, fleet: { diesel: 50, hev: 5 } },
    },
  },
  compare: { result: "Comparison", ...BASE_CASE },
  simulate: { result: "Simulation", query: "years=5&paths=100", body: { years: 5, paths: 100 } },
  sweep: { result: "Sweep", query: "input=tax&values=0,2", body: { input: "tax", values: [0, 2] } },
  "break-evens": { result: "BreakEvens", ...BASE_CASE, slow: true },
  tornado: { result: "Tornado", query: "change=0.2", body: { change: 0.2 }, slow: true },
  "wrong-outlook": {
    result: "WrongOutlook",
    query: "longRuns=3.5",
    body: { longRuns: [3.5] },
    slow: true,
  },
};

export const ABOUT_ROUTES: Record<RouteName, { summary: string; description: string }> = {
  policy: {
    summary: "what to buy or sell this month",
    description:
      "Solves the scenario, unless its table is stored, and looks the state up in it. Another fleet or price needs no new solve.",
  },
  ...SERVED_ANALYSES,
};

export const PLAN_EXAMPLE: PlanRequest = {
  start: "2027-07",
  years: 5,
  groups: [
    {
      id: "trucks",
      scenario: { preset: "cce-2013" },
      vehicles: [
        { id: "T-101", technology: "diesel", age: 11 },
        { technology: "diesel", age: 4, count: 60 },
      ],
    },
  ],
  limits: { budget: 2_500_000 },
};

export function requestName(route: RouteName): string {
  return route === "policy" ? "Request" : `${SCENARIO_ROUTES[route].result}Request`;
}
