/**
 * The program with divisible vehicles, in HiGHS. The solver holds only the columns that have proved
 * useful. After each run the rest are priced, so an optimum here is one of the whole program.
 */
import type { Highs, Model } from "highs";
import type { Meter } from "./meter.ts";
import type { Matrix, Program } from "./program.ts";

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

export class Relaxation {
  readonly upper: Float64Array;
  readonly cost: Float64Array;
  private readonly model: Model;
  readonly matrix: Matrix;
  private readonly highs: Highs;
  readonly meter: Meter;
  /** The program's columns in the solver's order, and each one's place there, or -1. */
  private readonly active: number[] = [];
  private readonly place: Int32Array;
  private readonly rowScale: Float64Array;
  private readonly rowUpper: Float64Array;
  private waiting: number[];
  private narrowed = new Map<number, Bounds>();

  constructor(highs: Highs, program: Program, money: number, meter: Meter) {
    this.highs = highs;
    this.meter = meter;
    this.matrix = program.matrix();
    this.cost = Float64Array.from(program.cost, (cost) => cost / money);
    this.upper = Float64Array.from(program.upper);
    this.place = new Int32Array(this.upper.length).fill(-1);
    this.waiting = [...program.unlikely];

    // Each row's largest entry becomes 1, so that the currency does not move the tolerances.
    const { rows, values } = this.matrix;
    const largest = new Float64Array(program.rowLower.length);
    for (let i = 0; i < rows.length; i++)
      largest[rows[i]] = Math.max(largest[rows[i]], Math.abs(values[i]));
    this.rowScale = largest.map((size) => 1 / (size || 1));
    const scaled = (bounds: number[]) => this.rowScale.map((scale, row) => scale * bounds[row]);

    this.rowUpper = scaled(program.rowUpper);
    const first = this.take([...this.cost.keys()].filter((j) => !program.unlikely.has(j)));
    this.model = highs.createModel({
      numCols: this.active.length,
      numRows: largest.length,
      colCost: first.cost,
      colLower: first.lower,
      colUpper: first.upper,
      rowLower: scaled(program.rowLower),
      rowUpper: this.rowUpper,
      matrix: first.matrix,
    });
    this.model.options.set({
      output_flag: false,
      // Primal simplex after new columns and dual after new bounds, with weights that restart cheaply.
      simplex_strategy: 0,
      simplex_dual_edge_weight_strategy: 1,
      simplex_scale_strategy: 0,
    });
  }

  dispose(): void {
    this.model.dispose();
  }

  /** Marks columns as the solver's, and returns them in its form. */
  private take(columns: number[]) {
    const { starts, rows, values } = this.matrix;
    const size = columns.reduce((sum, j) => sum + starts[j + 1] - starts[j], 0);
    const matrix = {
      format: "csc" as const,
      numRows: this.rowScale.length,
      numCols: columns.length,
      starts: new Int32Array(columns.length + 1),
      indices: new Int32Array(size),
      values: new Float64Array(size),
    };
    let at = 0;
    for (const [index, j] of columns.entries()) {
      this.place[j] = this.active.push(j) - 1;
      for (let i = starts[j]; i < starts[j + 1]; i++, at++) {
        matrix.indices[at] = rows[i];
        matrix.values[at] = values[i] * this.rowScale[rows[i]];
      }
      matrix.starts[index + 1] = at;
    }
    const pick = (from: Float64Array) => Float64Array.from(columns, (j) => from[j]);
    return {
      cost: pick(this.cost),
      lower: new Float64Array(columns.length),
      upper: pick(this.upper),
      matrix,
    };
  }

  /** A column's entries, each times its row's price. */
  worth(column: number, prices: Float64Array): number {
    const { starts, rows, values } = this.matrix;
    let worth = 0;
    for (let i = starts[column]; i < starts[column + 1]; i++) worth += prices[rows[i]] * values[i];
    return worth;
  }

  /** Gives the solver each waiting column that `prices` value above that share of its cost. */
  private admit(scaledPrices: Float64Array, costShare: number): boolean {
    const prices = this.unscaled(scaledPrices);
    const useful = this.waiting.filter(
      (j) => costShare * this.cost[j] - this.worth(j, prices) < -PRICING_TOLERANCE,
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
    this.model.addCols(this.take(missing));
    this.waiting = this.waiting.filter((j) => this.place[j] < 0);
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
      objective: point.values.reduce((sum, value, j) => sum + value * this.cost[j], 0),
    };
  }

  /**
   * What a little more room in each row saves, a unit. Where limits meet exactly, a dual alone may
   * be anything between what more room saves and what less room costs.
   */
  marginalSavings(rows: number[]): Map<number | undefined, number> {
    if (rows.length === 0) return new Map();
    const indices = rows.toSorted((a, b) => a - b);
    const widen = (room: number): void => {
      const uppers = indices.map((row) => this.rowUpper[row] + room);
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
    const binding = indices.filter(
      (row) => -point.duals[row] > PRICING_TOLERANCE * this.rowScale[row],
    );
    return new Map(binding.map((row) => [row, -point.duals[row]]));
  }

  /** With some columns held within narrower bounds. It gives up once the objective must exceed `cutoff`. */
  solve(narrowed = new Map<number, Bounds>(), cutoff = Infinity): Outcome {
    this.narrow(narrowed);
    const { model, meter } = this;
    const { optimal, infeasible, objectiveBound } = this.highs.constants.modelStatus;
    const rows = this.rowScale.length;
    for (;;) {
      const allowed = meter.iterationsLeft(rows);
      if (allowed <= 0) return "stopped";
      model.options.set({
        simplex_iteration_limit: allowed,
        objective_bound: Math.min(cutoff, 1e30),
      });
      model.raw.run();
      const status = model.getModelStatus();
      meter.spendRun(rows, Number(model.info.get("simplex_iteration_count")));
      if (status === infeasible) {
        // The ray proves it only if no waiting column can move along it.
        const ray = model.getDualRay();
        if (!ray) return "stopped";
        if (this.admit(ray.values, 0)) continue;
        return "infeasible";
      }
      if (status !== optimal && status !== objectiveBound) return "stopped";
      const { colValue, rowDual } = model.getSolution();
      if (this.admit(rowDual, 1)) continue;
      if (status === objectiveBound) return "cut off";
      const values = new Float64Array(this.cost.length);
      for (let i = 0; i < colValue.length; i++) values[this.active[i]] = colValue[i];
      const duals = this.unscaled(rowDual);
      return { objective: model.getObjectiveValue(), values, duals };
    }
  }
}
