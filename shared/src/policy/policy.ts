/** A table put to work: the decision and the cost in any situation. */
import { createWorld, type Situation, salvageOf, type Vector, type World } from "#fleetmix/model";
import { placeInTime, type Solution, type Watchers } from "#fleetmix/solver";
import { LatticeCorrection } from "./lattice-correction.ts";
import { directionsAmong, Search } from "./search.ts";
import { solveMonthsFrom } from "./solve.ts";
import { Stage } from "./stage.ts";
import { contentsOf } from "./table.ts";
import type { Decision, Policy, PolicyTable } from "./types.ts";
import { wholeOrder } from "./whole-order.ts";

/** The means to read one solution. */
export class Reader {
  readonly stage: Stage;
  readonly search: Search;
  #correction: LatticeCorrection | undefined;

  constructor(world: World, solution: Solution) {
    this.stage = new Stage(world, solution);
    this.search = new Search(this.stage);
  }

  /** In the situation last entered. */
  correction(situation: Situation): number {
    this.#correction ??= new LatticeCorrection(this.stage.world, this.stage.solution);
    return this.#correction.at(situation, this.stage.slab);
  }

  /** Enters the situation and returns its best choice. */
  choose(
    situation: Situation,
    thoroughly = false,
    choice = new Float64Array(situation.fleet.length),
  ): Float64Array {
    const { stage, search } = this;
    stage.enter(situation);
    search.start(choice);
    search.descend(choice);
    if (!thoroughly) return choice;
    const fromNothing = new Float64Array(choice.length);
    search.descend(fromNothing);
    stage.precise = true;
    search.descendFromBoth(choice, fromNothing);
    return choice;
  }

  /** The order nearest `target`, the fleet after it and what runs, in the situation last entered. */
  inWholeVehicles(situation: Situation, target: Vector): Decision & { order: number[] } {
    const { stage } = this;
    const order = wholeOrder(stage.world, situation, target, (choice) => stage.cost(choice));
    const after = Float64Array.from(order, (count, i) => Math.max(0, situation.fleet[i] + count));
    stage.holding(after);
    return { order, target: after, run: stage.run.slice() };
  }

  /** The expected cost of a choice in the situation last entered. */
  expectedCost(situation: Situation, choice: Vector): number {
    const { stage } = this;
    return stage.cost(choice) + this.correction(situation) - salvageOf(stage.world, stage.fleet);
  }
}

export interface Readers {
  world: World;
  onSale: Reader;
  /** While a technology is awaited, and if it could never arrive. */
  waiting: Reader;
  never: Reader;
}

const opened = new WeakMap<PolicyTable, Readers>();

function readersFor(world: World, solutions: Solution[]): Readers {
  const [onSale, waiting = onSale, never = waiting] = solutions.map(
    (one) => new Reader(world, one),
  );
  return { world, onSale, waiting, never };
}

export function readersOf(table: PolicyTable): Readers {
  const { origin, solutions } = contentsOf(table);
  const readers =
    opened.get(table) ?? readersFor(createWorld(origin.scenario, origin.buyOnly), solutions);
  opened.set(table, readers);
  return readers;
}

export function readerFor(readers: Readers, { arrived }: Situation): Reader {
  return arrived ? readers.onSale : readers.waiting;
}

/**
 * For a month that the table does not keep, the policy solves again on the same grids and keeps as
 * many months from there on as fit. So follow several futures month by month, not one by one.
 */
export function createPolicy(table: PolicyTable, { onWork }: Watchers = {}): Policy {
  const readers = readersOf(table);
  const { world } = readers;
  const target = new Float64Array(world.holdings.length);
  let later: Readers | undefined;
  const readerAt = (situation: Situation): Reader => {
    if (readers.onSale.stage.covers(situation)) return readerFor(readers, situation);
    if (situation.elapsed >= world.horizon) throw new RangeError("That month is past the horizon.");
    if (!later?.onSale.stage.covers(situation)) {
      // Lets the last months go before the next take their room.
      later = undefined;
      const from = placeInTime(world, readers.onSale.stage.solution.startMonth, situation);
      later = readersFor(
        world,
        solveMonthsFrom(table, world, Math.min(from, situation.elapsed), { onWork }),
      );
    }
    return readerFor(later, situation);
  };
  return {
    world,
    converged: readers.onSale.stage.solution.converged,
    decide(situation) {
      const reader = readerAt(situation);
      reader.stage.holding(reader.choose(situation, false, target));
      return { target, run: reader.stage.run };
    },
    decideWhole(situation) {
      const reader = readerAt(situation);
      return reader.inWholeVehicles(situation, reader.choose(situation));
    },
    cost(situation) {
      const reader = readerAt(situation);
      return reader.expectedCost(situation, reader.choose(situation));
    },
    costOfChoice(situation, target) {
      const reader = readerAt(situation);
      reader.stage.enter(situation);
      return reader.expectedCost(situation, target);
    },
    costWith(situation, holding, capacity) {
      const reader = readerAt(situation);
      const choice = reader.choose(situation, true);
      const others = reader.stage.solution.holdings.filter((i) => i !== holding);
      choice[holding] = capacity;
      reader.search.descendThoroughly(choice, directionsAmong(others));
      return reader.expectedCost(situation, choice);
    },
  };
}
