/**
 * The best choice at a stage. The cost is convex and piecewise linear, with its creases along one
 * holding or along a swap of two, so line searches in those directions find its minimum.
 */
import type { Stage } from "./stage.ts";

/** More of `up` and as much less of `down`; -1 for neither. */
export interface Direction {
  up: number;
  down: number;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;
const MAX_LINES = 60;
/** Shares of the fleet's scale: the step that tests a slope, and a line search's precision. */
const PROBE = 1e-6;
const PRECISION = 1e-4;
/** Gains below this share of the cost are rounding. */
const NOISE = 1e-13;
/** A second descent must gain this share, so that rounding never picks between two. */
const CLEAR_GAIN = 1e-6;

/** Single holdings first, then swaps. */
export function directionsAmong(free: number[]): Direction[] {
  const singles = free.flatMap((i) => [
    { up: i, down: -1 },
    { up: -1, down: i },
  ]);
  const swaps = free.flatMap((up) =>
    free.filter((down) => down !== up).map((down) => ({ up, down })),
  );
  return [...singles, ...swaps];
}

export class Search {
  readonly #stage: Stage;
  readonly #trial: Float64Array;
  readonly #all: Direction[];

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#trial = new Float64Array(stage.fleet.length);
    this.#all = directionsAmong(stage.solution.holdings);
  }

  /** Moves `point` in place, landing exactly on today's fleet or on zero when it is that near. */
  move(point: Float64Array, { up, down }: Direction, length: number): void {
    const { fleet, scale } = this.#stage;
    if (up >= 0) point[up] += length;
    if (down >= 0) point[down] -= length;
    if (up >= 0 && Math.abs(point[up] - fleet[up]) < 1e-10 * scale) point[up] = fleet[up];
    if (down >= 0 && Math.abs(point[down] - fleet[down]) < 1e-10 * scale) point[down] = fleet[down];
    if (down >= 0 && point[down] < 1e-10 * scale && point[down] !== fleet[down]) point[down] = 0;
  }

  costAlong(point: Float64Array, direction: Direction, length: number): number {
    const trial = this.#trial;
    for (let i = 0; i < trial.length; i++) trial[i] = point[i];
    this.move(trial, direction, length);
    return this.#stage.cost(trial);
  }

  /**
   * How far the direction runs before a known crease: zero, today's fleet, a share of the work just
   * filled, or demand just met.
   */
  room(point: Float64Array, { up, down }: Direction): number {
    const { fleet, buy, limit, top, demand, scale } = this.#stage;
    const near = 1e-10 * scale;
    // The vehicles that can run change by `gain` for each step along the direction.
    let [room, gain] = [Infinity, 0];
    if (up >= 0) {
      if (point[up] < fleet[up]) room = fleet[up] - point[up];
      else if (buy[up] < Infinity) room = Math.max(top[up], demand) - point[up];
      else return 0;
      if (point[up] < limit[up] - near) {
        room = Math.min(room, limit[up] - point[up]);
        gain++;
      }
    }
    if (down >= 0) {
      room = Math.min(room, point[down] - (point[down] > fleet[down] ? fleet[down] : 0));
      if (point[down] > limit[down] + near) room = Math.min(room, point[down] - limit[down]);
      else gain--;
    }
    if (gain === 0) return room;
    let short = demand;
    for (let i = 0; i < point.length; i++) short -= Math.min(point[i], limit[i]);
    return gain * short > near ? Math.min(room, gain * short) : room;
  }

  /** The best length up to `room`, given that the cost falls as far as `known`. */
  #bestLength(point: Float64Array, direction: Direction, known: number, room: number): number {
    const { scale } = this.#stage;
    let [low, middle] = [0, known];
    let least = this.costAlong(point, direction, middle);
    let high = Math.min(room, Math.max(4 * known, scale / 50));
    for (;;) {
      const cost = this.costAlong(point, direction, high);
      if (!(cost <= least)) break;
      if (high >= room) {
        const before = Math.max(middle, room - PROBE * scale);
        if (cost <= this.costAlong(point, direction, before)) return room;
        [low, middle, least] = [middle, before, cost];
        break;
      }
      [low, middle, least] = [middle, high, cost];
      high = Math.min(room, 3 * high);
    }
    while (high - low > PRECISION * Math.max(scale, low)) {
      const right = high - middle > middle - low;
      const trial = middle + (1 - GOLDEN) * (right ? high - middle : low - middle);
      const cost = this.costAlong(point, direction, trial);
      if (cost < least) {
        if (right) low = middle;
        else high = middle;
        [middle, least] = [trial, cost];
      } else if (right) high = trial;
      else low = trial;
    }
    return middle;
  }

  /** Moves `point` downhill until no step of `probe` times the scale gains. Returns its cost. */
  descend(point: Float64Array, directions = this.#all, probe = PROBE): number {
    const stage = this.#stage;
    let cost = stage.cost(point);
    for (let line = 0; line < MAX_LINES; line++) {
      let [steepest, best, bestStep, bestRoom] = [0, -1, 0, 0];
      for (let d = 0; d < directions.length; d++) {
        // Swaps are needed only to follow a crease, where no single holding gains.
        if (best >= 0 && directions[d].up >= 0 && directions[d].down >= 0) break;
        const room = this.room(point, directions[d]);
        if (!(room > 0)) continue;
        const step = Math.min(room, probe * stage.scale);
        const gain = cost - this.costAlong(point, directions[d], step);
        if (gain > NOISE * Math.abs(cost) && gain / step > steepest) {
          [steepest, best, bestStep, bestRoom] = [gain / step, d, step, room];
        }
      }
      if (best < 0) break;
      const length = this.#bestLength(point, directions[best], bestStep, bestRoom);
      this.move(point, directions[best], length);
      cost = stage.cost(point);
      // A crease that runs almost along a direction would otherwise be crept down for ever.
      if (length < bestRoom && length < PRECISION * stage.scale) {
        if (probe >= 2 * PRECISION) break;
        probe = 2 * PRECISION;
      }
    }
    return cost;
  }

  /** Also steps over the small bumps that rounding leaves in a table. */
  descendThoroughly(point: Float64Array, directions = this.#all): number {
    const cell = this.#stage.cell / this.#stage.scale;
    this.descend(point, directions);
    for (const probe of [4 * cell, cell]) this.descend(point, directions, probe);
    return this.descend(point, directions);
  }

  /**
   * A descent can stall in a long valley that follows none of its directions. Another from the
   * `other` end stalls in the same valley, and the line between the two leads along it.
   */
  descendFromBoth(point: Float64Array, other: Float64Array): void {
    let least = this.descendThoroughly(point);
    const offer = (trial: Float64Array, cost: number): void => {
      if (cost >= least - CLEAR_GAIN * Math.abs(least)) return;
      least = cost;
      point.set(trial);
    };
    const own = point.slice();
    offer(other, this.descendThoroughly(other));
    if (own.every((at, i) => Math.abs(at - other[i]) < this.#stage.cell / 4)) return;
    for (const share of [0.25, 0.5, 0.75]) {
      const between = own.map((at, i) => at + share * (other[i] - at));
      offer(between, this.descendThoroughly(between));
    }
  }

  /** Fills `point` with today's fleet, less what lies past the grid and is worth selling. */
  start(point: Float64Array): void {
    const stage = this.#stage;
    for (let i = 0; i < point.length; i++) {
      const most = stage.sells(i) ? Math.max(stage.top[i], stage.demand) : Infinity;
      point[i] = Math.min(stage.fleet[i], most);
    }
  }
}
