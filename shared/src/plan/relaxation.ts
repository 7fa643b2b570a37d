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
export type Outcome = Point | "infeasible" | "stopped";

const PRICING_TOLERANCE = 1e-7;

export class Relaxation {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
  private readonly model: Model;
  private readonly matrix: Matrix;
  private readonly highs: Highs;
  private readonly meter: Meter;
  /** The program's columns in the solver's order, and each one's place there, or -1. */
  private readonly active: number[] = [];
  private readonly place: Int32Array;
  private readonly rowScale: Float64Array;
  private waiting: number[];

  constructor(highs: Highs, program: Program, money: number, meter: Meter) {
    this.highs = highs;
    this.meter = meter;
    this.matrix = program.matrix();
    this.cost = Float64Array.from(program.cost, (cost) => cost / money);
    this.upper = Float64Array.from(program.upper);
    this.lower = new Float64Array(this.upper.length);
    this.place = new Int32Array(this.upper.length).fill(-1);
    this.waiting = [...program.unlikely];

    // Each row's largest entry becomes 1, so that the currency does not move the tolerances.
    const { rows, values } = this.matrix;
    const largest = new Float64Array(program.rowLower.length);
    for (let i = 0; i < rows.length; i++)
      largest[rows[i]] = Math.max(largest[rows[i]], Math.abs(values[i]));
    this.rowScale = largest.map((size) => 1 / (size || 1));
    for (let i = 0; i < rows.length; i++) values[i] *= this.rowScale[rows[i]];
    const scaled = (bounds: number[]) => this.rowScale.map((scale, row) => scale * bounds[row]);

    const first = this.take([...this.cost.keys()].filter((j) => !program.unlikely.has(j)));
    this.model = highs.createModel({
      numCols: this.active.length,
      numRows: largest.length,
      colCost: first.cost,
      colLower: first.lower,
      colUpper: first.upper,
      rowLower: scaled(program.rowLower),
      rowUpper: scaled(program.rowUpper),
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
        matrix.values[at] = values[i];
      }
      matrix.starts[index + 1] = at;
    }
    const pick = (from: Float64Array) => Float64Array.from(columns, (j) => from[j]);
    return { cost: pick(this.cost), lower: pick(this.lower), upper: pick(this.upper), matrix };
  }

  /** Gives the solver each waiting column that `weights`, one for each row, value above its cost. */
  private admit(weights: Float64Array, costShare: number): boolean {
    const { starts, rows, values } = this.matrix;
    const reducedCost = (j: number): number => {
      let reduced = costShare * this.cost[j];
      for (let i = starts[j]; i < starts[j + 1]; i++) reduced -= weights[rows[i]] * values[i];
      return reduced;
    };
    const useful = this.waiting.filter((j) => reducedCost(j) < -PRICING_TOLERANCE);
    if (useful.length === 0) return false;
    this.model.addCols(this.take(useful));
    this.waiting = this.waiting.filter((j) => this.place[j] < 0);
    return true;
  }

  /** The column must be one that the solver holds, as every column with a value is. */
  setBounds(column: number, lower: number, upper: number): void {
    if (this.lower[column] === lower && this.upper[column] === upper) return;
    this.lower[column] = lower;
    this.upper[column] = upper;
    this.model.changeColBounds(this.place[column], lower, upper);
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

  solve(): Outcome {
    const { model, meter } = this;
    const { optimal, infeasible } = this.highs.constants.modelStatus;
    const rows = this.rowScale.length;
    for (;;) {
      const allowed = meter.iterationsLeft(rows);
      if (allowed <= 0) return "stopped";
      model.options.set("simplex_iteration_limit", allowed);
      model.raw.run();
      const status = model.getModelStatus();
      meter.spend(rows, Number(model.info.get("simplex_iteration_count")));
      if (status === infeasible) {
        // The ray proves it only if no waiting column can move along it.
        const ray = model.getDualRay();
        if (!ray) return "stopped";
        if (this.admit(ray.values, 0)) continue;
        return "infeasible";
      }
      if (status !== optimal) return "stopped";
      const { colValue, rowDual } = model.getSolution();
      if (this.admit(rowDual, 1)) continue;
      const values = new Float64Array(this.cost.length);
      for (let i = 0; i < colValue.length; i++) values[this.active[i]] = colValue[i];
      const duals = rowDual.map((dual, row) => dual * this.rowScale[row]);
      return { objective: model.getObjectiveValue(), values, duals };
    }
  }
}
