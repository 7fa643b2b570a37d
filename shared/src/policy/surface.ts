/** One slab of a solution at one price, as a function of the fleet. */
import type { Vector } from "#fleetmix/model";
import type { PriceWeights } from "#fleetmix/solver";
import { firstCode, LANES, nodeCount, type Solution, sliceOf } from "#fleetmix/solver";

/** Keeps a point on the top edge inside the last cell. */
const NEARLY_ONE = 1 - 1e-12;

export class Surface {
  /** By holding: the slope at the point last evaluated. */
  readonly slopes: Float64Array;
  /** By axis: the capacities, in vehicles, in the slab selected. */
  readonly axes: Float64Array[];
  peak = 0;
  readonly #solution: Solution;
  readonly #nodes: number;
  /** By axis: its stride in codes, the cell last used, and the walk through that cell. */
  readonly #strides: Int32Array;
  readonly #cells: Int32Array;
  readonly #fractions: Float64Array;
  readonly #walk: Int32Array;
  readonly #rises: Float64Array;
  /** The four nearest prices' first codes and weights. */
  readonly #starts = new Int32Array(4);
  readonly #weights = new Float64Array(4);
  #offset = 0;

  constructor(solution: Solution, holdingCount: number) {
    const axes = solution.holdings.length;
    this.#solution = solution;
    this.axes = solution.axes.map((axis) => Float64Array.from(axis));
    this.#nodes = nodeCount(solution.axes);
    this.slopes = new Float64Array(holdingCount);
    this.#strides = Int32Array.from({ length: axes + 1 }, (_, a) =>
      a < axes ? LANES * nodeCount(solution.axes.slice(0, a)) : 0,
    );
    this.#cells = new Int32Array(axes);
    this.#fractions = new Float64Array(axes);
    this.#walk = new Int32Array(axes);
    this.#rises = new Float64Array(axes);
  }

  select(slab: number, { first, weights }: PriceWeights): void {
    const { offsets, scales, peaks, axes } = this.#solution;
    const peak = peaks[Math.floor(slab / 12)];
    if (peak !== this.peak) {
      for (const [a, axis] of axes.entries()) this.axes[a].set(axis.map((at) => at * peak));
      this.peak = peak;
    }
    this.#offset = 0;
    for (let i = weights.length; i < 4; i++) this.#weights[i] = 0;
    for (let i = 0; i < weights.length; i++) {
      const slice = sliceOf(this.#solution, slab, first + i);
      this.#starts[i] = firstCode(slice, this.#nodes);
      this.#weights[i] = weights[i] * scales[slice];
      this.#offset += weights[i] * offsets[slice];
    }
  }

  #node(at: number): number {
    const codes = this.#solution.codes;
    const starts = this.#starts;
    const weights = this.#weights;
    return (
      weights[0] * codes[starts[0] + at] +
      weights[1] * codes[starts[1] + at] +
      weights[2] * codes[starts[2] + at] +
      weights[3] * codes[starts[3] + at]
    );
  }

  /** The width of the cell last used along an axis. */
  cellWidth(a: number): number {
    return this.axes[a][this.#cells[a] + 1] - this.axes[a][this.#cells[a]];
  }

  /**
   * Linear on simplices cut along equal totals, and flat past the grid. In running totals of the
   * position those are the usual simplices: step along each total, largest fraction first.
   */
  at(fleet: Vector): number {
    const { holdings } = this.#solution;
    const strides = this.#strides;
    const fractions = this.#fractions;
    const walk = this.#walk;
    let at = 0;
    let total = 0;
    for (let a = 0; a < holdings.length; a++) {
      const axis = this.axes[a];
      const capacity = fleet[holdings[a]];
      let cell = this.#cells[a];
      while (cell > 0 && axis[cell] > capacity) cell--;
      while (cell < axis.length - 2 && axis[cell + 1] <= capacity) cell++;
      this.#cells[a] = cell;
      const share = (capacity - axis[cell]) / (axis[cell + 1] - axis[cell]);
      total += Math.min(NEARLY_ONE, Math.max(0, share));
      if (total >= 1) {
        total -= 1;
        cell++;
      }
      at += cell * strides[a];
      fractions[a] = total;
      let place = a;
      for (; place > 0 && fractions[walk[place - 1]] <= total; place--)
        walk[place] = walk[place - 1];
      walk[place] = a;
    }
    let last = this.#node(at);
    let value = last;
    for (let step = 0; step < holdings.length; step++) {
      const a = walk[step];
      at += strides[a] - strides[a + 1];
      const next = this.#node(at);
      this.#rises[a] = next - last;
      value += fractions[a] * (next - last);
      last = next;
    }
    return this.#offset + value;
  }

  /** Fills `slopes` for the point last evaluated. */
  measureSlopes(): void {
    const { holdings } = this.#solution;
    let rise = 0;
    for (let a = holdings.length - 1; a >= 0; a--) {
      rise += this.#rises[a];
      this.slopes[holdings[a]] = rise / this.cellWidth(a);
    }
  }
}
