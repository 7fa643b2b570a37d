/** Work is counted and not timed, so that a request gives the same plan on every machine. */

/** Starting a run costs about as much as this many iterations. */
const ITERATIONS_A_RUN = 15;
/** What a step of annealing costs, in units of work. */
const WORK_A_STEP = 15;

/** One unit of work is one simplex iteration on one row. */
export class Meter {
  spent = 0;
  private readonly limit: number;
  private readonly onSpend: (spent: number) => void;

  constructor(limit: number, onSpend: (spent: number) => void) {
    this.limit = limit;
    this.onSpend = onSpend;
  }

  get isSpent(): boolean {
    return this.spent >= this.limit;
  }

  iterationsLeft(rows: number): number {
    return Math.min(2 ** 30, Math.ceil((this.limit - this.spent) / rows));
  }

  spendRun(rows: number, iterations: number): void {
    this.spend(rows * (ITERATIONS_A_RUN + Math.max(0, iterations)));
  }

  spendSteps(steps: number): void {
    this.spend(WORK_A_STEP * steps);
  }

  private spend(work: number): void {
    this.spent += work;
    this.onSpend(this.spent);
  }
}
