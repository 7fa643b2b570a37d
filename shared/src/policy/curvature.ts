/**
 * How far a table's true values lie below its straight lines. Without this, an optimum would stick
 * to a node: up to a cell away from the kink that a later month's demand puts along some total, or
 * from a selling limit among the wide cells past peak demand.
 */

import type { Solution } from "#fleetmix/solver";
import { cellOf } from "#fleetmix/solver";
import type { Surface } from "./surface.ts";

/** Nodes read along a line: the cell's two ends and two more on each side. */
const SAMPLES = 6;

export class Curvature {
  readonly #surface: Surface;
  readonly #solution: Solution;
  readonly #point: Float64Array;
  /** By holding: 1 if it lies among the even steps. */
  readonly #even: Uint8Array;
  readonly #places = new Float64Array(SAMPLES);
  readonly #values = new Float64Array(SAMPLES);

  constructor(surface: Surface, solution: Solution) {
    this.#surface = surface;
    this.#solution = solution;
    this.#point = new Float64Array(surface.slopes.length);
    this.#even = new Uint8Array(surface.slopes.length);
  }

  /** The change of slope at a sample, spread over the cells beside it. */
  #curvature(n: number): number {
    const [x, y] = [this.#places, this.#values];
    const turn = (y[n + 1] - y[n]) / (x[n + 1] - x[n]) - (y[n] - y[n - 1]) / (x[n] - x[n - 1]);
    return Math.max(0, (2 * turn) / (x[n + 1] - x[n - 1]));
  }

  /** Curvature that all the samples share is a smooth bow. What the cell's ends add is a kink. */
  #between(place: number): number {
    const x = this.#places;
    const [left, right] = [this.#curvature(2), this.#curvature(3)];
    const smooth = Math.min(this.#curvature(1), left, right, this.#curvature(4));
    const [from, to] = [place - x[2], x[3] - place];
    const kink = Math.min(
      from * (left - smooth) * (x[3] - x[1]),
      to * (right - smooth) * (x[4] - x[2]),
    );
    // One kink is the deepest that a convex function can dip. Two are shallower, so take half.
    return (kink / 2 + smooth * from * to) / 2;
  }

  /** Along the total of the holdings that lie among even steps, where nodes line up. */
  #alongTotal(fleet: Float64Array, step: number): number {
    const even = this.#even;
    let total = 0;
    for (let i = 0; i < fleet.length; i++) total += even[i] * fleet[i];
    const cell = Math.floor(total / step);
    if (cell < 1) return 0;
    for (let n = 0; n < SAMPLES; n++) {
      this.#places[n] = (cell + n - 2) * step;
      const stretch = this.#places[n] / total;
      for (let i = 0; i < fleet.length; i++) this.#point[i] = fleet[i] * (even[i] ? stretch : 1);
      this.#values[n] = this.#surface.at(this.#point);
    }
    return this.#between(total);
  }

  /**
   * Values turn flat where vehicles are sold, and meet that level as a parabola does. So the root of
   * their height above it is a straight line, which shows where in the cell they meet it.
   */
  #nearFlat(place: number): number {
    const [x, y] = [this.#places, this.#values];
    const [before, left, right] = [1, 2, 3].map((n) => Math.sqrt(Math.max(0, y[n] - y[4])));
    const share = (place - x[2]) / (x[3] - x[2]);
    const continued = left + ((left - before) * (place - x[2])) / (x[2] - x[1]);
    const root = Math.min(left + share * (right - left), Math.max(continued, right));
    return left ** 2 + share * (right ** 2 - left ** 2) - root ** 2;
  }

  #alongHolding(fleet: Float64Array, i: number, axis: Float64Array, cell: number): number {
    const last = axis.length - 1;
    if (fleet[i] >= axis[last]) return 0;
    this.#point.set(fleet);
    for (let n = 1; n < SAMPLES - 1; n++) {
      const node = cell + n - 2;
      this.#places[n] = node <= last ? axis[node] : axis[last] * (1 + node - last);
      this.#point[i] = this.#places[n];
      this.#values[n] = this.#surface.at(this.#point);
    }
    const y = this.#values;
    // Where values are level, the margin keeps rounding, which differs between runtimes, from choosing.
    if (y[3] - y[4] < (y[2] - y[4]) / 4 + 1e-11 * Math.abs(y[4])) return this.#nearFlat(fleet[i]);
    // Past peak demand there are no kinks, only a curvature that changes across the cell.
    const [from, to] = [fleet[i] - axis[cell], axis[cell + 1] - fleet[i]];
    const weighted = this.#curvature(2) * (from + 2 * to) + this.#curvature(3) * (2 * from + to);
    return (from * to * weighted) / (6 * (from + to));
  }

  /** How far the true value lies below the surface. The surface's last point is lost. */
  depthAt(fleet: Float64Array): number {
    const { axes } = this.#surface;
    const { holdings } = this.#solution;
    let depth = 0;
    for (let a = 0; a < holdings.length; a++) {
      const [i, axis] = [holdings[a], axes[a]];
      const cell = cellOf(axis, fleet[i]);
      this.#even[i] = Number(axis[cell + 1] - axis[cell] < 1.0001 * axis[1]);
      if (!this.#even[i]) depth += this.#alongHolding(fleet, i, axis, cell);
    }
    return axes.length > 0 ? depth + this.#alongTotal(fleet, axes[0][1]) : 0;
  }
}
