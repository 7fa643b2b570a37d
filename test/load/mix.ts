/** The load test's requests, each with a check against the library in this process. */
import { isDeepStrictEqual } from "node:util";
import * as fc from "fast-check";
import { compare, simulate } from "#fleetmix/analysis";
import { answer, controlLimits, solve } from "#fleetmix/policy";
import { plan } from "../../shared/src/plan.ts";
import { SOLVER_VERSION } from "../../shared/src/scenario/hash.ts";
import { PRESETS } from "../../shared/src/scenario/presets/index.ts";
import { queryFromRequest } from "../../shared/src/scenario/query.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";

export interface Call {
  kind: string;
  path: string;
  body?: string;
  status: number;
  isRight(text: string): boolean;
}

/** Out of 10,000. */
const SHARES = {
  preset: 3300,
  stored: 2300,
  dated: 700,
  new: 200,
  plan: 500,
  limits: 800,
  compare: 600,
  simulate: 200,
  invalid: 900,
  page: 500,
};

const equals = (value: unknown) => {
  const expected = JSON.parse(JSON.stringify(value));
  return (text: string) => isDeepStrictEqual(JSON.parse(text), expected);
};

function solved(request) {
  return { request, table: solve(request) };
}

const taxed = (tax: number) =>
  resolveRequest({ scenario: { preset: "cce-2013", fuelPrice: { tax } } });

/** A credit that ends and demand that grows. The date is part of such a scenario. */
const dated = (credit: number) =>
  resolveRequest({
    scenario: {
      preset: "cce-2013",
      purchaseCredit: credit,
      changes: [
        { field: "purchaseCredit", value: 0, at: "2028-04" },
        { field: "demand.scale", value: 1.3, from: "2027-01", at: "2032-01" },
      ],
    },
    state: { year: 2027 },
  });

/** A fleet of 60 to 600 listed vehicles, under a budget and a mandate. */
async function planCall(size: number) {
  const vehicles = Array.from({ length: 60 * size }, (_, n) => ({
    id: `V${n}`,
    technology: "diesel",
    age: (n * 7) % 13,
  }));
  const demand = { monthly: Array(12).fill(vehicles.length) };
  const request = {
    start: "2027-07",
    groups: [{ id: "vans", scenario: { preset: "vans-2026", demand }, vehicles }],
    limits: { budget: 600_000 * size, zeroEmissionFleetShare: [null, null, 0.1, 0.2, 0.3] },
  };
  const body = JSON.stringify(request);
  return { path: "/plan", body, status: 200, isRight: equals(await plan(request)) };
}

/** Another month, price and fleet of the same scenario. */
function moved({ scenario, state }, draw: number) {
  const fleet = Object.fromEntries(
    scenario.technologies.map(({ id }, index) => [id, (draw >> (4 * index)) % 90]),
  );
  const price = state.price * (0.8 + (draw % 41) / 100);
  const month = scenario.changes ? state.month : 1 + (draw % 12);
  return resolveRequest({ scenario, state: { ...state, month, price, fleet } });
}

function policyCall({ request: start, table }, draw: number) {
  const request = moved(start, draw);
  const where =
    draw % 2 === 0
      ? { path: `/policy?${queryFromRequest(request)}` }
      : { path: "/policy", body: JSON.stringify(request) };
  return { ...where, status: 200, isRight: equals(answer(table, request)) };
}

function limitsCall({ request: start, table }, draw: number) {
  const { month, price } = moved(start, draw).state;
  const limits = [controlLimits(table, { ...start, state: { month, price, fleet: {} } })];
  return {
    path: `/policy/${table.scenarioHash}?month=${month}&price=${price}`,
    status: 200,
    isRight: equals({ scenarioHash: table.scenarioHash, solverVersion: SOLVER_VERSION, limits }),
  };
}

const INVALID = [
  { path: "/policy?month=13", status: 400 },
  { path: "/policy", body: '{"scenario":', status: 400 },
  { path: "/policy", body: " ".repeat(70_000), status: 413 },
  { path: `/policy/${"0".repeat(32)}`, status: 404 },
  { path: "/policy?changes=carbonPrice:50@2030-01", status: 400 },
  { path: "/plan", body: '{"start": "2027-13"}', status: 400 },
  { path: "/plan", body: JSON.stringify({ groups: Array(100).fill({}) }), status: 422 },
];

/** `share` of the 10,000. */
export async function mixedCalls(share = 1): Promise<Call[]> {
  const presets = PRESETS.map(solved);
  const stored = Array.from({ length: 40 }, (_, index) => solved(taxed(0.01 * (index + 1))));
  const schedules = Array.from({ length: 10 }, (_, index) => solved(dated(0.05 * (index + 1))));
  const plans = await Promise.all(Array.from({ length: 10 }, (_, index) => planCall(index + 1)));
  const analyses = (path: string, run) =>
    [presets[0], schedules[0], ...stored.slice(0, 3)].map(({ request }) => ({
      path: `${path}?${queryFromRequest(request)}`,
      status: 200,
      isRight: equals(run(request)),
    }));
  const [comparisons, simulations] = [
    analyses("/compare", compare),
    analyses("/simulate", simulate),
  ];
  const pick = <T>(list: T[], draw: number) => list[(draw >> 8) % list.length];
  let fresh = 0;
  const makers = {
    preset: (draw) => policyCall(pick(presets, draw), draw),
    stored: (draw) => policyCall(pick(stored, draw), draw),
    dated: (draw) => policyCall(pick(schedules, draw), draw),
    plan: (draw) => pick(plans, draw),
    new: (draw) => policyCall(solved(taxed(1 + 0.001 * fresh++)), draw),
    limits: (draw) => limitsCall(pick(presets, draw), draw),
    compare: (draw) => pick(comparisons, draw),
    simulate: (draw) => pick(simulations, draw),
    invalid: (draw) => ({
      ...pick(INVALID, draw),
      isRight: (text) => "errors" in JSON.parse(text),
    }),
    page: () => ({ path: "/", status: 200, isRight: (text) => text.includes("<h1") }),
  };

  const kinds = Object.entries(SHARES).flatMap(([kind, count]) =>
    Array(Math.ceil(share * count)).fill(kind),
  );
  const draws = await fc.sample(fc.noBias(fc.nat()), { seed: 1, numRuns: 2 * kinds.length });
  return kinds
    .map((kind, index) => ({ kind, draw: draws[2 * index], place: draws[2 * index + 1] }))
    .sort((a, b) => a.place - b.place)
    .map(({ kind, draw }) => ({ kind, ...makers[kind](draw) }));
}
