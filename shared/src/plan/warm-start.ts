/**
 * A first basis from each group solved alone, without the shared limits. Small programs are quick, and
 * the dual simplex method then has only the shared limits to mend.
 */
import type { Highs } from "highs";
import type { Meter } from "./meter.ts";
import type { Program } from "./program.ts";
import type { ScaledProgram } from "./scaled.ts";

export interface WarmStart {
  /** The columns that the solver starts with, and their places in the basis. */
  columns: number[];
  colStatus: Int32Array;
  rowStatus: Int32Array;
}

export function warmStart(
  highs: Highs,
  program: Program,
  scaled: ScaledProgram,
  meter: Meter,
): WarmStart {
  const { basic, lower } = highs.constants.basisStatus;
  const status = new Int32Array(scaled.cost.length).fill(lower);
  const rowStatus = new Int32Array(scaled.rowScale.length).fill(basic);
  const prices = new Float64Array(rowStatus.length);
  for (const { row, column } of program.totals) {
    status[column] = basic;
    rowStatus[row] = lower;
    prices[row] = -scaled.cost[column];
  }

  for (const {
    rows,
    columns: [from, to],
  } of program.parts) {
    const columns = Array.from({ length: to - from }, (_, i) => from + i).filter(
      (j) => !program.unlikely.has(j),
    );
    const costs = Float64Array.from(columns, (j) => scaled.reducedCost(j, prices));
    const model = scaled.modelOf(highs, columns, rows, costs);
    try {
      model.raw.run();
      meter.spendRun(columns.length, Number(model.info.get("simplex_iteration_count")));
      const basis = model.getBasis();
      for (const [i, j] of columns.entries()) status[j] = basis.colStatus[i];
      rowStatus.set(basis.rowStatus, rows[0]);
    } finally {
      model.dispose();
    }
  }
  const columns = [...status.keys()].filter((j) => !program.unlikely.has(j));
  return { columns, colStatus: Int32Array.from(columns, (j) => status[j]), rowStatus };
}
