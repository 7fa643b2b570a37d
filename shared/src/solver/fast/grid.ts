/** One capacity grid in the kernel's memory. A slab holds its planes, layer after layer. */

import type { Inputs } from "./inputs.ts";
import { type Address, type Machine, NODE_BYTES } from "./kernel.ts";

const HUGE = 1e30;

/** One layer at four prices. */
export interface Plane {
  layer: number;
  index: number;
  axes: number;
  nodes: number;
  rows: number;
  /** Bytes from the start of a slab. */
  offset: number;
}

export class Grid {
  readonly axis: number[];
  readonly planes: Plane[] = [];
  /** Of a whole slab. */
  readonly nodes: number = 0;
  readonly #machine: Machine;
  readonly #ticks: Address;

  constructor(machine: Machine, inputs: Inputs, axis: number[]) {
    const at = axis.map((capacity) => capacity / inputs.fleetUnit);
    this.axis = axis;
    this.#machine = machine;
    this.#ticks = machine.put(
      at.flatMap((start, i) => {
        const width = i + 1 < at.length ? at[i + 1] - start : 1;
        const end = i + 2 < at.length ? at[i + 1] : i + 1 < at.length ? HUGE : -HUGE;
        return [start, width, 1 / width, end];
      }),
    );
    for (const [layer, { holdings }] of inputs.layers.entries()) {
      const axes = holdings.length;
      const [nodes, rows] = [axis.length ** axes, axis.length ** Math.max(0, axes - 1)];
      for (let index = 0; index < inputs.planes; index++) {
        this.planes.push({ layer, index, axes, nodes, rows, offset: this.nodes * NODE_BYTES });
        this.nodes += nodes;
      }
    }
  }

  use(plane: Plane): void {
    this.#machine.kernel.useGrid(plane.axes, this.axis.length, this.#ticks);
  }

  /** Fills a slab of this grid from one on the next finer grid, or the next coarser. */
  fill(out: Address, from: Grid, slab: Address): void {
    const { thin, spread } = this.#machine.kernel;
    for (const [p, plane] of this.planes.entries()) {
      this.use(plane);
      (from.axis.length > this.axis.length ? thin : spread)(
        out + plane.offset,
        slab + from.planes[p].offset,
      );
    }
  }
}
