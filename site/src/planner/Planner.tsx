import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { useDrop } from "../import/Source.tsx";
import { Button } from "../kit/Button.tsx";
import { Notice, Progress } from "../kit/feedback.tsx";
import { Review } from "./fleet/Review.tsx";
import { Start } from "./fleet/Start.tsx";
import { Plan } from "./results/Plan.tsx";
import { Steps } from "./Steps.tsx";
import { cancelOpening, openSource } from "./state/open.ts";
import { unkept } from "./state/session.ts";
import type { Store } from "./state/store.ts";

const VIEWS = { fleet: Start, review: Review, plan: Plan };

function Messages({ store }: { store: Store }): JSX.Element {
  const [message, opening] = [store.message.value, store.opening.value];
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (message || opening) box.current?.scrollIntoView({ block: "nearest" });
  }, [message, opening]);
  // Its Undo is for the change that it reports, and no later one.
  const reported = useMemo(() => store.draft.value.peek(), [message]);
  const outdated = message?.undoable && reported !== store.draft.value.value;
  const dismiss = (): void => {
    store.message.value = undefined;
  };
  return (
    <div class="messages stack no-print" ref={box}>
      {opening && <Progress label={`Reading: ${opening}`} onCancel={() => cancelOpening(store)} />}
      {message && !outdated && (
        <Notice kind={message.kind} title={message.title}>
          {message.lines.map((line, i) => (
            <p key={i}>{line}</p>
          ))}
          {message.undoable && (
            <Button
              kind="quiet"
              onClick={() => {
                store.draft.undo();
                store.wantedStep.value = "plan";
                dismiss();
              }}
            >
              Back to my own work
            </Button>
          )}
          <Button kind="quiet" onClick={dismiss}>
            Dismiss
          </Button>
        </Notice>
      )}
      {unkept.value && (
        <Notice kind="warning" title="This browser cannot keep your work across a reload.">
          Its storage is switched off, or the list is too large for it. Use Save before you leave.
        </Notice>
      )}
    </div>
  );
}

export function Planner({ store }: { store: Store }): JSX.Element {
  const step = store.step.value;
  const View = VIEWS[step];
  // Past the start, dragged text is a slip of the hand and not a list.
  const { over, handlers } = useDrop((source) => {
    if (step === "fleet" || typeof source !== "string") openSource(store, source);
  });
  const body = useRef<HTMLDivElement>(null);
  const shownStep = useRef(step);
  useEffect(() => {
    if (shownStep.current === step) return;
    shownStep.current = step;
    body.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [step]);
  return (
    <div class={over ? "planner over" : "planner"} data-step={step} {...handlers}>
      <Steps store={store} />
      <Messages store={store} />
      <div class="step" ref={body} tabIndex={-1}>
        <View store={store} />
      </div>
    </div>
  );
}
