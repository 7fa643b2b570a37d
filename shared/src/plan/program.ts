/** A linear program as it is built: rows, columns and their entries, in any order. */

/** The sums of misses that are minimised before the cost, most important first. */
export const GOALS = ["work", "shares", "co2", "later"] as const;
export type Goal = (typeof GOALS)[number];

export interface Matrix {
  /** Column `j` has the entries from `starts[j]` up to `starts[j + 1]`. */
  starts: Int32Array;
  rows: Int32Array;
  values: Float64Array;
}

export class Program {
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  /** Every column is at least 0. */
  readonly upper: number[] = [];
  readonly cost: number[] = [];
  /** Columns that few optima use. The solver is given one only once its reduced cost is negative. */
  readonly unlikely = new Set<number>();
  private readonly entries = {
    rows: [] as number[],
    columns: [] as number[],
    values: [] as number[],
  };
  private readonly goalRows = GOALS.map(() => this.row(0, 0));
  /** For each goal, the column that holds its sum. */
  readonly goalColumns = this.goalRows.map((row) => {
    const sum = this.column();
    this.enter(row, sum, -1);
    return sum;
  });

  row(lower: number, upper: number): number {
    this.rowUpper.push(upper);
    return this.rowLower.push(lower) - 1;
  }

  column(cost = 0, upper = Infinity): number {
    this.upper.push(upper);
    return this.cost.push(cost) - 1;
  }

  /** At most once for each row and column. A row that does not exist takes nothing. */
  enter(row: number | undefined, column: number, value: number): void {
    if (row === undefined || value === 0) return;
    this.entries.rows.push(row);
    this.entries.columns.push(column);
    this.entries.values.push(value);
  }

  count(goal: Goal, column: number, weight: number): void {
    this.enter(this.goalRows[GOALS.indexOf(goal)], column, weight);
  }

  matrix(): Matrix {
    const { rows, columns, values } = this.entries;
    const starts = new Int32Array(this.cost.length + 1);
    for (const column of columns) starts[column + 1]++;
    for (let j = 0; j < this.cost.length; j++) starts[j + 1] += starts[j];
    const next = starts.slice();
    const sorted = {
      starts,
      rows: new Int32Array(rows.length),
      values: new Float64Array(rows.length),
    };
    for (let i = 0; i < rows.length; i++) {
      const at = next[columns[i]]++;
      sorted.rows[at] = rows[i];
      sorted.values[at] = values[i];
    }
    return sorted;
  }
}
