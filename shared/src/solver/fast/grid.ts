/** One capacity grid in the kernel's memory. A slab holds its planes, layer after layer. */
import type { Holding } from "#fleetmix/model";
import { cellOf } from "../price-grid.ts";
import { nodeCount } from "../solution.ts";
import type { Inputs } from "./inputs.ts";
import { type Address, HUGE, type Machine, NODE_BYTES } from "./kernel.ts";

/** One layer at four prices. */
export interface Plane {
  layer: number;
  index: number;
  axes: number[][];
  nodes: number;
  rows: number;
  /** Bytes from the start of a slab. */
  offset: number;
}

/** The kernel's `Tick` for each capacity. */
function writeTicks(machine: Machine, axis: number[], holding: Holding, stride: number): Address {
  const start = machine.top;
  const last = axis.length - 1;
  for (const [i, at] of axis.entries()) {
    const width = i < last ? axis[i + 1] - at : 1;
    const end = i + 1 < last ? axis[i + 1] : HUGE;
    const loss = holding.wear + holding.wornRate;
    const left = at * (1 - holding.ageing) - loss * Math.min(at, 1);
    const back = i === 0 ? 0 : Math.min(i - 1, cellOf(axis, left));
    const perWay = i > 0 ? 1 / (at - axis[back]) : 0;
    const ageing = holding.ageing * at * perWay;
    machine.putRecord(
      [at, width, 1 / width, end, ageing, loss * perWay, i - back > 1 ? 2 : ageing],
      [i - back, Math.min(1, i), Math.min(1, last - i)].map((nodes) => nodes * stride * NODE_BYTES),
    );
  }
  return start;
}

export class Grid {
  readonly planes: Plane[] = [];
  /** Of a whole slab. */
  readonly nodes: number = 0;
  readonly #machine: Machine;
  readonly #firstAxis: Address;

  /** `axes` are those of the first layer, whose first ones serve the others. */
  constructor(machine: Machine, { setup, planes }: Inputs, axes: number[][]) {
    const { world, layers } = setup;
    const order = layers[0].holdings;
    const records = order.map((i, a) => {
      const holding = world.holdings[i];
      const { ageing, wear, wornRate, wearsInto, twin } = holding;
      const stride = nodeCount(axes.slice(0, a));
      const ticks = writeTicks(machine, axes[a], holding, stride);
      const integers = [
        axes[a].length,
        ticks,
        stride,
        order.indexOf(wearsInto),
        order.indexOf(twin),
      ];
      return { floats: [1 - ageing, wear + wornRate, wornRate], integers };
    });
    this.#machine = machine;
    this.#firstAxis = machine.top;
    for (const { floats, integers } of records) machine.putRecord(floats, integers);
    for (const [layer, { holdings }] of layers.entries()) {
      const own = axes.slice(0, holdings.length);
      const [nodes, rows] = [nodeCount(own), nodeCount(own.slice(1))];
      for (let index = 0; index < planes; index++) {
        this.planes.push({ layer, index, axes: own, nodes, rows, offset: this.nodes * NODE_BYTES });
        this.nodes += nodes;
      }
    }
  }

  use(plane: Plane): void {
    this.#machine.kernel.useGrid(this.#firstAxis, plane.axes.length);
  }

  /** Fills a slab of this grid from one on the next finer grid, or the next coarser. */
  fill(out: Address, from: Grid, slab: Address): void {
    const { thin, spread } = this.#machine.kernel;
    for (const [p, plane] of this.planes.entries()) {
      this.use(plane);
      (from.nodes > this.nodes ? thin : spread)(out + plane.offset, slab + from.planes[p].offset);
    }
  }

  /** Restates a slab in units that are `ratio` times as large. */
  rescale(slab: Address, ratio: number): void {
    const machine = this.#machine;
    const top = machine.top;
    const copy = machine.take(this.planes[0].nodes);
    for (const plane of this.planes) {
      this.use(plane);
      machine.copy(copy, slab + plane.offset, plane.nodes);
      machine.kernel.rescale(slab + plane.offset, copy, ratio);
    }
    machine.top = top;
  }
}
