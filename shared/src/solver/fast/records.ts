/** Collects W from the three finest grids into the values that a table stores (see `grids.ts`). */
import { gridError, type Samples } from "../grid-error.ts";
import { extrapolationFor } from "../grids.ts";
import { layoutOf } from "../setup.ts";
import {
  emptyValues,
  type GridError,
  LANES,
  type Layout,
  sliceOf,
  type Values,
} from "../solution.ts";
import type { Grid, Plane } from "./grid.ts";
import type { Inputs } from "./inputs.ts";
import type { Outcome, Recorder } from "./iterate.ts";
import { type Address, type Machine, NODE_BYTES } from "./kernel.ts";

export class Records {
  /** One for each layer. */
  readonly tables: (Layout & Values)[];
  readonly #machine: Machine;
  readonly #inputs: Inputs;
  /** The table's grid, which is the middle one, and the coarse one. */
  readonly #grid: Grid;
  readonly #coarse: Grid;
  /** The year's months on the table's grid, and its first month from each grid on the coarse one. */
  readonly #slabs: Address[];
  readonly #samples: Address[];
  readonly #plane: Address;
  readonly #range: Address;
  readonly #extrapolation: number;

  constructor(machine: Machine, inputs: Inputs, [, middle, coarse]: Grid[]) {
    const { setup } = inputs;
    this.tables = setup.layers.map(({ holdings }) => {
      const layout = layoutOf(setup, holdings);
      return { ...layout, ...emptyValues(layout) };
    });
    this.#machine = machine;
    this.#inputs = inputs;
    this.#grid = middle;
    this.#coarse = coarse;
    this.#slabs = Array.from({ length: 12 }, () => machine.take(middle.nodes));
    this.#samples = Array.from({ length: 3 }, () => machine.take(coarse.nodes));
    this.#plane = machine.take(middle.planes[0].nodes);
    this.#range = machine.take(2);
    this.#extrapolation = extrapolationFor(setup);
  }

  #sample(level: number, p: number, onMiddle: Address): void {
    const plane = this.#coarse.planes[p];
    this.#coarse.use(plane);
    this.#machine.kernel.thin(this.#samples[level] + plane.offset, onMiddle);
  }

  #fromCoarse: Recorder = (month, p, future) => {
    const { offset, nodes } = this.#coarse.planes[p];
    if (month === 0) this.#machine.copy(this.#samples[2] + offset, future, nodes);
  };

  #fromMiddle: Recorder = (month, p, future) => {
    const { offset, nodes } = this.#grid.planes[p];
    this.#machine.copy(this.#slabs[month] + offset, future, nodes);
    if (month === 0) this.#sample(1, p, future);
  };

  #fromFine: Recorder = (month, p, future) => {
    const { thin, blend } = this.#machine.kernel;
    const plane = this.#grid.planes[p];
    const middle = this.#slabs[month] + plane.offset;
    this.#grid.use(plane);
    thin(this.#plane, future);
    blend(middle, 1 + this.#extrapolation, this.#plane, -this.#extrapolation, middle, plane.nodes);
    if (month === 0) this.#sample(0, p, this.#plane);
  };

  /** For the grid `level` steps coarser than the finest. A year is recorded from the coarsest. */
  recorder(level: number): Recorder | undefined {
    return [this.#fromFine, this.#fromMiddle, this.#fromCoarse][level];
  }

  #packPlane(
    month: number,
    { layer, index, offset, nodes }: Plane,
    [fine, middle]: Outcome[],
  ): void {
    const { kernel, floats } = this.#machine;
    const { moneyUnit, year } = this.#inputs;
    const table = this.tables[layer];
    const [high, low] = [fine.futures[layer], middle.futures[layer]];
    const count = table.prices.logPrices.length;
    const slice = sliceOf(table, year.first - table.firstMonth + month, index * LANES);
    kernel.pack(this.#plane, this.#slabs[month] + offset, nodes, this.#range);
    table.codes.set(
      new Uint16Array(kernel.memory.buffer, this.#plane, nodes * LANES),
      slice * nodes,
    );
    for (let lane = 0; lane < LANES; lane++) {
      const at = month * count + Math.min(count - 1, index * LANES + lane);
      const level = high[at] + this.#extrapolation * (high[at] - low[at]);
      table.offsets[slice + lane] = level + floats[this.#range / 4 + lane] * moneyUnit;
      table.scales[slice + lane] = floats[(this.#range + NODE_BYTES) / 4 + lane] * moneyUnit;
    }
  }

  /** Moves the year just recorded into the tables. */
  pack(outcomes: Outcome[]): void {
    for (let month = 0; month < this.#inputs.year.months; month++) {
      for (const plane of this.#grid.planes) this.#packPlane(month, plane, outcomes);
    }
  }

  /** By price, in the first month of the year last recorded. */
  gridErrors(layer: number, outcomes: Outcome[]): GridError[] {
    const { floats } = this.#machine;
    const { planes, moneyUnit, setup } = this.#inputs;
    return setup.prices.logPrices.map((_, price) => {
      const plane = this.#coarse.planes[layer * planes + Math.floor(price / LANES)];
      const samples = this.#samples.map((slab, level) => {
        const first = (slab + plane.offset) / 4 + (price % LANES);
        const empty = outcomes[level].futures[layer][price];
        const values = new Float64Array(plane.nodes);
        for (let node = 0; node < values.length; node++) {
          values[node] = empty + moneyUnit * floats[first + LANES * node];
        }
        return values;
      });
      return gridError(samples as Samples, plane.axes, this.#inputs.year.busiest);
    });
  }
}
