/**
 * The empty fleet's cost. Solvers iterate on values less this level, which settle ten times as
 * fast and fit 32-bit floats; the levels then follow exactly from the small price chain alone.
 */
import type { World } from "#fleetmix/model";
import type { Layer } from "./layers.ts";
import { apply, multiply, presentValue } from "./matrix.ts";

/** By layer and price: the empty fleet's U in a year's first month, and its W in every month. */
export interface Levels {
  firsts: Float64Array[];
  futures: Float64Array[][];
}

export class EmptyFleet {
  readonly #month: Float64Array;
  readonly #year: Float64Array;

  constructor(transition: Float64Array) {
    const quarter = multiply(multiply(transition, transition), transition);
    const half = multiply(quarter, quarter);
    this.#month = transition;
    this.#year = multiply(half, half);
  }

  /** The level in each month of `flows`, where it is `end` after the last. */
  #until(flows: Float64Array[], discount: number, end: Float64Array): Float64Array[] {
    const levels = [end];
    for (let month = flows.length - 1; month >= 0; month--) {
      const level = apply(this.#month, levels[0], discount);
      for (let p = 0; p < level.length; p++) level[p] += flows[month][p];
      levels.unshift(level);
    }
    return levels;
  }

  /**
   * A year's levels, from what each month adds to them: `flows`, by layer, month and price. The
   * year `repeats`, or is followed by the levels `after`, or by nothing.
   */
  levels(
    layers: Layer[],
    flows: Float64Array[][],
    discount: number,
    repeats: boolean,
    after?: Float64Array[],
  ): Levels {
    const futures: Float64Array[][] = [];
    const firsts = layers.map(({ leaves }, layer) => {
      const own = flows[layer].map((flow, month) =>
        leaves > 0 ? flow.map((value, p) => value + leaves * futures[0][month][p]) : flow,
      );
      const staying = discount * (1 - leaves);
      let levels = this.#until(own, staying, after?.[layer] ?? new Float64Array(own[0].length));
      if (repeats)
        levels = this.#until(own, staying, presentValue(this.#year, staying ** 12, levels[0]));
      futures.push(
        flows[layer].map((flow, month) => levels[month].map((level, p) => level - flow[p])),
      );
      return levels[0];
    });
    return { firsts, futures };
  }
}

/**
 * How many times its last yearly change the iteration still has to go, at most: a vehicle's worth
 * settles as fast as it is discounted and decays.
 */
export function changesToCome({ discount, holdings }: World): number {
  const slowest = Math.min(1, ...holdings.map(({ ageing, wear }) => ageing + wear / 2));
  const yearly = (discount * (1 - slowest)) ** 12;
  return Math.max(1, yearly / (1 - yearly));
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
  return worst * changesToCome(world);
}
