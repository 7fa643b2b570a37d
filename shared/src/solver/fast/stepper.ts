/** Steps a slab of U back one month on one grid, plane by plane. */
import { LANES } from "../solution.ts";
import type { Grid, Plane } from "./grid.ts";
import type { Inputs } from "./inputs.ts";
import { byColumns, everyNode, widen } from "./kept-region.ts";
import { type Address, type Machine, NODE_BYTES } from "./kernel.ts";

/** An offer in the kernel's list takes three vectors, and each row and axis makes up to four. */
const OFFER_NODES = 3 * LANES;

interface Region {
  rowEnds: Address;
  columnEnds: Address;
  kept: Address;
}

export class Stepper {
  /** Whether to note the fleets that are kept, for the next finer grid. */
  findKept = false;
  readonly #machine: Machine;
  readonly #inputs: Inputs;
  readonly #grid: Grid;
  readonly #regions: Region[];
  /** Single planes: W, the same from the first layer, U under one shock, and the list of offers. */
  readonly #future: Address;
  readonly #arrived: Address;
  readonly #shocked: Address;
  readonly #offers: Address;

  /** `kept` is the next coarser grid's, where one was solved. */
  constructor(machine: Machine, inputs: Inputs, grid: Grid, kept?: Int32Array[]) {
    const [largest] = grid.planes;
    this.#machine = machine;
    this.#inputs = inputs;
    this.#grid = grid;
    this.#regions = grid.planes.map((plane, p) => {
      const ends = kept ? widen(kept[p], plane, grid.axis.length) : everyNode(plane);
      return {
        rowEnds: machine.put(ends, "integers"),
        columnEnds: plane.axes === 2 ? machine.put(byColumns(ends), "integers") : 0,
        kept: machine.put(new Int32Array(plane.rows), "integers"),
      };
    });
    this.#future = machine.take(largest.nodes);
    this.#arrived = machine.take(inputs.layers.length > 1 ? largest.rows : 0);
    this.#shocked = machine.take(inputs.setup.world.demand.shocks.length > 1 ? largest.nodes : 0);
    this.#offers = machine.take(OFFER_NODES * largest.rows * largest.axes);
  }

  /** The first `nodes` of W for a plane's prices, from one layer of next month's slab. */
  #expect(out: Address, next: Address, layer: number, index: number, nodes: number): void {
    const { kernel } = this.#machine;
    const { planes, expectations } = this.#inputs;
    const source = (at: number): Address =>
      next + this.#grid.planes[layer * planes + Math.max(0, Math.min(planes - 1, at))].offset;
    const expectation = expectations[index];
    if ("near" in expectation) {
      kernel.expectNear(
        out,
        source(index - 1),
        source(index),
        source(index + 1),
        expectation.near,
        nodes,
      );
      return;
    }
    this.#machine.clear(out, nodes);
    for (const { plane, weights } of expectation.far)
      kernel.expectFrom(out, source(plane), weights, nodes);
  }

  /** U from W, for one vector of demands. */
  #backUp(out: Address, plane: Plane, region: Region, demand: Address): void {
    const { kernel } = this.#machine;
    const { layers, setup } = this.#inputs;
    const { holdings } = layers[plane.layer];
    const terms = layers[plane.layer].terms[plane.index];
    const orders = layers[plane.layer].orders[plane.index];
    const wears = holdings.some((i) => setup.world.holdings[i].worn);
    if (plane.axes === 2 && !wears) {
      for (let n = 0; n < orders.length; n++) {
        const first = orders[n][0] ?? 0;
        const ends = first === 0 ? region.rowEnds : region.columnEnds;
        kernel.operatePair(
          out,
          this.#future,
          terms,
          demand,
          ends,
          first,
          orders[n].length,
          n > 0 ? 1 : 0,
          n > 0 && orders[0].length === 2 && orders[n].length === 2 ? 1 : 0,
        );
      }
    } else {
      kernel.operateAny(
        out,
        this.#future,
        terms,
        demand,
        region.rowEnds,
        orders.length === 1 && !wears ? 1 : 0,
      );
    }
    kernel.offerExactFit(out, terms, demand, region.rowEnds, this.#offers);
    if (this.findKept) kernel.markKept(out, region.rowEnds, region.kept);
    kernel.trade(out, terms, demand, region.rowEnds);
  }

  /** Fills the slab `out` with U in `month`, given next month's in `next`. */
  step(
    out: Address,
    next: Address,
    month: number,
    record?: (p: number, future: Address) => void,
  ): void {
    const { kernel } = this.#machine;
    const { planes, layers, demands, setup } = this.#inputs;
    const { shocks } = setup.world.demand;
    const future = this.#future;
    for (let p = 0; p < this.#grid.planes.length; p++) {
      const plane = this.#grid.planes[p];
      const { layer, index, nodes } = plane;
      const { leaves } = layers[layer];
      this.#expect(future, next, layer, index, nodes);
      if (leaves > 0) {
        // The awaited axes come first, so the fleets that have none of it open the first layer.
        this.#expect(this.#arrived, next, 0, index, nodes);
        kernel.blend(future, 1 - leaves, future, leaves, this.#arrived, nodes);
      }
      record?.(p, future);
      this.#grid.use(plane);
      const values = out + plane.offset;
      const demand = demands + (month * planes + index) * shocks.length * NODE_BYTES;
      this.#backUp(values, plane, this.#regions[p], demand);
      for (let s = 1; s < shocks.length; s++) {
        this.#backUp(this.#shocked, plane, this.#regions[p], demand + s * NODE_BYTES);
        kernel.blend(
          values,
          s === 1 ? shocks[0].chance : 1,
          values,
          shocks[s].chance,
          this.#shocked,
          nodes,
        );
      }
    }
  }

  /** By plane, each row's length as far as a kept fleet was noted. */
  kept(): Int32Array[] {
    return this.#grid.planes.map(({ rows }, p) => {
      const start = this.#regions[p].kept / 4;
      return this.#machine.integers.slice(start, start + rows);
    });
  }
}
