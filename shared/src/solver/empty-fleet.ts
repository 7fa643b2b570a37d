/**
 * The empty fleet's cost. Solvers iterate on values less this level, which settle ten times as
 * fast and fit 32-bit floats; the levels then follow exactly from the small price chain alone.
 */
import type { World } from "#fleetmix/model";
import { apply, multiply, presentValue } from "./matrix.ts";

export class EmptyFleet {
  readonly #month: Float64Array;
  readonly #year: Float64Array;

  constructor(transition: Float64Array) {
    const quarter = multiply(multiply(transition, transition), transition);
    const half = multiply(quarter, quarter);
    this.#month = transition;
    this.#year = multiply(half, half);
  }

  /** Next month's `level`, expected and discounted. */
  ahead(level: Float64Array, discount: number): Float64Array {
    return apply(this.#month, level, discount);
  }

  /** The level in each month of `flows`, and after the last, where it is `end`. */
  until(flows: Float64Array[], discount: number, end: Float64Array): Float64Array[] {
    const levels = [end];
    for (let month = flows.length - 1; month >= 0; month--) {
      const level = this.ahead(levels[0], discount);
      for (let p = 0; p < level.length; p++) level[p] += flows[month][p];
      levels.unshift(level);
    }
    return levels;
  }

  /** The same for twelve flows that repeat for ever. */
  forEver(flows: Float64Array[], discount: number): Float64Array[] {
    const [oneYear] = this.until(flows, discount, new Float64Array(flows[0].length));
    return this.until(flows, discount, presentValue(this.#year, discount ** 12, oneYear));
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
