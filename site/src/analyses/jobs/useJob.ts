import { useEffect, useRef, useState } from "preact/hooks";
import { useCurrent } from "../../kit/Results.tsx";
import { runAnalysis } from "./pool.ts";
import { analysisOf, keyOf, type Name, type Question, type Result } from "./question.ts";
import { exampleFetched, results } from "./results.ts";

export type Answered<N extends Name> = Question<N> & { result: Result<N> };

export interface Job<N extends Name = Name> {
  /** `unasked` waits for `start`, and `paused` for the inputs to be answered. */
  status: "unasked" | "paused" | "running" | "stopped" | "failed" | "done";
  share?: number;
  error?: string;
  /** The latest result, whole or partial, with its question. */
  shown?: Answered<N>;
  /** That question is an earlier one. */
  stale: boolean;
  start(): void;
  cancel(): void;
}

/** Longer work waits to be asked for, since it would start again at every change of an input. */
const MOST_WORK_UNASKED = 800;
/** Inputs that have just changed are likely to change again. */
const SETTLE_MS = 350;

type Progress = Pick<Job, "status" | "share" | "error"> & { key: string; result?: object };

/** Runs an analysis whenever its numbers change, dropping the work under way. */
export function useJob<N extends Name>(asked: Question<N>): Job<N> {
  const question = asked as Question;
  const key = keyOf(question);
  const current = useCurrent();
  const [progress, setProgress] = useState<Progress>();
  const running = useRef<AbortController>();
  const shown = useRef<Question & { key: string; result: object }>();

  const start = async (byUser: boolean): Promise<void> => {
    running.current?.abort();
    const controller = new AbortController();
    running.current = controller;
    const { signal } = controller;
    const update = (next: Omit<Progress, "key">): void => {
      if (!signal.aborted) setProgress({ ...next, key });
    };
    try {
      const work = analysisOf(question).work(question.request, question.options);
      update({ status: "running" });
      await exampleFetched();
      if (!results.has(key)) {
        if (work > MOST_WORK_UNASKED && !byUser) return update({ status: "unasked" });
        if (shown.current && !byUser) await new Promise((go) => setTimeout(go, SETTLE_MS));
        const report = (share: number, result?: object): void =>
          update({ status: "running", share, result });
        results.set(key, await runAnalysis(question, signal, report));
      }
      update({ status: "done" });
    } catch (error) {
      update({ status: "failed", error: error instanceof Error ? error.message : String(error) });
    } finally {
      // Ends a failed analysis's other parts, and shuts out progress that arrives after the result.
      controller.abort();
    }
  };
  useEffect(() => {
    if (current && !results.has(key)) start(false);
    return () => running.current?.abort();
  }, [key, current]);

  const whole = results.get(key);
  const own = progress?.key === key ? progress : undefined;
  const result = whole ?? own?.result;
  if (result) shown.current = { ...question, key, result };
  return {
    ...own,
    status: whole ? "done" : current ? (own?.status ?? "running") : "paused",
    shown: shown.current as Answered<N> | undefined,
    stale: shown.current !== undefined && shown.current.key !== key,
    start: () => start(true),
    cancel() {
      running.current?.abort();
      setProgress({ key, status: "stopped" });
    },
  };
}
