/**
 * Feeds the Web Worker one job at a time, always the newest: jobs that were overtaken while they
 * waited never run, and a long solve for a scenario that is no longer wanted is stopped.
 */
import { proxy, type Remote, wrap } from "comlink";
import type { Job } from "./view.ts";
import type { Outcome, Solver } from "./worker.ts";

interface Listener<Wanted> {
  onOutcome(job: Wanted, outcome: Outcome): void;
  onProgress(share: number): void;
}

/** The quiet after an input that shows the slider has come to rest. */
const SETTLE_MS = 140;
/** How long a stale solve may go on. A draft gets longer, or a drag might never show one. */
const PATIENCE_MS = { exact: 200, quick: 1200 };

/** The same for jobs that share a table. The hash would say so too, but would weigh on the first load. */
function scenarioKey({ request: { scenario, state } }: Job): string {
  const isDated = scenario.horizonMonths !== undefined || scenario.changes !== undefined;
  return JSON.stringify([scenario, isDated && [state.year, state.month]]);
}

export class Scheduler<Wanted extends Job = Job> {
  private readonly listener: Listener<Wanted>;
  private thread: { worker: Worker; solver: Remote<Solver> } | undefined;
  private wanted: Wanted | undefined;
  private wantedAt = 0;
  private running: { job: Wanted; deadline: number } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(listener: Listener<Wanted>) {
    this.listener = listener;
  }

  want(job: Wanted, exact = false): void {
    this.wanted = job;
    this.wantedAt = performance.now();
    clearTimeout(this.timer);
    if (!this.running) {
      this.run(job, exact);
    } else if (scenarioKey(job) !== scenarioKey(this.running.job)) {
      this.timer = setTimeout(() => {
        this.stop();
        this.want(job);
      }, this.running.deadline - performance.now());
    }
  }

  /** Drops all work. A solve cannot be interrupted, so a busy worker is ended. */
  stop(): void {
    clearTimeout(this.timer);
    if (this.running) {
      this.thread?.worker.terminate();
      this.thread = undefined;
    }
    this.running = undefined;
    this.wanted = undefined;
  }

  private start(): Remote<Solver> {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const solver = wrap<Solver>(worker);
    worker.addEventListener("error", ({ message }) => this.fail(message ?? "it did not load"));
    solver.onProgress(proxy((share: number) => this.running && this.listener.onProgress(share)));
    this.thread = { worker, solver };
    return solver;
  }

  private fail(cause: string): void {
    const job = this.wanted;
    this.stop();
    const message = `The solver could not run (${cause}).`;
    if (job) this.listener.onOutcome(job, { problems: [{ path: "", message }] });
  }

  private async run(job: Wanted, exact: boolean): Promise<void> {
    const running = { job, deadline: performance.now() + PATIENCE_MS[exact ? "exact" : "quick"] };
    this.running = running;
    let outcome: Outcome;
    try {
      outcome = await (this.thread?.solver ?? this.start()).view(job, exact);
    } catch (error) {
      if (this.running === running) this.fail(String(error));
      return;
    }
    if (this.running !== running) return;
    clearTimeout(this.timer);
    this.running = undefined;
    if (this.wanted && this.wanted !== job) {
      this.run(this.wanted, false);
    } else if ("view" in outcome && outcome.view.draft) {
      this.timer = setTimeout(
        () => this.run(job, true),
        this.wantedAt + SETTLE_MS - performance.now(),
      );
    }
    this.listener.onOutcome(job, outcome);
  }
}
