/**
 * The empty fleet's cost. Solvers iterate on values less this level, which settle ten times as
 * fast and fit 32-bit floats; the levels then follow exactly from the small price chain alone.
 */
import type { World } from "#fleetmix/model";
import type { Layer } from "./layers.ts";
import { apply, inverse, multiply } from "./matrix.ts";

/** By layer: the empty fleet's U in a year's first month by price, and its W by month and price. */
export interface Levels {
  firsts: Float64Array[];
  futures: Float64Array[];
}

export class EmptyFleet {
  readonly #month: Float64Array;
  readonly #prices: number;
  /** By layer: the monthly discount while it lasts, and the present value of a year that repeats. */
  readonly #layers: { leaves: number; staying: number; forEver?: Float64Array }[];

  constructor(transition: Float64Array, discount: number, layers: Layer[]) {
    this.#month = transition;
    this.#prices = Math.round(Math.sqrt(transition.length));
    this.#layers = layers.map(({ leaves }) => ({ leaves, staying: discount * (1 - leaves) }));
  }

  #forEver(staying: number): Float64Array {
    const quarter = multiply(multiply(this.#month, this.#month), this.#month);
    const half = multiply(quarter, quarter);
    const system = multiply(half, half).map((entry) => -(staying ** 12) * entry);
    for (let p = 0; p < this.#prices; p++) system[p * this.#prices + p] += 1;
    return inverse(system);
  }

  /** Steps `level` back through a year in place, and notes each month's W in `futures`. */
  #stepBack(
    level: Float64Array,
    layer: number,
    flows: Float64Array,
    futures: Float64Array[],
  ): void {
    const [matrix, count, own] = [this.#month, this.#prices, futures[layer]];
    const { leaves, staying } = this.#layers[layer];
    for (let at = flows.length - count; at >= 0; at -= count) {
      for (let p = 0; p < count; p++) {
        let expected = 0;
        for (let to = 0; to < count; to++) expected += matrix[p * count + to] * level[to];
        own[at + p] = staying * expected + (leaves > 0 ? leaves * futures[0][at + p] : 0);
      }
      for (let p = 0; p < count; p++) level[p] = flows[at + p] + own[at + p];
    }
  }

  /**
   * A year's levels, from what each month adds to them: `flows`, by layer and then by month and
   * price. The year `repeats`, or is followed by the levels `after`, or by nothing.
   */
  levels(flows: Float64Array[], repeats: boolean, after?: Float64Array[]): Levels {
    const futures = flows.map(({ length }) => new Float64Array(length));
    const firsts = this.#layers.map((one, layer) => {
      const level = after?.[layer].slice() ?? new Float64Array(this.#prices);
      this.#stepBack(level, layer, flows[layer], futures);
      if (!repeats) return level;
      one.forEver ??= this.#forEver(one.staying);
      const lasting = apply(one.forEver, level);
      this.#stepBack(lasting, layer, flows[layer], futures);
      return lasting;
    });
    return { firsts, futures };
  }
}

/** What is left of an error in a vehicle's worth so many months earlier: it is discounted, and decays. */
export function remainingShare({ discount, holdings }: World, months: number): number {
  const slowest = Math.min(1, ...holdings.map(({ ageing, wear }) => ageing + wear / 2));
  return (discount * (1 - slowest)) ** months;
}

/** The iteration's remaining error as a share of cost, from the last year's changes by price. */
export function iterationError(
  world: World,
  valueChange: ArrayLike<number>,
  level: Float64Array,
  lastLevel: Float64Array,
): number {
  // A price at which nothing is needed must not ask for an error of zero.
  const floor = 1e-3 * level.reduce((least, value) => Math.max(least, Math.abs(value)), 1e-300);
  let worst = 0;
  for (let p = 0; p < level.length; p++) {
    const change = Math.max(valueChange[p], Math.abs(level[p] - lastLevel[p]));
    worst = Math.max(worst, change / Math.max(floor, Math.abs(level[p])));
  }
  // So many times its last change is the most that the iteration still has to go.
  const yearly = remainingShare(world, 12);
  return worst * Math.max(1, yearly / (1 - yearly));
}
