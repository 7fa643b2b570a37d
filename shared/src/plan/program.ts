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

/** From the first number up to the second. */
export type Span = [from: number, to: number];

export class Program {
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  /** Every column is at least 0. */
  readonly upper: number[] = [];
  readonly cost: number[] = [];
  /** Columns that few optima use. The solver is given one only once its reduced cost is negative. */
  readonly unlikely = new Set<number>();
  /** Each group's own rows and columns. Without the other rows, it is a program of its own. */
  readonly parts: { rows: Span; columns: Span }[] = [];
  /** Columns that only add up a row. */
  readonly totals: { row: number; column: number }[] = [];
  /** What the objective and each row hold whatever the columns are. */
  offset = 0;
  readonly rowOffsets = new Map<number, number>();
  /** Row, column and value in turn. */
  private entries: number[] = [];
  private readonly goalTotals = GOALS.map(() => this.total([]));
  readonly goalColumns = this.goalTotals.map(({ column }) => column);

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
    if (row !== undefined && value !== 0) this.entries.push(row, column, value);
  }

  addConstant(cost: number, row: number | undefined, value: number): void {
    this.offset += cost;
    if (row !== undefined) this.rowOffsets.set(row, value + (this.rowOffsets.get(row) ?? 0));
  }

  total(columns: number[]): { row: number; column: number } {
    const total = { row: this.row(0, 0), column: this.column() };
    this.enter(total.row, total.column, -1);
    for (const column of columns) this.enter(total.row, column, 1);
    this.totals.push(total);
    return total;
  }

  count(goal: Goal, column: number, weight: number): void {
    this.enter(this.goalTotals[GOALS.indexOf(goal)].row, column, weight);
  }

  /** Notes the rows and columns that `build` adds as one group's. */
  part<T>(build: () => T): T {
    const [row, column] = [this.rowLower.length, this.cost.length];
    const built = build();
    this.parts.push({ rows: [row, this.rowLower.length], columns: [column, this.cost.length] });
    return built;
  }

  /** The entries by column. The program gives them up, to save memory. */
  takeMatrix(): Matrix {
    const { entries } = this;
    this.entries = [];
    const starts = new Int32Array(this.cost.length + 1);
    for (let i = 0; i < entries.length; i += 3) starts[entries[i + 1] + 1]++;
    for (let j = 0; j < this.cost.length; j++) starts[j + 1] += starts[j];
    const next = starts.slice();
    const [rows, values] = [
      new Int32Array(entries.length / 3),
      new Float64Array(entries.length / 3),
    ];
    for (let i = 0; i < entries.length; i += 3) {
      const at = next[entries[i + 1]]++;
      rows[at] = entries[i];
      values[at] = entries[i + 2];
    }
    return { starts, rows, values };
  }
}
