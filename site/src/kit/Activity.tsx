import type { ComponentChildren, JSX } from "preact";
import { Button } from "./Button.tsx";
import type { Calculation } from "./calculation.ts";
import { Progress } from "./feedback.tsx";

interface Props<Value, Input, Result> {
  of: Calculation<Value, Input, Result>;
  /** Beside the progress bar. */
  doing?: string;
  /** Shown while the inputs are refused: a way to the one at fault. */
  children?: ComponentChildren;
}

/** Why the result on show is not the final one, and what can be done about it. */
export function Activity<Value, Input, Result>(
  props: Props<Value, Input, Result>,
): JSX.Element | null {
  const { of, doing = "Solving", children } = props;
  const [status, progress, shown] = [of.status.value, of.progress.value, of.shown.value];
  if (status === "exact" || status === "typing") return null;
  if (status === "invalid") {
    return (
      <p class="activity faulty">
        {shown && "Not updated."}
        {children}
      </p>
    );
  }
  if (status === "stopped") {
    return (
      <p class="activity">
        {shown?.input === of.input.value ? "Stopped at a draft." : "Stopped before an answer."}
        <Button kind="quiet" onClick={() => of.retry()}>
          Solve again
        </Button>
      </p>
    );
  }
  const slow = progress !== undefined || of.stale.value;
  if (!slow && !shown?.coarse) return null;
  return (
    <div class="activity">
      {shown?.coarse && <span class="badge draft">Draft</span>}
      {slow && (
        <Progress
          label={status === "coarse" ? "Refining" : doing}
          share={progress}
          onCancel={() => of.cancel()}
        />
      )}
    </div>
  );
}
