/**
 * The fast solver. It gives the reference solver's result on the same grids, and takes every
 * extension. Each grid starts from the coarser ones' values, so that the finest needs only a few years.
 */
import { coarsen } from "../capacity-grid.ts";
import type { Setup } from "../setup.ts";
import type { Solution } from "../solution.ts";
import { Grid } from "./grid.ts";
import { writeInputs } from "./inputs.ts";
import { iterate, type Outcome } from "./iterate.ts";
import { type Address, Machine, NODE_BYTES } from "./kernel.ts";
import { Records } from "./records.ts";

export interface Watchers {
  /** Called with the share of the work done, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** Called with the work just done, in the unit of `solveWork`. Throw from it to stop. */
  onWork?: (work: number) => void;
}

const MAX_YEARS = 400;
const MAX_MEMORY_YEARS = 5;

/** Finest first: at least three, and more while an axis can still be halved and show the seasons. */
function axesOf({ axis, world }: Setup): number[][] {
  const axes = [axis, coarsen(axis), coarsen(coarsen(axis))];
  for (
    let last = axes[2];
    world.horizon === Infinity && last.length % 2 === 1 && last.length > 20;
  ) {
    last = coarsen(last);
    axes.push(last);
  }
  return axes;
}

/** Fills `values[level]` from the coarser grids: halving the step about halves what is left to gain. */
function guess(machine: Machine, grids: Grid[], values: Address[], level: number): void {
  const [grid, coarser, coarsest] = grids.slice(level);
  if (!coarser) {
    machine.clear(values[level], grid.nodes);
    return;
  }
  const top = machine.top;
  let from = values[level + 1];
  if (coarsest) {
    const [gain, predicted] = [machine.take(coarsest.nodes), machine.take(coarser.nodes)];
    coarsest.fill(gain, coarser, from);
    machine.kernel.blend(gain, 1, gain, -1, values[level + 2], coarsest.nodes);
    coarser.fill(predicted, coarsest, gain);
    machine.kernel.blend(predicted, 0.5, predicted, 1, from, coarser.nodes);
    from = predicted;
  }
  grid.fill(values[level], coarser, from);
  machine.top = top;
}

/** Reports the share of the expected work that is done, slowing down if it runs over. */
function progress(expected: number, onProgress?: (share: number) => void): (work: number) => void {
  let [done, reported] = [0, 0];
  return (work) => {
    done += work / expected;
    const share = done < 0.8 ? done : 1 - 0.04 / (done - 0.6);
    if (share < reported + 0.01) return;
    reported = share;
    onProgress?.(share);
  };
}

function solveOn(machine: Machine, setup: Setup, { onProgress, onWork }: Watchers): Solution[] {
  const inputs = writeInputs(machine, setup);
  const grids = axesOf(setup).map((axis) => new Grid(machine, inputs, axis));
  const records = new Records(machine, inputs, grids);
  const values = grids.map((grid) => machine.take(grid.nodes));
  const finite = setup.world.horizon < Infinity;
  const report = progress(grids[0].nodes * (finite ? 1.3 * setup.world.horizon : 60), onProgress);
  const outcomes: Outcome[] = [];

  for (let level = grids.length - 1; level >= 0; level--) {
    const grid = grids[level];
    if (finite) machine.clear(values[level], grid.nodes);
    else guess(machine, grids, values, level);
    const spareSlabs = (setup.memoryBytes - machine.top) / (grid.nodes * NODE_BYTES) - 3;
    outcomes[level] = iterate(machine, inputs, {
      grid,
      values: values[level],
      record: records.recorder(level),
      kept: outcomes[level + 1]?.kept,
      findKept: level > 0,
      maxYears: Math.min(
        MAX_YEARS,
        Math.ceil((setup.maxYears * grids[0].nodes) / grid.nodes / 2 ** Math.sign(level)),
      ),
      // On the finest grid what is left is carried out by decay, and mixing years gains nothing.
      memory: level === 0 ? 0 : Math.min(MAX_MEMORY_YEARS, Math.floor(spareSlabs / 2)),
      onMonth() {
        report(grid.nodes);
        onWork?.(grid.nodes / 6e6);
      },
    });
  }
  return records.solutions(outcomes);
}

/** One solution for each of the setup's layers. */
export function solveFast(setup: Setup, watchers: Watchers = {}): Solution[] {
  const machine = new Machine();
  try {
    return solveOn(machine, setup, watchers);
  } finally {
    machine.release();
  }
}
