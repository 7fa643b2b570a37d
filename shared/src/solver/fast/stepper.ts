/** Steps a slab of U back one month on one grid, plane by plane. */
import { NODES_PER_UNIT } from "../size.ts";
import type { Grid } from "./grid.ts";
import type { Inputs } from "./inputs.ts";
import { everyNode, widen } from "./kept-region.ts";
import type { Address, Machine } from "./kernel.ts";

/** An offer in the kernel's list takes three vectors. Each row and axis makes about one a price. */
const OFFER_NODES = 3;
const OFFERS_A_ROW = 4;
/** A node outside the kept region is only filled in, at this share of the work. */
const FILLING_WORK = 0.15;

/** Each row's length: in all, as far as it is worked out, and as far as it was found to be kept. */
interface Region {
  whole: Address;
  ends: Address;
  kept: Address;
}

export class Stepper {
  /** Whether to note the fleets that are kept, for the next finer grid. */
  findKept = false;
  readonly #machine: Machine;
  readonly #inputs: Inputs;
  readonly #grid: Grid;
  readonly #regions: Region[];
  /** By layer: whether it has worn vehicles. */
  readonly #wears: boolean[];
  /** Single planes: W, the same from the first layer, U under one shock, and the list of offers. */
  readonly #future: Address;
  readonly #arrived: Address;
  readonly #shocked: Address;
  readonly #offers: Address;
  readonly #mostOffers: number;

  /** `kept` is the next coarser grid's, where one was solved. */
  constructor(machine: Machine, inputs: Inputs, grid: Grid, kept?: Int32Array[]) {
    const { world, layers } = inputs.setup;
    const [largest] = grid.planes;
    this.#machine = machine;
    this.#inputs = inputs;
    this.#grid = grid;
    this.#regions = grid.planes.map((plane, p) => {
      const whole = machine.put(everyNode(plane), "integers");
      const ends = kept ? machine.put(widen(kept[p], plane), "integers") : whole;
      return { whole, ends, kept: machine.put(new Int32Array(plane.rows), "integers") };
    });
    this.#wears = layers.map(({ holdings }) => holdings.some((i) => world.holdings[i].worn));
    this.#future = machine.take(largest.nodes);
    // A corner outside the region may be read with a weight of zero, so it must be a number.
    machine.clear(this.#future, largest.nodes);
    this.#arrived = machine.take(layers.length > 1 ? grid.planes[inputs.planes].nodes : 0);
    this.#shocked = machine.take(world.demand.shocks.length > 1 ? largest.nodes : 0);
    this.#mostOffers = OFFERS_A_ROW * largest.rows * largest.axes.length;
    this.#offers = machine.take(OFFER_NODES * this.#mostOffers);
  }

  /** W for the plane `p`, from one layer of next month's slab. */
  #expect(out: Address, next: Address, layer: number, p: number, ends: Address): void {
    const { kernel } = this.#machine;
    const { planes, expectations } = this.#inputs;
    const { index, nodes } = this.#grid.planes[p];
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
        ends,
      );
      return;
    }
    this.#machine.clear(out, nodes);
    for (const { plane, weights } of expectation.far)
      kernel.expectFrom(out, source(plane), weights, ends);
  }

  /** U from W, under the terms in use. Returns the work done, in nodes. */
  #backUp(out: Address, { ends, kept }: Region, wears: boolean): number {
    const { kernel } = this.#machine;
    const work = kernel.operate(out, this.#future, ends, wears ? 1 : 0);
    kernel.offerExactFit(out, ends, this.#offers, this.#mostOffers);
    kernel.offerShareFit(out, this.#future, ends);
    if (this.findKept) kernel.markKept(out, ends, kept);
    kernel.trade(out, ends);
    return work;
  }

  /** Fills the slab `out` with U in a month of the year, from the next month's. Returns the work. */
  step(
    out: Address,
    next: Address,
    month: number,
    record?: (p: number, future: Address) => void,
  ): number {
    const { kernel } = this.#machine;
    const { layers, world } = this.#inputs.setup;
    const { shocks } = world.demand;
    const future = this.#future;
    let work = 0;
    for (let p = 0; p < this.#grid.planes.length; p++) {
      const plane = this.#grid.planes[p];
      const { layer, nodes } = plane;
      const { leaves } = layers[layer];
      const [region, wears] = [this.#regions[p], this.#wears[layer]];
      // Wear adds to the worn vehicles, which can take a fleet out of the region.
      const needed = record || wears || leaves > 0 ? region.whole : region.ends;
      this.#grid.use(plane);
      this.#expect(future, next, layer, p, needed);
      if (leaves > 0) {
        this.#expect(this.#arrived, next, 0, p, needed);
        kernel.blend(future, 1 - leaves, future, leaves, this.#arrived, nodes);
      }
      const values = out + plane.offset;
      for (let s = 0; s < shocks.length; s++) {
        kernel.useTerms(this.#inputs.termsOf(month, plane.index), shocks[s].factor);
        const done = this.#backUp(s === 0 ? values : this.#shocked, region, wears);
        work += (done + FILLING_WORK * nodes) / NODES_PER_UNIT[plane.axes.length];
        if (s === 0) continue;
        const earlier = s === 1 ? shocks[0].chance : 1;
        kernel.blend(values, earlier, values, shocks[s].chance, this.#shocked, nodes);
      }
      record?.(p, future);
    }
    return work;
  }

  /** By plane, each row's length as far as a kept fleet was noted. */
  kept(): Int32Array[] {
    return this.#grid.planes.map(({ rows }, p) => {
      const start = this.#regions[p].kept / 4;
      return this.#machine.integers.slice(start, start + rows);
    });
  }
}
