/** `GET /policy/{scenarioHash}`: a stored table's control limits. */
import * as z from "zod";
import type { ControlLimits, PolicyTable } from "#fleetmix/policy";
import { controlLimits, solve, tablePrices } from "#fleetmix/policy";
import { toCsv } from "#fleetmix/report";
import type { State } from "#fleetmix/scenario";
import {
  invalid,
  number,
  object,
  queryPath,
  RANGES,
  SOLVER_VERSION,
  stateProblems,
  stateSchema,
  throwIfAny,
} from "#fleetmix/scenario";
import { presetByHash } from "../presets.ts";
import { refuse } from "../refusal.ts";
import { checkedBody, resultKey, withChecksum } from "./checksum.ts";
import { openTable } from "./open-table.ts";
import { jsonBytes, type Task, tableKey } from "./task.ts";

const { month, price, fleet, wornFleet, arrived } = stateSchema.shape;

export const limitsQuerySchema = object({
  month: month.check(z.describe("1 is January. Left out: every month.")),
  price: price.check(z.describe("The fuel price before tax. Left out: every price in the table.")),
  format: z
    .enum(["json", "csv"], { error: "Must be json or csv." })
    .describe("Left out: as the Accept header says, else JSON.")
    .optional(),
  ids: z
    .array(z.string(), { error: "Must be two technology ids, such as diesel,hev." })
    .length(2)
    .describe("The two technologies to show. Left out: the two cheapest to buy.")
    .optional(),
  fleet: fleet.check(
    z.describe("Where the technologies that are not shown are held. Left out: 0."),
  ),
  wornFleet,
  arrived,
  points: number({ min: 2, max: 101 }, "Points on each curve.", "whole number").optional(),
  upTo: number({ ...RANGES.fleet, min: 0.001 }, "The last point's capacity.").optional(),
});

export type LimitsQuery = z.output<typeof limitsQuerySchema>;

export interface TableLimits {
  /** Names the table. */
  scenarioHash: string;
  /** Rises when a change to the solver alters any table. */
  solverVersion: number;
  /** One for each month and price. */
  limits: ControlLimits[];
}

function statesOf(table: PolicyTable, query: LimitsQuery): State[] {
  const { scenario } = table;
  const { startMonth, startYear: year } = scenario;
  if (startMonth !== undefined && (query.month ?? startMonth) !== startMonth) {
    throw invalid(
      "month",
      `Must be ${startMonth}: this table's horizon or dated changes count from that month.`,
    );
  }
  const only = query.month ?? startMonth;
  const months = only ? [only] : Array.from({ length: 12 }, (_, index) => index + 1);
  const prices = query.price === undefined ? tablePrices(table) : [query.price];
  const held = {
    year,
    fleet: query.fleet ?? {},
    wornFleet: query.wornFleet,
    arrived: query.arrived,
  };
  const asked = { ...held, month: months[0], price: query.price ?? scenario.fuelPrice.reference };
  const problems = [...stateProblems(scenario, asked)];
  throwIfAny(problems.map((one) => ({ ...one, path: queryPath(one.path, []) })));
  return months.flatMap((month) => prices.map((price) => ({ ...held, month, price })));
}

function limitsCsv(table: PolicyTable, limits: ControlLimits[], state: State): string {
  const header = ["month", "price", "id", "otherId", "other", "buyUpTo", "sellDownTo"];
  const rows = limits.flatMap(({ month, price, curves }) =>
    curves.flatMap(({ id, otherId, points }) =>
      points.map((at) => [month, price, id, otherId, at.other, at.buyUpTo, at.sellDownTo]),
    ),
  );
  return toCsv([header, ...rows], { about: { scenario: table.scenario, state } });
}

function limitsBody(table: PolicyTable, query: LimitsQuery): Uint8Array {
  const { scenario, scenarioHash } = table;
  const { ids, points, upTo } = query;
  const options = { ids: ids as [string, string] | undefined, points, upTo };
  const states = statesOf(table, query);
  const limits = states.map((state) => controlLimits(table, { scenario, state }, options));
  if (query.format === "csv") return new TextEncoder().encode(limitsCsv(table, limits, states[0]));
  return jsonBytes({ scenarioHash, solverVersion: SOLVER_VERSION, limits } satisfies TableLimits);
}

/** A hash cannot be turned back into a scenario, unless it is a preset's. */
function solveByHash(hash: string): PolicyTable {
  const preset = presetByHash(hash);
  if (preset) return solve(preset);
  throw refuse(
    "not-found",
    "scenarioHash",
    "No table is stored under this hash: it expired, or was never solved. Send its scenario to /policy first.",
  );
}

export function controlLimitsTask(hash: string, query: LimitsQuery): Task {
  const { format, month, price, ...view } = query;
  if (month !== undefined && price !== undefined) {
    return {
      key: tableKey(hash),
      work: () => 0,
      slowReply: true,
      make: async () => solveByHash(hash).bytes,
      reply: async (entry) => limitsBody(openTable(entry, hash), query),
    };
  }
  // Many curves take too long for the front Worker. A table has few plain views, so those are
  // free; the others are without number.
  const key = resultKey("limits", [hash, format, month, price, view]);
  return {
    key,
    work: () => (price === undefined && Object.keys(view).length === 0 ? 0 : 1),
    derived: true,
    make: async ({ findTable }) =>
      withChecksum(key, limitsBody((await findTable(hash)) ?? solveByHash(hash), query)),
    reply: (entry) => checkedBody(key, entry),
  };
}
