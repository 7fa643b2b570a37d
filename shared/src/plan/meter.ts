/** Work is counted and not timed, so that a request gives the same plan on every machine. */
import { FleetmixError } from "#fleetmix/scenario";

/** Starting a run costs about as much as this many iterations. */
const ITERATIONS_A_RUN = 15;
/** What a step of annealing costs, in units of work. */
const WORK_A_STEP = 15;

const workAnIteration = (columns: number): number => 330 + columns / 6;

/** Ten million units of work are about a second of one processor. */
export class Meter {
  spent = 0;
  readonly limit: number;
  private readonly onSpend: (spent: number) => void;

  constructor(limit: number, onSpend: (spent: number) => void) {
    this.limit = limit;
    this.onSpend = onSpend;
  }

  get isSpent(): boolean {
    return this.spent >= this.limit;
  }

  iterationsLeft(columns: number): number {
    return Math.min(2 ** 30, Math.ceil((this.limit - this.spent) / workAnIteration(columns)));
  }

  spendRun(columns: number, iterations: number): void {
    this.spend(workAnIteration(columns) * (ITERATIONS_A_RUN + Math.max(0, iterations)));
  }

  spendSteps(steps: number): void {
    this.spend(WORK_A_STEP * steps);
  }

  private spend(work: number): void {
    this.spent += work;
    this.onSpend(this.spent);
  }
}

export function tooMuchWork(): FleetmixError {
  const message =
    "This plan takes more work or memory than is allowed here. Use fewer groups, years or seasonal groups, or run `fleetmix plan` on your own computer.";
  return new FleetmixError("too-large", [{ path: "groups", message }]);
}
