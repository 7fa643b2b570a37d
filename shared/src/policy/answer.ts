/** A table's answer for one state. */

import { byId, type Situation, situationOf, type Vector, type World } from "#fleetmix/model";
import type { ById, ResolvedRequest, Scenario } from "#fleetmix/scenario";
import { FleetmixError, SOLVER_VERSION, scenarioHash, scenarioWarnings } from "#fleetmix/scenario";
import { aimFor } from "#fleetmix/solver";
import { centre, dropIdleTrades, nearEqualRange } from "./choices.ts";
import type { DraftCorrection } from "./draft-correction.ts";
import { costError } from "./error-estimate.ts";
import { type Reader, type Readers, readerFor, readersOf } from "./policy.ts";
import { contentsOf } from "./table.ts";
import type { Answer, BriefAnswer, Move, PolicyTable, Served } from "./types.ts";
import { warningsFor } from "./warnings.ts";
import { wholeVehicleCost } from "./whole-cost.ts";

/** Shares of the cost: near-equal choices, a flat optimum, and a gain too small to be real. */
const NEAR_EQUAL = 1e-4;
const FLAT = 1e-5;
const TIE = 5e-7;

/** By the dearer technology's move, then the cheaper one's. */
const ZONES: Record<Move, Record<Move, string>> = {
  sell: { buy: "IV", keep: "V", sell: "VI" },
  keep: { buy: "III", keep: "I", sell: "VII" },
  buy: { buy: "II", keep: "IX", sell: "VIII" },
};

const moveOf = (change: number): Move => (change > 0 ? "buy" : change < 0 ? "sell" : "keep");

/** Each technology's move, cheapest first. Selling worn vehicles counts unless sound ones are bought. */
function movesOf(world: World, fleet: Vector, target: Vector): [string, Move][] {
  return world.holdings.flatMap(({ id, worn, wearsInto }, i): [string, Move][] => {
    const wornChange = wearsInto < 0 ? 0 : target[wearsInto] - fleet[wearsInto];
    return worn ? [] : [[id, moveOf(target[i] - fleet[i] || wornChange)]];
  });
}

function zoneOf(moves: [string, Move][]): string {
  const [cheapest, ...rest] = moves.map(([, move]) => move);
  const dearer = rest.includes("buy") ? "buy" : rest.includes("sell") ? "sell" : "keep";
  return ZONES[dearer][cheapest];
}

/** The yearly sum of level monthly payments with a present value of 1. */
function yearlyShare({ discount, horizon }: World): number {
  return discount === 1 ? 12 / horizon : (12 * (1 - discount)) / (1 - discount ** horizon);
}

interface Best {
  target: Float64Array;
  cost: number;
  /** What shares are of: the larger of the cost's size and an empty fleet's. */
  scale: number;
  /** The stage's own cost of the best choice, and the size that choices are weighed against. */
  least: number;
  emptyCost: number;
}

/** Leaves the reader in the situation. */
function findBest(reader: Reader, situation: Situation): Best {
  const empty = { ...situation, fleet: new Float64Array(situation.fleet.length) };
  const emptyCost = Math.abs(reader.expectedCost(empty, reader.choose(empty)));
  const target = reader.choose(situation, true);
  const least = reader.stage.cost(target);
  const cost = reader.expectedCost(situation, target);
  centre(reader, target, FLAT * emptyCost);
  dropIdleTrades(reader, target, TIE * emptyCost);
  return { target, cost, scale: Math.max(emptyCost, Math.abs(cost)), least, emptyCost };
}

function valueOfWaiting(readers: Readers, situation: Situation, cost: number) {
  const ignoring = findBest(readers.never, situation);
  readers.waiting.stage.enter(situation, true);
  return {
    optionValue: Math.max(0, ignoring.cost - cost),
    target: ignoring.target,
    costOfIgnoring: Math.max(0, readers.waiting.expectedCost(situation, ignoring.target) - cost),
  };
}

export function checkTable(table: PolicyTable, request: ResolvedRequest): void {
  if (table.scenarioHash === scenarioHash(request)) return;
  throw new FleetmixError("bad-table", [{ path: "table", message: "Made for another scenario." }]);
}

/** Drops digits that are rounding noise, and with them any difference between runtimes. */
export const tenDigits = (value: number): number => Number(value.toPrecision(10)) + 0;

/** By technology, in the order that the request lists them. */
function inOrder<T>(
  { technologies }: Scenario,
  entries: Iterable<readonly [string, T]>,
): Record<string, T> {
  const values = new Map(entries);
  const ids = technologies.map(({ id }) => id).filter((id) => values.has(id));
  return Object.fromEntries(ids.map((id) => [id, values.get(id) as T]));
}

function decideToday(table: PolicyTable, request: ResolvedRequest, adjust?: DraftCorrection) {
  checkTable(table, request);
  const readers = readersOf(table);
  const { world } = readers;
  const situation = situationOf(world, request.state);
  const reader = readerFor(readers, situation);
  reader.stage.adjust = adjust;
  const best = findBest(reader, situation);
  const { order, ...after } = reader.inWholeVehicles(situation, best.target);
  reader.stage.adjust = undefined;
  const ownCost = best.cost - (adjust?.(best.target) ?? 0);
  const waiting = situation.arrived ? undefined : valueOfWaiting(readers, situation, ownCost);
  // A capacity that is kept goes back exactly as it came.
  const counts = (vector: Vector, worn = false): ById => {
    const rounded = Array.from(vector, (count, i) =>
      count === situation.fleet[i] ? count : tenDigits(count),
    );
    return inOrder(request.scenario, Object.entries(byId(world, rounded, worn)));
  };
  const wears = world.holdings.some(({ worn }) => worn);
  const brief: BriefAnswer = {
    target: counts(best.target),
    order: counts(order),
    ...(wears && { wornTarget: counts(best.target, true), wornOrder: counts(order, true) }),
    expectedCost: tenDigits(best.cost),
    costPerYear: tenDigits(best.cost * yearlyShare(world)),
    converged: reader.stage.solution.converged,
    ...(waiting && {
      waiting: {
        optionValue: tenDigits(waiting.optionValue),
        targetIfIgnored: counts(waiting.target),
        costOfIgnoring: tenDigits(waiting.costOfIgnoring),
      },
    }),
  };
  return { world, reader, situation, best, after, counts, brief };
}

export function briefAnswer(
  table: PolicyTable,
  request: ResolvedRequest,
  adjust?: DraftCorrection,
): BriefAnswer {
  return decideToday(table, request, adjust).brief;
}

export function answer(table: PolicyTable, request: ResolvedRequest): Answer {
  const { scenario, state } = request;
  const { world, reader, situation, best, after, counts, brief } = decideToday(table, request);
  const { target, scale, least, emptyCost } = best;
  const ranges = world.holdings.flatMap(({ id, worn }, i) => {
    if (worn) return [];
    const { min, max } = nearEqualRange(reader, target, i, least + NEAR_EQUAL * scale);
    return [[id, { min: tenDigits(min), max: tenDigits(max) }] as const];
  });
  const errorEstimate = scale > 0 ? costError(reader, situation, target, emptyCost) / scale : 0;
  reader.stage.holding(target);
  const run = reader.stage.run.slice();
  const served = (vector: Float64Array): Served => {
    const rented = vector.reduce((left, count) => left - count, situation.demand);
    return {
      run: counts(vector),
      ...(brief.wornTarget && { wornRun: counts(vector, true) }),
      rented: rented > 1e-9 * situation.demand ? tenDigits(rented) : 0,
    };
  };
  const wholeShare = scale > 0 ? wholeVehicleCost(world, situation.price) / scale : 0;
  const moves = movesOf(world, situation.fleet, target);
  const { converged } = brief;
  const draft = contentsOf(table).origin.draft ?? false;
  const findings = {
    world,
    situation,
    target,
    run,
    errorEstimate,
    wholeShare,
    aim: aimFor(world, reader.stage.solution.holdings.length).cost,
    converged,
    draft,
  };
  return {
    scenarioHash: table.scenarioHash,
    solverVersion: SOLVER_VERSION,
    state,
    ...brief,
    errorEstimate: Number(errorEstimate.toPrecision(3)),
    zone: zoneOf(moves),
    moves: inOrder(scenario, moves),
    nearEqual: inOrder(scenario, ranges),
    dispatch: { demand: tenDigits(situation.demand), ...served(run) },
    afterOrder: {
      fleet: counts(after.target),
      ...(brief.wornTarget && { wornFleet: counts(after.target, true) }),
      ...served(after.run),
    },
    warnings: [...warningsFor(scenario, findings), ...scenarioWarnings(request)],
  };
}
