import type { JSX, RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import { money, orderSentence } from "#fleetmix/report";
import { Button } from "../../kit/Button.tsx";
import { fullLabel } from "../../kit/Field.tsx";
import { Notice, Progress } from "../../kit/feedback.tsx";
import { inputNamed } from "../inputs/groups.ts";
import { plainMessage } from "../inputs/messages.ts";
import type { Store } from "../store.ts";

function showField(store: Store, name: string): void {
  // A section that holds a problem opens whenever the problems are set.
  store.problems.value = [...store.problems.value];
  setTimeout(() => document.getElementsByName(name)[0]?.focus());
}

/** Why the answer on show is not the final one, and what can be done about it. */
export function Activity({ store }: { store: Store }): JSX.Element | null {
  const [status, progress, view] = [store.status.value, store.progress.value, store.view.value];
  if (status === "invalid") {
    const [{ path }] = store.problems.value;
    return (
      <p class="activity faulty">
        {view && "Not updated."}
        {inputNamed(store.inputs.value, path) && (
          <Button kind="quiet" onClick={() => showField(store, path)}>
            Go to the input to fix
          </Button>
        )}
      </p>
    );
  }
  if (status === "stopped") {
    return (
      <p class="activity">
        {view?.draft ? "Stopped at a draft." : "Stopped before an answer."}
        <Button kind="quiet" onClick={() => store.solve()}>
          Solve again
        </Button>
      </p>
    );
  }
  const slow = progress !== undefined || store.dimmed.value;
  if (!slow && !view?.draft) return null;
  return (
    <div class="activity">
      {view?.draft && <span class="badge draft">Draft</span>}
      {slow && (
        <Progress
          label={view?.draft ? "Refining" : "Solving"}
          share={progress}
          onCancel={() => store.cancel()}
        />
      )}
    </div>
  );
}

export function Faults({ store }: { store: Store }): JSX.Element {
  const notice = store.notice.value;
  const problems = store.problems.value;
  return (
    <>
      {notice && (
        <Notice kind="error" title={notice.title}>
          <ul>
            {notice.lines.map((line, i) => (
              <li key={i}>{line}</li>
            ))}
          </ul>
          <Button
            kind="quiet"
            onClick={() => {
              store.notice.value = undefined;
            }}
          >
            Dismiss
          </Button>
        </Notice>
      )}
      {problems.length > 0 && (
        <Notice
          kind="warning"
          title={
            store.view.value
              ? "The answer below is for your earlier inputs."
              : "These inputs cannot be solved."
          }
        >
          {problems.map(({ path, message }) => {
            const input = inputNamed(store.inputs.value, path);
            const plain = plainMessage(message);
            return (
              <p key={path + message}>
                {input && !plain.includes(input.label) && `${fullLabel(input)}. `}
                {plain}
              </p>
            );
          })}
        </Notice>
      )}
    </>
  );
}

/** Keeps the answer in view, at the top of the screen, once its headline has scrolled away. */
export function AnswerBar({
  store,
  above,
}: {
  store: Store;
  above: RefObject<HTMLElement>;
}): JSX.Element | null {
  const [shown, setShown] = useState(false);
  useEffect(() => {
    const sight = new IntersectionObserver(
      (entries) => setShown((entries.at(-1)?.boundingClientRect.top ?? 0) < 0),
      // Reaching far below the screen, so that a jump past the mark is seen too.
      { rootMargin: "0px 0px 10000px 0px" },
    );
    if (above.current) sight.observe(above.current);
    return () => sight.disconnect();
  }, []);
  if (!shown) return null;
  const view = store.view.value;
  return (
    <div class="answer-bar no-print">
      {view && (
        <p class={store.dimmed.value ? "stale" : undefined}>
          <strong>{orderSentence(view.request.scenario, view.answer)}</strong>
          <span>
            {money(view.request.scenario, view.answer.expectedCost)} in all ·{" "}
            {money(view.request.scenario, view.answer.costPerYear)} a year
          </span>
        </p>
      )}
      <Activity store={store} />
    </div>
  );
}

/** Speaks the answer once it has settled, not at each step of a slider. */
export function Announcement({ store }: { store: Store }): JSX.Element {
  const view = store.settled.value && store.view.peek();
  return (
    <p class="visually-hidden no-print" role="status">
      {view &&
        store.solves.peek() > 0 &&
        `${orderSentence(view.request.scenario, view.answer)}. Expected cost ${money(view.request.scenario, view.answer.expectedCost)}.`}
    </p>
  );
}
