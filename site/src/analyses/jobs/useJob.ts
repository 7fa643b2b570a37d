import { useEffect, useRef, useState } from "preact/hooks";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { scenarioHash } from "#fleetmix/scenario";

interface Task<Result> {
  request: ResolvedRequest;
  /** Names the analysis and its options. */
  key: unknown[];
  /** In base-case solves. It throws for bad options. */
  work(): number;
  run(signal: AbortSignal, report: (share: number, partial?: Result) => void): Promise<Result>;
}

export interface Job<Result> {
  status: "waiting" | "running" | "stopped" | "failed" | "done";
  share?: number;
  error?: string;
  /** The latest result, with the request that it belongs to. It is stale if that has changed. */
  shown?: { request: ResolvedRequest; result: Result; stale: boolean };
  start(): void;
  cancel(): void;
}

/** Longer work waits to be asked for, since it would start again at every change of an input. */
const MOST_WORK_UNASKED = 800;
const KEPT_RESULTS = 40;
const results = new Map<string, unknown>();

interface Progress<Result> extends Pick<Job<Result>, "status" | "share" | "error"> {
  latest?: { key: string; request: ResolvedRequest; result: Result };
}

/** Runs a task whenever its numbers change, dropping the work under way. */
export function useJob<Result>(task: Task<Result>): Job<Result> {
  const { request } = task;
  const key = JSON.stringify([scenarioHash(request), request.state, task.key]);
  const [progress, setProgress] = useState<Progress<Result>>({ status: "running" });
  const running = useRef<AbortController>();

  const start = async (asked: boolean): Promise<void> => {
    running.current?.abort();
    const controller = new AbortController();
    running.current = controller;
    const update = (next: Progress<Result>, result?: Result): void => {
      if (controller.signal.aborted) return;
      setProgress(({ latest }) => ({
        ...next,
        latest: result ? { key, request, result } : latest,
      }));
    };
    try {
      if (results.has(key)) return update({ status: "done" }, results.get(key) as Result);
      if (task.work() > MOST_WORK_UNASKED && !asked) return update({ status: "waiting" });
      update({ status: "running" });
      const result = await task.run(controller.signal, (share, partial) =>
        update({ status: "running", share }, partial),
      );
      results.set(key, result);
      if (results.size > KEPT_RESULTS) results.delete([...results.keys()][0]);
      update({ status: "done" }, result);
    } catch (error) {
      update({ status: "failed", error: error instanceof Error ? error.message : String(error) });
    } finally {
      // Ends a failed task's other parts, and shuts out progress that arrives after the result.
      controller.abort();
    }
  };
  useEffect(() => {
    start(false);
    return () => running.current?.abort();
  }, [key]);

  const { latest, ...rest } = progress;
  const stale = latest?.key !== key;
  return {
    ...rest,
    shown: latest && { request: stale ? latest.request : request, result: latest.result, stale },
    start: () => start(true),
    cancel() {
      running.current?.abort();
      setProgress((before) => ({ status: "stopped", latest: before.latest }));
    },
  };
}
