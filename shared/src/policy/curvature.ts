/**
 * How far a table's true values sag below its straight lines. Without this, an optimum would stick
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
  readonly #places = new Float64Array(SAMPLES);
  readonly #values = new Float64Array(SAMPLES);

  constructor(surface: Surface, solution: Solution) {
    this.#surface = surface;
    this.#solution = solution;
    this.#point = new Float64Array(surface.slopes.length);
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
    // One kink is the deepest that a convex function can sag. Two are shallower, so take half.
    return (kink / 2 + smooth * from * to) / 2;
  }

  #alongTotal(fleet: Float64Array): number {
    const step = this.#solution.axis[1];
    const total = fleet.reduce((sum, capacity) => sum + capacity, 0);
    const cell = Math.floor(total / step);
    if (cell < 2) return 0;
    for (let n = 0; n < SAMPLES; n++) {
      this.#places[n] = (cell + n - 2) * step;
      for (let i = 0; i < fleet.length; i++) this.#point[i] = (fleet[i] * this.#places[n]) / total;
      this.#values[n] = this.#surface.at(this.#point);
    }
    return this.#between(total);
  }

  #alongHolding(fleet: Float64Array, i: number, cell: number): number {
    const { axis } = this.#solution;
    const last = axis.length - 1;
    if (fleet[i] >= axis[last]) return 0;
    this.#point.set(fleet);
    for (let n = 1; n < SAMPLES - 1; n++) {
      const node = cell + n - 2;
      this.#places[n] = node <= last ? axis[node] : axis[last] * (1 + node - last);
      this.#point[i] = this.#places[n];
      this.#values[n] = this.#surface.at(this.#point);
    }
    // Past peak demand there are no kinks, only a curvature that changes across the cell.
    const [from, to] = [fleet[i] - axis[cell], axis[cell + 1] - fleet[i]];
    const weighted = this.#curvature(2) * (from + 2 * to) + this.#curvature(3) * (2 * from + to);
    return (from * to * weighted) / (6 * (from + to));
  }

  /** The surface's last point is lost. */
  at(fleet: Float64Array): number {
    const { axis, holdings } = this.#solution;
    let [sag, allEven] = [0, true];
    for (const i of holdings) {
      const cell = cellOf(axis, fleet[i]);
      if (axis[cell + 1] - axis[cell] < 1.0001 * axis[1]) continue;
      sag += this.#alongHolding(fleet, i, cell);
      allEven = false;
    }
    // Nodes line up along totals only where the steps are even.
    return allEven ? this.#alongTotal(fleet) : sag;
  }
}
