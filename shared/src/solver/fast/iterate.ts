/** Solves one grid: year after year until the values settle, or once through a finite horizon. */
import { iterationError } from "../empty-fleet.ts";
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
  /** A slab of U in the first month: the guess, and afterwards the result. */
  values: Address;
  /** Takes W in the last year. */
  record?: Recorder;
  /** From the next coarser grid. */
  kept?: Int32Array[];
  findKept: boolean;
  maxYears: number;
  /** Years that the acceleration may remember. */
  memory: number;
  onMonth(): void;
}

export interface Outcome {
  /** What W lacks, having been kept relative to the empty fleet: by layer, month and price. */
  levels: Float64Array[][];
  kept: Int32Array[];
  error: number;
  converged: boolean;
  years: number;
}

/** A vector of each plane in a layer, as one value for each price. */
function byPrice(
  machine: Machine,
  inputs: Inputs,
  addressOf: (index: number) => Address,
): Float64Array {
  const values = new Float64Array(inputs.setup.prices.logPrices.length);
  for (let p = 0; p < values.length; p++) {
    values[p] = machine.floats[addressOf(Math.floor(p / LANES)) / 4 + (p % LANES)];
  }
  return values;
}

/** By layer and price: the empty fleet's U in the first month, and its W in every month. */
interface EmptyCosts {
  firsts: Float64Array[];
  futures: Float64Array[][];
}

function levelsOf({ layers, chain, setup }: Inputs, flows: Float64Array[][]): EmptyCosts {
  const { discount, horizon } = setup.world;
  const futures: Float64Array[][] = [];
  const firsts = layers.map(({ leaves }, layer) => {
    const arriving = (month: number, p: number): number =>
      leaves > 0 ? leaves * futures[0][month][p] : 0;
    const own = flows[layer].map((flow, month) =>
      flow.map((value, p) => value + arriving(month, p)),
    );
    const staying = discount * (1 - leaves);
    const levels =
      horizon < Infinity
        ? chain.until(own, staying, new Float64Array(own[0].length))
        : chain.forEver(own, staying);
    futures.push(
      own.map((flow, month) =>
        levels[month].map((level, p) => level - flow[p] + arriving(month, p)),
      ),
    );
    return levels[0];
  });
  return { firsts, futures };
}

/** Runs the months backwards from `task.values`. After an even number they are there again. */
function sweeper(
  machine: Machine,
  inputs: Inputs,
  task: Task,
  stepper: Stepper,
): (isLast: boolean) => EmptyCosts {
  const { grid, values, record } = task;
  const { world, startMonth } = inputs.setup;
  const other = machine.take(grid.nodes);
  return (isLast: boolean): EmptyCosts => {
    const flows = inputs.layers.map((): Float64Array[] => []);
    stepper.findKept = isLast && task.findKept;
    let [next, out] = [values, other];
    for (let month = (world.horizon < Infinity ? world.horizon : 12) - 1; month >= 0; month--) {
      stepper.step(
        out,
        next,
        (startMonth + month) % 12,
        isLast ? record?.bind(null, month) : undefined,
      );
      for (const [layer, flow] of flows.entries()) {
        const first = layer * inputs.planes;
        flow[month] = byPrice(machine, inputs, (index) => out + grid.planes[first + index].offset);
      }
      [next, out] = [out, next];
      task.onMonth();
    }
    return levelsOf(inputs, flows);
  };
}

/** What one more year typically leaves of the error: the last, recorded year is planned on it. */
const ONE_MORE_YEAR = 0.7;

function converge(
  machine: Machine,
  inputs: Inputs,
  task: Task,
  sweep: (isLast: boolean) => EmptyCosts,
): Omit<Outcome, "kept"> {
  const { grid, values } = task;
  const { world, tolerance } = inputs.setup;
  const change = machine.take(grid.nodes);
  const largest = machine.take(grid.planes.length);
  const anderson = new Anderson(machine, grid.nodes, task.memory);
  let last: EmptyCosts | undefined;
  let error = Infinity;
  for (let years = 1; ; years++) {
    const converged = error * ONE_MORE_YEAR <= tolerance;
    const isLast = converged || years >= task.maxYears;
    machine.copy(change, values, grid.nodes);
    const levels = sweep(isLast);
    for (const [p, { offset, nodes }] of grid.planes.entries()) {
      machine.kernel.settle(values + offset, change + offset, nodes, largest + NODE_BYTES * p);
    }
    const errors = levels.firsts.map((level, layer) => {
      const first = largest + NODE_BYTES * layer * inputs.planes;
      const changes = byPrice(machine, inputs, (index) => first + NODE_BYTES * index);
      return iterationError(world, changes, level, last?.firsts[layer] ?? level);
    });
    error = Math.max(...errors);
    if (isLast)
      return { levels: levels.futures, error, converged: converged || error <= tolerance, years };
    last = levels;
    anderson.improve(values, change);
  }
}

export function iterate(machine: Machine, inputs: Inputs, task: Task): Outcome {
  const { horizon } = inputs.setup.world;
  const top = machine.top;
  const stepper = new Stepper(machine, inputs, task.grid, task.kept);
  const sweep = sweeper(machine, inputs, task, stepper);
  const result =
    horizon < Infinity
      ? { levels: sweep(true).futures, error: 0, converged: true, years: horizon / 12 }
      : converge(machine, inputs, task, sweep);
  const kept = stepper.kept();
  machine.top = top;
  return { ...result, kept };
}
