import type { ComponentChildren, ComponentType, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { plainMessage } from "../../calculator/inputs/messages.ts";
import { Button } from "../../kit/Button.tsx";
import { Notice, Progress } from "../../kit/feedback.tsx";
import type { Job } from "../jobs/useJob.ts";

export interface ViewProps {
  request: ResolvedRequest;
  onApply(next: ResolvedRequest): void;
}

export interface ResultProps<Result> {
  request: ResolvedRequest;
  result: Result;
}

function Status({ job, doing }: { job: Job<unknown>; doing: string }): JSX.Element | null {
  if (job.status === "done") return null;
  if (job.status === "running")
    return <Progress label={doing} share={job.share} onCancel={job.cancel} />;
  if (job.status === "failed") {
    return (
      <Notice kind="error" title="This could not be worked out">
        {plainMessage(job.error ?? "")}{" "}
        <Button kind="quiet" onClick={job.start}>
          Try again
        </Button>
      </Notice>
    );
  }
  const stopped = job.status === "stopped";
  return (
    <p class="row no-print">
      <Button kind="primary" onClick={job.start}>
        {stopped ? "Run again" : "Run"}
      </Button>
      <span class="muted">
        {stopped ? "Stopped before the end." : "This scenario is large, so it may take a while."}
      </span>
    </p>
  );
}

interface Props<Result> {
  job: Job<Result>;
  /** Shown beside the progress bar. */
  doing: string;
  show: ComponentType<ResultProps<Result>>;
  /** The analysis's controls. */
  children?: ComponentChildren;
}

/** An analysis's controls, its progress and its latest result, dimmed while out of date. */
export function JobView<Result>({ job, doing, show: Show, children }: Props<Result>): JSX.Element {
  const { request, result, stale } = job.shown ?? {};
  // The same element is not rendered again, which spares the charts a redraw at each tick of progress.
  const view = useMemo(
    () => request && result && <Show request={request} result={result} />,
    [request, result],
  );
  return (
    <div class="analysis stack" data-status={job.status}>
      {children && <div class="analysis-controls no-print">{children}</div>}
      <div class="analysis-status">
        <Status job={job} doing={doing} />
      </div>
      <div class={stale ? "stack loose stale" : "stack loose"} inert={stale}>
        {view}
      </div>
    </div>
  );
}

/** The result in a sentence, and how to read it. */
export function Finding({
  title,
  children,
}: {
  title: string;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <header class="finding">
      <h3>{title}</h3>
      {children && <p class="muted">{children}</p>}
    </header>
  );
}

export function Unconverged({ of }: { of: { converged: boolean }[] }): JSX.Element | null {
  if (of.every(({ converged }) => converged)) return null;
  return (
    <Notice kind="warning">
      The solver reached its limit on work before settling, so treat small differences as ties.
    </Notice>
  );
}
