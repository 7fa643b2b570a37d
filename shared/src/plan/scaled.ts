/** A program in the solver's units, and pieces of it in the solver's form. */
import type { Highs, Model } from "highs";
import type { Matrix, Program, Span } from "./program.ts";

export class ScaledProgram {
  /** In units of `money`. */
  readonly cost: Float64Array;
  readonly offset: number;
  readonly upper: Float64Array;
  /** As the program has it. The solver sees each row times its `rowScale`. */
  readonly matrix: Matrix;
  /** Each row's largest entry becomes 1, so that the currency does not move the tolerances. */
  readonly rowScale: Float64Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;

  constructor(program: Program, money: number) {
    this.cost = new Float64Array(program.cost).map((cost) => cost / money);
    this.offset = program.offset / money;
    this.upper = new Float64Array(program.upper);
    this.matrix = program.takeMatrix();
    const { rows, values } = this.matrix;
    const largest = new Float64Array(program.rowLower.length);
    for (let i = 0; i < rows.length; i++) {
      largest[rows[i]] = Math.max(largest[rows[i]], Math.abs(values[i]));
    }
    this.rowScale = largest.map((size) => 1 / (size || 1));
    const scaled = (bounds: number[]): Float64Array =>
      this.rowScale.map((scale, row) => scale * (bounds[row] - (program.rowOffsets.get(row) ?? 0)));
    this.rowLower = scaled(program.rowLower);
    this.rowUpper = scaled(program.rowUpper);
  }

  /** A column's cost less its entries, each at its row's price. */
  reducedCost(column: number, prices: Float64Array, cost = this.cost[column]): number {
    const { starts, rows, values } = this.matrix;
    let reduced = cost;
    for (let i = starts[column]; i < starts[column + 1]; i++)
      reduced -= prices[rows[i]] * values[i];
    return reduced;
  }

  /** These columns, with their entries in a span of rows. */
  slice(columns: number[], [from, to]: Span = [0, this.rowScale.length]) {
    const { starts, rows, values } = this.matrix;
    const most = columns.reduce((sum, j) => sum + starts[j + 1] - starts[j], 0);
    const [indices, scaled] = [new Int32Array(most), new Float64Array(most)];
    const ends = new Int32Array(columns.length + 1);
    let at = 0;
    for (const [index, j] of columns.entries()) {
      for (let i = starts[j]; i < starts[j + 1]; i++) {
        if (rows[i] < from || rows[i] >= to) continue;
        indices[at] = rows[i] - from;
        scaled[at++] = values[i] * this.rowScale[rows[i]];
      }
      ends[index + 1] = at;
    }
    const lower = new Float64Array(columns.length);
    return {
      cost: lower.map((_, i) => this.cost[columns[i]]),
      lower,
      upper: lower.map((_, i) => this.upper[columns[i]]),
      matrix: {
        format: "csc" as const,
        numRows: to - from,
        numCols: columns.length,
        starts: ends,
        indices: indices.subarray(0, at),
        values: scaled.subarray(0, at),
      },
    };
  }

  /** A model of these columns and rows. Dispose of it. */
  modelOf(highs: Highs, columns: number[], span: Span, costs?: Float64Array): Model {
    const { cost, lower, upper, matrix } = this.slice(columns, span);
    const model = highs.createModel({
      numCols: matrix.numCols,
      numRows: matrix.numRows,
      colCost: costs ?? cost,
      colLower: lower,
      colUpper: upper,
      rowLower: this.rowLower.subarray(...span),
      rowUpper: this.rowUpper.subarray(...span),
      matrix,
    });
    model.options.set({
      output_flag: false,
      // Every run starts from a basis, or is small. Presolving would also take much memory.
      presolve: "off",
      // Primal simplex after new columns and dual after new bounds, with weights that restart cheaply.
      simplex_strategy: 0,
      simplex_dual_edge_weight_strategy: 1,
      simplex_scale_strategy: 0,
    });
    return model;
  }
}
