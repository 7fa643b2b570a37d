/** Collects W from the three finest grids into the solutions that a table stores (see `setup.ts`). */
import { EXTRAPOLATION } from "../setup.ts";
import { LANES, type Shape, type Solution, sliceOf, solutionSize } from "../solution.ts";
import type { Grid } from "./grid.ts";
import type { Inputs } from "./inputs.ts";
import type { Outcome, Recorder } from "./iterate.ts";
import { type Address, type Machine, NODE_BYTES } from "./kernel.ts";

export class Records {
  readonly #machine: Machine;
  readonly #inputs: Inputs;
  /** The table's grid, which is the middle one, and the coarse one. */
  readonly #grid: Grid;
  readonly #coarse: Grid;
  readonly #slabs: Address[];
  /** In the first month: fine less middle, and middle less coarse. */
  readonly #gap: Address;
  readonly #earlierGap: Address;
  readonly #plane: Address;

  constructor(machine: Machine, inputs: Inputs, [, middle, coarse]: Grid[]) {
    this.#machine = machine;
    this.#inputs = inputs;
    this.#grid = middle;
    this.#coarse = coarse;
    this.#slabs = Array.from({ length: inputs.setup.months }, () => machine.take(middle.nodes));
    this.#gap = machine.take(middle.nodes);
    this.#earlierGap = machine.take(coarse.nodes);
    this.#plane = machine.take(middle.planes[0].nodes);
  }

  /** Every second node of `future`, as a plane of `grid`. */
  #thinned(grid: Grid, p: number, future: Address): Address {
    grid.use(grid.planes[p]);
    this.#machine.kernel.thin(this.#plane, future);
    return this.#plane;
  }

  #fromCoarse: Recorder = (month, p, future) => {
    const { offset, nodes } = this.#coarse.planes[p];
    if (month === 0) this.#machine.copy(this.#earlierGap + offset, future, nodes);
  };

  #fromMiddle: Recorder = (month, p, future) => {
    if (month >= this.#slabs.length) return;
    const { offset, nodes } = this.#grid.planes[p];
    this.#machine.copy(this.#slabs[month] + offset, future, nodes);
    if (month > 0) return;
    const small = this.#coarse.planes[p];
    const gap = this.#earlierGap + small.offset;
    this.#machine.kernel.blend(
      gap,
      1,
      this.#thinned(this.#coarse, p, future),
      -1,
      gap,
      small.nodes,
    );
  };

  #fromFine: Recorder = (month, p, future) => {
    if (month >= this.#slabs.length) return;
    const { blend } = this.#machine.kernel;
    const { offset, nodes } = this.#grid.planes[p];
    const [fine, middle] = [this.#thinned(this.#grid, p, future), this.#slabs[month] + offset];
    if (month === 0) blend(this.#gap + offset, 1, fine, -1, middle, nodes);
    blend(middle, 1 + EXTRAPOLATION, fine, -EXTRAPOLATION, middle, nodes);
  };

  /** Levels count from the finest grid, and must be recorded from the coarsest. */
  recorder(level: number): Recorder | undefined {
    return [this.#fromFine, this.#fromMiddle, this.#fromCoarse][level];
  }

  /** Makes a gap between relative values into the gap between whole ones. */
  #addLevels(gap: Address, grid: Grid, finer: Outcome, than: Outcome): void {
    for (const { layer, index, offset, nodes } of grid.planes) {
      const [high, low] = [finer.levels[layer][0], than.levels[layer][0]];
      const lanes = Array.from({ length: LANES }, (_, lane) => {
        const price = Math.min(high.length - 1, index * LANES + lane);
        return high[price] - low[price];
      });
      this.#machine.kernel.shift(gap + offset, this.#machine.put(lanes), nodes);
    }
  }

  #gridError([fine, middle, coarse]: Outcome[]): Address {
    const { kernel } = this.#machine;
    const earlier = this.#machine.take(this.#grid.nodes);
    this.#addLevels(this.#gap, this.#grid, fine, middle);
    this.#addLevels(this.#earlierGap, this.#coarse, middle, coarse);
    kernel.blend(this.#earlierGap, 0.5, this.#earlierGap, 0, this.#earlierGap, this.#coarse.nodes);
    this.#grid.fill(earlier, this.#coarse, this.#earlierGap);
    kernel.largerSize(this.#gap, this.#gap, earlier, this.#grid.nodes);
    return this.#gap;
  }

  #pack(shape: Shape, layer: number, slabs: Address[], [fine, middle]: Outcome[]): Solution {
    const machine = this.#machine;
    const { moneyUnit } = this.#inputs;
    const size = solutionSize(shape);
    const [offsets, scales] = [new Float64Array(size.slices), new Float64Array(size.slices)];
    const [codes, range] = [machine.take(size.codes / 8), machine.take(2)];
    for (const [month, slab] of slabs.entries()) {
      const [high, low] = [fine.levels[layer][month], middle.levels[layer][month]];
      for (const { index, offset, nodes } of this.#grid.planes.filter(
        (one) => one.layer === layer,
      )) {
        const slice = sliceOf(shape, month, index * LANES);
        machine.kernel.pack(codes + 2 * slice * nodes, slab + offset, nodes, range);
        for (let lane = 0; lane < LANES; lane++) {
          const price = Math.min(shape.prices.logPrices.length - 1, index * LANES + lane);
          const level =
            month < shape.months ? high[price] + EXTRAPOLATION * (high[price] - low[price]) : 0;
          offsets[slice + lane] = (level + machine.floats[range / 4 + lane]) * moneyUnit;
          scales[slice + lane] = machine.floats[(range + NODE_BYTES) / 4 + lane] * moneyUnit;
        }
      }
    }
    const packed = new Uint16Array(machine.kernel.memory.buffer, codes, size.codes);
    return { ...shape, offsets, scales, codes: packed.slice() };
  }

  /** One for each layer. */
  solutions(outcomes: Outcome[]): Solution[] {
    const { prices, months } = this.#inputs.setup;
    const iterationError = Math.max(outcomes[0].error, outcomes[1].error);
    const converged = outcomes[0].converged && outcomes[1].converged;
    const sweeps = outcomes.map(({ years }) => years);
    const report = { iterationError, converged, sweeps };
    const slabs = [...this.#slabs, this.#gridError(outcomes)];
    return this.#inputs.layers.map(({ holdings }, layer) => {
      const shape = { holdings, axis: this.#grid.axis, prices, months, ...report };
      return this.#pack(shape, layer, slabs, outcomes);
    });
  }
}
