/** A table put to work: the decision and the cost in any situation. */
import { createWorld, type Situation, salvageOf, type Vector, type World } from "#fleetmix/model";
import type { Solution } from "#fleetmix/solver";
import { LatticeCorrection } from "./lattice-correction.ts";
import { directionsAmong, Search } from "./search.ts";
import { Stage } from "./stage.ts";
import { contentsOf } from "./table.ts";
import type { Policy, PolicyTable } from "./types.ts";

/** The means to read one solution. */
export class Reader {
  readonly stage: Stage;
  readonly search: Search;
  #correction: LatticeCorrection | undefined;

  constructor(world: World, solution: Solution) {
    this.stage = new Stage(world, solution);
    this.search = new Search(this.stage);
  }

  correction({ price, elapsed }: Situation): number | undefined {
    this.#correction ??= new LatticeCorrection(this.stage.world, this.stage.solution);
    return this.#correction.at(price, elapsed);
  }

  /** Enters the situation and returns its best choice. */
  choose(situation: Situation, thoroughly = false): Float64Array {
    this.stage.enter(situation);
    const choice = this.search.start();
    this.search.descend(choice);
    if (thoroughly) {
      this.stage.precise = true;
      this.search.descendThoroughly(choice);
    }
    return choice;
  }

  /** The expected cost of a choice in the situation last entered. */
  expectedCost(situation: Situation, choice: Vector): number {
    const { stage } = this;
    return (
      stage.cost(choice) + (this.correction(situation) ?? 0) - salvageOf(stage.world, stage.fleet)
    );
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

export function readersOf(table: PolicyTable): Readers {
  const known = opened.get(table);
  if (known) return known;
  const { scenario, buyOnly, solutions } = contentsOf(table);
  const world = createWorld(scenario, buyOnly);
  const [onSale, waiting = onSale, never = waiting] = solutions.map(
    (one) => new Reader(world, one),
  );
  const readers = { world, onSale, waiting, never };
  opened.set(table, readers);
  return readers;
}

export function readerFor(readers: Readers, { arrived }: Situation): Reader {
  return arrived ? readers.onSale : readers.waiting;
}

export function createPolicy(table: PolicyTable): Policy {
  const readers = readersOf(table);
  return {
    world: readers.world,
    converged: readers.onSale.stage.solution.converged,
    decide(situation) {
      const reader = readerFor(readers, situation);
      const target = reader.choose(situation);
      reader.stage.holding(target);
      return { target, run: reader.stage.run.slice() };
    },
    cost(situation) {
      const reader = readerFor(readers, situation);
      return reader.expectedCost(situation, reader.choose(situation));
    },
    costOfChoice(situation, target) {
      const reader = readerFor(readers, situation);
      reader.stage.enter(situation);
      return reader.expectedCost(situation, target);
    },
    costWith(situation, holding, capacity) {
      const reader = readerFor(readers, situation);
      const choice = reader.choose(situation, true);
      const others = reader.stage.solution.holdings.filter((i) => i !== holding);
      choice[holding] = capacity;
      reader.search.descendThoroughly(choice, directionsAmong(others));
      return reader.expectedCost(situation, choice);
    },
  };
}
