/** A Web Worker that does one task at a time, and always the newest. */
import { type Remote, wrap } from "comlink";
import type { Api } from "./worker.ts";

/** `isWanted` turns false once the task is overtaken, so that it can stop between its calls. */
type Task = (api: Remote<Api>, isWanted: () => boolean) => Promise<void>;

interface Job {
  task: Task;
  onFailure(cause: string): void;
}

/** How long an overtaken task may go on. A new worker costs about as much as this wait. */
const PATIENCE_MS = 600;

export class Thread {
  private live: { worker: Worker; api: Remote<Api> } | undefined;
  private running: Job | undefined;
  private next: Job | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  run(task: Task, onFailure: (cause: string) => void): void {
    this.next = { task, onFailure };
    if (!this.running) this.advance();
    else {
      this.timer ??= setTimeout(() => {
        this.end();
        this.advance();
      }, PATIENCE_MS);
    }
  }

  /** Drops all work. A solve cannot be interrupted, so a busy worker is ended. */
  stop(): void {
    this.next = undefined;
    if (this.running) this.end();
  }

  private end(): void {
    this.live?.worker.terminate();
    this.live = undefined;
    this.running = undefined;
  }

  private fail(cause: string): void {
    const job = this.running;
    this.end();
    job?.onFailure(cause);
    this.advance();
  }

  private start(): Remote<Api> {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.addEventListener("error", ({ message }) => this.fail(message ?? "it did not load"));
    this.live = { worker, api: wrap<Api>(worker) };
    return this.live.api;
  }

  private async advance(): Promise<void> {
    clearTimeout(this.timer);
    const job = this.next;
    [this.running, this.next, this.timer] = [job, undefined, undefined];
    if (!job) return;
    try {
      await job.task(this.live?.api ?? this.start(), () => this.running === job && !this.next);
      if (this.running === job) this.advance();
    } catch (error) {
      if (this.running === job) this.fail(String(error));
    }
  }
}
