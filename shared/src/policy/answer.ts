/** A table's answer for one state. */
import { byId, type Situation, situationOf, type Vector, type World } from "#fleetmix/model";
import type { ById, ResolvedRequest } from "#fleetmix/scenario";
import { FleetmixError, SOLVER_VERSION, scenarioHash } from "#fleetmix/scenario";
import { centre, dropIdleTrades, nearEqualRange, wholeOrder } from "./choices.ts";
import { costError } from "./error-estimate.ts";
import { type Reader, type Readers, readerFor, readersOf } from "./policy.ts";
import { contentsOf } from "./table.ts";
import type { Answer, Move, PolicyTable } from "./types.ts";
import { warningsFor } from "./warnings.ts";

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
  stake: number;
}

/** Leaves the reader in the situation. */
function findBest(reader: Reader, situation: Situation): Best {
  const empty = { ...situation, fleet: new Float64Array(situation.fleet.length) };
  const stake = Math.abs(reader.expectedCost(empty, reader.choose(empty)));
  const target = reader.choose(situation, true);
  const least = reader.stage.cost(target);
  const cost = reader.expectedCost(situation, target);
  centre(reader, target, FLAT * stake);
  dropIdleTrades(reader, target, TIE * stake);
  return { target, cost, scale: Math.max(stake, Math.abs(cost)), least, stake };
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
export const tidy = (value: number): number => Number(value.toPrecision(10)) + 0;

export function answer(table: PolicyTable, request: ResolvedRequest): Answer {
  checkTable(table, request);
  const { scenario, state } = request;
  const readers = readersOf(table);
  const { world } = readers;
  const situation = situationOf(world, state);
  const reader = readerFor(readers, situation);
  const { target, cost, scale, least, stake } = findBest(reader, situation);
  const order = wholeOrder(reader, target, TIE * stake);
  const ranges = world.holdings.map(({ id, worn }, i) => {
    if (worn) return [];
    const { min, max } = nearEqualRange(reader, target, i, least + NEAR_EQUAL * scale);
    return [[id, { min: tidy(min), max: tidy(max) }] as const];
  });
  const errorEstimate = scale > 0 ? costError(reader, situation, target, stake) / scale : 0;
  reader.stage.holding(target);
  const run = reader.stage.run.slice();
  const moves = movesOf(world, situation.fleet, target);
  const waiting = situation.arrived ? undefined : valueOfWaiting(readers, situation, cost);
  const { converged } = reader.stage.solution;
  const draft = contentsOf(table).draft ?? false;

  const inOrder = <T>(entries: Iterable<readonly [string, T]>): Record<string, T> => {
    const values = new Map(entries);
    const ids = scenario.technologies.map(({ id }) => id).filter((id) => values.has(id));
    return Object.fromEntries(ids.map((id) => [id, values.get(id) as T]));
  };
  // A capacity that is kept goes back exactly as it came.
  const counts = (vector: Vector, worn = false): ById => {
    const tidied = Array.from(vector, (count, i) =>
      count === situation.fleet[i] ? count : tidy(count),
    );
    return inOrder(Object.entries(byId(world, tidied, worn)));
  };
  const wears = world.holdings.some(({ worn }) => worn);
  const rented = run.reduce((left, count) => left - count, situation.demand);
  return {
    scenarioHash: table.scenarioHash,
    solverVersion: SOLVER_VERSION,
    state,
    target: counts(target),
    order: counts(order),
    ...(wears && { wornTarget: counts(target, true), wornOrder: counts(order, true) }),
    expectedCost: tidy(cost),
    costPerYear: tidy(cost * yearlyShare(world)),
    errorEstimate: Number(errorEstimate.toPrecision(3)),
    converged,
    zone: zoneOf(moves),
    moves: inOrder(moves),
    nearEqual: inOrder(ranges.flat()),
    dispatch: {
      demand: tidy(situation.demand),
      run: counts(run),
      ...(wears && { wornRun: counts(run, true) }),
      rented: rented > 1e-9 * situation.demand ? tidy(rented) : 0,
    },
    ...(waiting && {
      waiting: {
        optionValue: tidy(waiting.optionValue),
        targetIfIgnored: counts(waiting.target),
        costOfIgnoring: tidy(waiting.costOfIgnoring),
      },
    }),
    warnings: warningsFor(scenario, {
      world,
      situation,
      target,
      run,
      errorEstimate,
      converged,
      draft,
    }),
  };
}
