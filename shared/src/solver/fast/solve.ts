/**
 * The fast solver. It gives the reference solver's result on the same grids, and takes every
 * extension. It works back year by year, and within a year from the coarsest grid to the finest.
 * In the year that repeats, each grid starts from the coarser ones' values and needs few sweeps.
 */
import { coarsen } from "../capacity-grid.ts";
import { remainingShare } from "../empty-fleet.ts";
import type { Setup } from "../setup.ts";
import { workOf } from "../size.ts";
import type { Solution } from "../solution.ts";
import { Grid } from "./grid.ts";
import { Inputs } from "./inputs.ts";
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
/** The finest grid starts close to its solution, and its changes overstate what is left to go. */
const FINEST_SLACK = 1.5;

/** Finest first: three, and a fourth for a first guess where it can still show the seasons. */
function axesOf({ axes, layers, world }: Setup): number[][][] {
  const finest = layers[0].holdings.map((i) => axes[i]);
  const levels = [finest, coarsen(finest), coarsen(coarsen(finest))];
  const canHalve = (last: number[][]): boolean =>
    last.every(({ length }) => length % 2 === 1) && last.some(({ length }) => length > 20);
  while (world.horizon === Infinity && canHalve(levels[levels.length - 1])) {
    levels.push(coarsen(levels[levels.length - 1]));
  }
  return levels;
}

/** Fills `values[level]` from the coarser grids: halving the step about halves what is left to gain. */
function guess(machine: Machine, grids: Grid[], values: Address[], level: number): void {
  const [grid, coarser, coarsest] = grids.slice(level);
  if (!coarser) return;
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

/** Reports work, and the share of the `expected` work that is done, slowing down if it runs over. */
function reporter(expected: number, { onProgress, onWork }: Watchers): (work: number) => void {
  let [done, reported] = [0, 0];
  return (work) => {
    onWork?.(work);
    done += work / expected;
    const share = done < 0.8 ? done : 1 - 0.04 / (done - 0.6);
    if (share < reported + 0.01) return;
    reported = share;
    onProgress?.(share);
  };
}

function solveOn(machine: Machine, setup: Setup, watchers: Watchers): Solution[] {
  const { world, firstMonth, months } = setup;
  const inputs = new Inputs(machine, setup);
  const grids = axesOf(setup).map((axes) => new Grid(machine, inputs, axes));
  const records = new Records(machine, inputs, grids);
  const values = grids.map((grid) => machine.take(grid.nodes));
  for (const [level, grid] of grids.entries()) machine.clear(values[level], grid.nodes);
  const onMonth = reporter(workOf(setup), watchers);
  const outcomes: Outcome[] = [];
  const accuracy = { iterationError: 0, converged: true, sweeps: grids.map(() => 0) };

  for (const year of setup.years.slice(firstMonth / 12).reverse()) {
    const ratio = outcomes.length > 0 ? year.peak / inputs.year.peak : 1;
    const isKept = year.first < firstMonth + months;
    const weight = remainingShare(world, year.first);
    inputs.enter(year);
    for (let level = year.repeats ? grids.length - 1 : 2; level >= 0; level--) {
      const grid = grids[level];
      if (year.repeats) guess(machine, grids, values, level);
      else if (ratio !== 1) grid.rescale(values[level], ratio);
      const spareSlabs = (setup.memoryBytes - machine.top) / (grid.nodes * NODE_BYTES) - 3;
      const asMuchWork = (setup.maxYears * grids[0].nodes) / grid.nodes;
      outcomes[level] = iterate(machine, inputs, {
        grid,
        values: values[level],
        after: outcomes[level]?.firsts,
        record: isKept ? records.recorder(level) : undefined,
        kept: year.repeats || level < 2 ? outcomes[level + 1]?.kept : undefined,
        findKept: level > 0,
        tolerance:
          ((level > 0 ? 1 : FINEST_SLACK) * setup.resolution.tolerance) / Math.max(0.1, weight),
        maxYears: Math.min(MAX_YEARS, Math.ceil(level > 0 ? asMuchWork / 2 : asMuchWork)),
        // On the finest grid what is left is carried out by decay, and mixing years gains nothing.
        memory: level === 0 ? 0 : Math.min(MAX_MEMORY_YEARS, Math.floor(spareSlabs / 2)),
        onMonth,
      });
      accuracy.sweeps[level] += outcomes[level].years;
      if (level > 1) continue;
      accuracy.iterationError = Math.max(accuracy.iterationError, weight * outcomes[level].error);
      accuracy.converged &&= outcomes[level].converged;
    }
    if (isKept) records.pack(outcomes);
  }
  return records.tables.map((table, layer) => ({
    ...table,
    ...accuracy,
    gridErrors: records.gridErrors(layer, outcomes),
  }));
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
