import type { ComponentChildren, ComponentType, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { AnalysisReport } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { plainMessage } from "../../calculator/inputs/messages.ts";
import { Button } from "../../kit/Button.tsx";
import { Notice, Progress } from "../../kit/feedback.tsx";
import type { Name, Question } from "../jobs/question.ts";
import { type Answered, type Job, useJob } from "../jobs/useJob.ts";
import { type Chosen, place } from "../place.ts";

export interface ViewProps {
  /** The last one answered, and the example that it started from. */
  request: ResolvedRequest;
  presetId: string;
  /** Replaces the calculator's inputs. */
  onApply(request: ResolvedRequest, presetId: string): void;
}

/** One of `QUESTIONS`, with the options that the address holds. */
export function useQuestion<Asked>(
  ask: (request: ResolvedRequest, chosen: Chosen) => Asked,
  request: ResolvedRequest,
): Asked {
  const { chosen } = place.value;
  return useMemo(() => ask(request, chosen), [request, chosen]);
}

function Status({ job, doing }: { job: Omit<Job, "shown">; doing: string }): JSX.Element | null {
  if (job.status === "done") return null;
  if (job.status === "paused") return <p class="muted">Waiting for the answer above.</p>;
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

interface Props<N extends Name> {
  question: Question<N> & { name: N };
  /** Shown beside the progress bar. */
  doing: string;
  show: ComponentType<Answered<N>>;
  /** The analysis's controls. */
  children?: ComponentChildren;
}

/** An analysis's controls, its progress and its latest result, dimmed while out of date. */
export function JobView<N extends Name>(props: Props<N>): JSX.Element {
  const { question, doing, show: Show, children } = props;
  const { shown, ...job } = useJob(question);
  // The same element is not rendered again, which spares the charts a redraw at each tick of progress.
  const figures = useMemo(() => shown && <Show {...shown} />, [shown?.request, shown?.result]);
  return (
    <div class="analysis stack" data-status={job.status}>
      {children && <div class="analysis-controls no-print">{children}</div>}
      <div class="analysis-status">
        <Status job={job} doing={doing} />
      </div>
      <div class={job.stale ? "stack loose stale" : "stack loose"} inert={job.stale}>
        {figures}
      </div>
    </div>
  );
}

type FindingProps = Pick<AnalysisReport, "finding"> &
  Partial<AnalysisReport> & { children?: ComponentChildren };

/** The result in a sentence, how to read it, and what to beware of. */
export function Finding({ finding, explanation, warnings, children }: FindingProps): JSX.Element {
  return (
    <>
      <header class="finding">
        <h3>{finding}</h3>
        {(explanation || children) && (
          <p class="muted">
            {explanation} {children}
          </p>
        )}
      </header>
      {warnings?.map((warning) => (
        <Notice key={warning} kind="warning">
          {plainMessage(warning)}
        </Notice>
      ))}
    </>
  );
}
