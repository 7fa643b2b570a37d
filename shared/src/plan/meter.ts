/** Work is counted and not timed, so that a request gives the same plan on every machine. */

/** Starting a run costs about as much as this many iterations. */
const ITERATIONS_A_RUN = 20;

/** One unit of work is one simplex iteration on one row. */
export class Meter {
  spent = 0;
  runs = 0;
  /** Whether the limit has stopped a run. */
  isSpent = false;
  readonly limit: number;
  private readonly onSpend: (spent: number) => void;

  constructor(limit: number, onSpend: (spent: number) => void = () => {}) {
    this.limit = limit;
    this.onSpend = onSpend;
  }

  iterationsLeft(rows: number): number {
    const left = Math.floor((this.limit - this.spent) / rows);
    this.isSpent = left <= 0;
    return Math.min(2 ** 30, left);
  }

  spend(rows: number, iterations: number): void {
    this.runs++;
    this.spent += rows * (ITERATIONS_A_RUN + Math.max(0, iterations));
    this.isSpent = this.spent >= this.limit;
    this.onSpend(this.spent);
  }
}
