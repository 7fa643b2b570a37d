/** Solves one year on one grid: once, or again and again until the values settle if it repeats. */
import { iterationError, type Levels } from "../empty-fleet.ts";
import { LANES } from "../solution.ts";
import { Anderson } from "./anderson.ts";
import type { Grid } from "./grid.ts";
import type { Inputs } from "./inputs.ts";
import { type Address, type Machine, NODE_BYTES } from "./kernel.ts";
import { Stepper } from "./stepper.ts";

/** Takes one month's W for the plane with index `p`. */
export type Recorder = (month: number, p: number, future: Address) => void;

export interface Task {
  grid: Grid;
  /** A slab of U: after the year, or a guess where it repeats. Afterwards, in its first month. */
  values: Address;
  /** The empty fleet's U after the year, by layer and price. */
  after?: Float64Array[];
  /** Takes W in the last sweep. */
  record?: Recorder;
  /** From the next coarser grid. */
  kept?: Int32Array[];
  findKept: boolean;
  /** Where the year repeats: when to stop, and the years that the acceleration may remember. */
  tolerance: number;
  maxYears: number;
  memory: number;
  onMonth(work: number): void;
}

export interface Outcome extends Levels {
  kept: Int32Array[];
  error: number;
  converged: boolean;
  years: number;
}

/** Writes a vector of each plane in a layer, `apart` bytes apart, as a sum of money for each price. */
function readByPrice(
  machine: Machine,
  inputs: Inputs,
  first: Address,
  apart: number,
  out: Float64Array,
  at = 0,
): void {
  for (let p = 0; p < inputs.setup.prices.logPrices.length; p++) {
    const lane = p % LANES;
    out[at + p] =
      inputs.moneyUnit * machine.floats[(first + (apart * (p - lane)) / LANES) / 4 + lane];
  }
}

/** Runs the year's months backwards from `task.values`, and leaves the first one's there. */
function sweeper(
  machine: Machine,
  inputs: Inputs,
  task: Task,
  stepper: Stepper,
): (isLast: boolean) => Levels {
  const { grid, values, record } = task;
  const { prices, layers } = inputs.setup;
  const count = prices.logPrices.length;
  const flows = layers.map(() => new Float64Array(inputs.year.months * count));
  const other = machine.take(grid.nodes);
  return (isLast) => {
    stepper.findKept = isLast && task.findKept;
    let [next, out] = [values, other];
    for (let month = inputs.year.months - 1; month >= 0; month--) {
      task.onMonth(stepper.step(out, next, month, isLast ? record?.bind(null, month) : undefined));
      for (let layer = 0; layer < flows.length; layer++) {
        const { offset, nodes } = grid.planes[layer * inputs.planes];
        readByPrice(machine, inputs, out + offset, nodes * NODE_BYTES, flows[layer], month * count);
      }
      [next, out] = [out, next];
    }
    if (next !== values) machine.copy(values, next, grid.nodes);
    return inputs.chain.levels(flows, inputs.year.repeats, task.after);
  };
}

/** What one more year typically leaves of the error: the last, recorded year is planned on it. */
const ONE_MORE_YEAR = 0.7;
/** Years without a new least error, after which more of them will not help. */
const PATIENCE = 20;

function converge(
  machine: Machine,
  inputs: Inputs,
  task: Task,
  sweep: (isLast: boolean) => Levels,
): Omit<Outcome, "kept"> {
  const { grid, values, tolerance } = task;
  const change = machine.take(grid.nodes);
  const largest = machine.take(grid.planes.length);
  const anderson = new Anderson(machine, grid.nodes, task.memory);
  const changes = new Float64Array(inputs.setup.prices.logPrices.length);
  let last: Levels | undefined;
  let error = Infinity;
  let best = { error, year: 0 };
  for (let years = 1; ; years++) {
    const converged = error * ONE_MORE_YEAR <= tolerance;
    const limit = Math.min(task.maxYears, best.year + PATIENCE);
    const isLast = converged || years >= limit;
    machine.copy(change, values, grid.nodes);
    const levels = sweep(isLast);
    for (const [p, { offset, nodes }] of grid.planes.entries()) {
      machine.kernel.settle(values + offset, change + offset, nodes, largest + NODE_BYTES * p);
    }
    const errors = levels.firsts.map((level, layer) => {
      const first = largest + NODE_BYTES * layer * inputs.planes;
      readByPrice(machine, inputs, first, NODE_BYTES, changes);
      return iterationError(inputs.setup.world, changes, level, last?.firsts[layer] ?? level);
    });
    error = Math.max(...errors);
    // A mix of years can go astray. It is never used on the finest grid, whose record is final.
    const strayed = task.memory > 1 && error > 4 * tolerance && years < limit;
    if (isLast && !strayed)
      return { ...levels, error, converged: converged || error <= tolerance, years };
    last = levels;
    if (error < best.error) best = { error, year: years };
    anderson.improve(values, change);
  }
}

export function iterate(machine: Machine, inputs: Inputs, task: Task): Outcome {
  const top = machine.top;
  const stepper = new Stepper(machine, inputs, task.grid, task.kept);
  const sweep = sweeper(machine, inputs, task, stepper);
  const result = inputs.year.repeats
    ? converge(machine, inputs, task, sweep)
    : { ...sweep(true), error: 0, converged: true, years: 1 };
  const kept = stepper.kept();
  machine.top = top;
  return { ...result, kept };
}
