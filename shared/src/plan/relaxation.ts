/**
 * The program with divisible vehicles, in HiGHS. The solver holds only the columns that have proved
 * useful. After each run the rest are priced, so an optimum here is one of the whole program.
 */
import type { Basis, Highs, Model } from "highs";
import type { Meter } from "./meter.ts";
import type { Program } from "./program.ts";
import { ScaledProgram } from "./scaled.ts";
import { warmStart } from "./warm-start.ts";

export interface Point {
  /** In units of `money`, with the goals' weights. */
  objective: number;
  /** By the program's columns. */
  values: Float64Array;
  duals: Float64Array;
}

/** `stopped`: the bound on work, or a numerical failure, left the question open. */
export type Outcome = Point | "infeasible" | "cut off" | "stopped";

export type Bounds = [lower: number, upper: number];

const PRICING_TOLERANCE = 1e-7;
/** To add columns HiGHS doubles its arrays, and its memory never shrinks. Past this many, a new model is smaller. */
const REBUILT_FROM = 15_000;

export class Relaxation extends ScaledProgram {
  readonly meter: Meter;
  private readonly highs: Highs;
  private model: Model;
  /** The program's columns in the solver's order, and each one's place there, or -1. */
  private readonly active: number[];
  private readonly place: Int32Array;
  /** The last run's, if the model is large. */
  private basis: Basis | undefined;
  private waiting: number[];
  private narrowed = new Map<number, Bounds>();

  constructor(highs: Highs, program: Program, money: number, meter: Meter) {
    super(program, money);
    this.highs = highs;
    this.meter = meter;
    const { columns, ...basis } = warmStart(highs, program, this, meter);
    this.active = columns;
    this.place = new Int32Array(this.cost.length).fill(-1);
    for (const [place, column] of columns.entries()) this.place[column] = place;
    this.waiting = [...this.place.keys()].filter((column) => this.place[column] < 0);
    this.model = this.modelOf(highs, columns, [0, this.rowScale.length]);
    this.model.setBasis(basis);
  }

  dispose(): void {
    this.model.dispose();
  }

  /** Gives the solver each waiting column that the prices value above that share of its cost. */
  private admit(scaledPrices: Float64Array, costShare: number): boolean {
    const prices = this.unscaled(scaledPrices);
    const useful = this.waiting.filter(
      (j) => this.reducedCost(j, prices, costShare * this.cost[j]) < -PRICING_TOLERANCE,
    );
    this.activate(useful);
    return useful.length > 0;
  }

  private unscaled(prices: Float64Array): Float64Array {
    return prices.map((price, row) => price * this.rowScale[row]);
  }

  private activate(columns: number[]): void {
    const missing = columns.filter((j) => this.place[j] < 0);
    if (missing.length === 0) return;
    for (const column of missing) this.place[column] = this.active.push(column) - 1;
    if (this.basis) this.rebuild(this.basis);
    else this.model.addCols(this.slice(missing));
    this.waiting = this.waiting.filter((j) => this.place[j] < 0);
  }

  /** A new model of the active columns, with the same basis and bounds. */
  private rebuild({ colStatus: known, rowStatus }: Basis): void {
    const colStatus = new Int32Array(this.active.length).fill(
      this.highs.constants.basisStatus.lower,
    );
    colStatus.set(known);
    this.model.dispose();
    this.model = this.modelOf(this.highs, this.active, [0, this.rowScale.length]);
    this.setBounds(this.narrowed);
    this.model.setBasis({ colStatus, rowStatus });
  }

  /** Narrows these columns, and gives back their own bounds to those narrowed before. */
  private narrow(bounds: Map<number, Bounds>): void {
    const changed = new Map(bounds);
    for (const [column, [lower, upper]] of this.narrowed) {
      const now = bounds.get(column);
      if (!now) changed.set(column, [0, this.upper[column]]);
      else if (now[0] === lower && now[1] === upper) changed.delete(column);
    }
    this.narrowed = bounds;
    this.setBounds(changed);
  }

  /** Lowers a column's own upper bound. */
  cap(column: number, upper: number): void {
    this.upper[column] = upper;
    this.setBounds(new Map([[column, [0, upper]]]));
  }

  private setBounds(bounds: Map<number, Bounds>): void {
    if (bounds.size === 0) return;
    this.activate([...bounds.keys()]);
    const sorted = [...bounds].sort(([a], [b]) => this.place[a] - this.place[b]);
    this.model.changeColsBounds(
      { kind: "set", indices: sorted.map(([column]) => this.place[column]) },
      sorted.map(([, [lower]]) => lower),
      sorted.map(([, [, upper]]) => upper),
    );
  }

  setCost(column: number, cost: number): void {
    this.cost[column] = cost;
    this.model.changeColCost(this.place[column], cost);
  }

  /** A point's objective under today's costs. */
  reweigh(point: Point): Point {
    return {
      ...point,
      objective: point.values.reduce((sum, value, j) => sum + value * this.cost[j], this.offset),
    };
  }

  /**
   * What a little more room in each row saves, a unit. Where limits meet exactly, a dual alone may
   * be anything between what more room saves and what less room costs. The `lifted` rows do not count.
   */
  marginalSavings(rows: number[], lifted: number[]): Map<number | undefined, number> {
    if (rows.length === 0) return new Map();
    const indices = [...rows, ...lifted].sort((a, b) => a - b);
    const given = indices.map((row) => this.rowUpper[row]);
    const widen = (room: number): void => {
      const uppers = given.map((upper, i) =>
        room > 0 && lifted.includes(indices[i]) ? Infinity : upper + room,
      );
      for (const [i, row] of indices.entries()) this.rowUpper[row] = uppers[i];
      this.model.changeRowsBounds(
        { kind: "set", indices },
        indices.map(() => -Infinity),
        uppers,
      );
    };
    widen(1e-5);
    const point = this.solve();
    widen(0);
    if (typeof point === "string") return new Map();
    const binding = rows.filter(
      (row) => -point.duals[row] > PRICING_TOLERANCE * this.rowScale[row],
    );
    return new Map(binding.map((row) => [row, -point.duals[row]]));
  }

  /** With some columns held within narrower bounds. It gives up once the objective must exceed `cutoff`. */
  solve(narrowed = new Map<number, Bounds>(), cutoff = Infinity): Outcome {
    this.narrow(narrowed);
    const { meter } = this;
    const { optimal, infeasible, objectiveBound } = this.highs.constants.modelStatus;
    for (;;) {
      const { model } = this;
      const allowed = meter.iterationsLeft(this.active.length);
      if (allowed <= 0) return "stopped";
      model.options.set({
        simplex_iteration_limit: allowed,
        objective_bound: Math.min(cutoff - this.offset, 1e30),
      });
      model.raw.run();
      const status = model.getModelStatus();
      meter.spendRun(this.active.length, Number(model.info.get("simplex_iteration_count")));
      if (status !== optimal && status !== objectiveBound && status !== infeasible)
        return "stopped";
      if (this.active.length >= REBUILT_FROM) this.basis = model.getBasis();
      if (status === infeasible) {
        // The ray proves it only if no waiting column can move along it.
        const ray = model.getDualRay();
        if (!ray) return "stopped";
        if (this.admit(ray.values, 0)) continue;
        return "infeasible";
      }
      const { colValue, rowDual } = model.getSolution();
      if (this.admit(rowDual, 1)) continue;
      if (status === objectiveBound) return "cut off";
      const values = new Float64Array(this.cost.length);
      for (let i = 0; i < colValue.length; i++) values[this.active[i]] = colValue[i];
      const duals = this.unscaled(rowDual);
      return { objective: model.getObjectiveValue() + this.offset, values, duals };
    }
  }
}
