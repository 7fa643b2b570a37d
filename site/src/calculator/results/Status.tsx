import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { money, orderSentence } from "#fleetmix/report";
import { fieldOf, labelOf } from "#fleetmix/scenario";
import { Activity } from "../../kit/Activity.tsx";
import { AnswerBar } from "../../kit/AnswerBar.tsx";
import { Button } from "../../kit/Button.tsx";
import { Notice } from "../../kit/feedback.tsx";
import { plainMessage } from "../inputs/messages.ts";
import type { Store } from "../store.ts";

/** Long enough that the steps of a slider are not read out. */
const SPEAK_AFTER_MS = 400;

function showField(store: Store, name: string): void {
  store.reveals.value++;
  setTimeout(() => {
    const [field] = document.querySelectorAll<HTMLElement>(`[name="${name}"], [name^="${name}."]`);
    if (field) field.focus();
    // The field has gone, so nothing else could clear its text.
    else store.draft.type(name, undefined);
  }, 50);
}

export function Progress({ store }: { store: Store }): JSX.Element {
  const name = store.faulty.value.find(
    (one) => one in store.draft.typed.value || fieldOf(one) || one.startsWith("changes."),
  );
  return (
    <Activity of={store.calculation}>
      {name && (
        <Button kind="quiet" onClick={() => showField(store, name)}>
          Go to the input to fix
        </Button>
      )}
    </Activity>
  );
}

function Message({ store }: { store: Store }): JSX.Element {
  const message = store.message.value;
  const place = useRef<HTMLDivElement>(null);
  // It answers something done in the inputs, which may be far from here.
  useEffect(() => message && place.current?.scrollIntoView({ block: "nearest" }), [message]);
  const dismiss = (): void => {
    store.message.value = undefined;
  };
  return (
    <div class="message no-print" role="status" ref={place}>
      {message && (
        <Notice kind={message.kind} title={message.title}>
          {message.lines.map((line, i) => (
            <p key={i}>{line}</p>
          ))}
          <Button kind="quiet" onClick={dismiss}>
            Dismiss
          </Button>
        </Notice>
      )}
    </div>
  );
}

export function Messages({ store }: { store: Store }): JSX.Element {
  const problems = store.problems.value;
  const { scenario } = store.request.value;
  return (
    <>
      <Message store={store} />
      {problems.length > 0 && (
        <Notice
          kind="warning"
          title={
            store.view.value
              ? "The answer below is for your earlier inputs."
              : "These inputs cannot be solved."
          }
        >
          {problems.map(({ path, message }) => (
            <p key={path + message}>
              {fieldOf(path, scenario) && `${labelOf(scenario, path)}. `}
              {plainMessage(message)}
            </p>
          ))}
        </Notice>
      )}
      {!store.calculation.current.value && (
        <p class="notice warning print-only">
          This is not the final answer to the inputs on the screen. Its own assumptions are at the
          end.
        </p>
      )}
    </>
  );
}

export function Bar({ store }: { store: Store }): JSX.Element {
  const view = store.view.value;
  return (
    <AnswerBar>
      {view && (
        <p class={store.calculation.stale.value ? "stale" : undefined}>
          <strong>{orderSentence(view.request.scenario, view.answer)}</strong>
          <span>
            {money(view.request.scenario, view.answer.expectedCost)} in all ·{" "}
            {money(view.request.scenario, view.answer.costPerYear)} a year
          </span>
        </p>
      )}
      <Progress store={store} />
    </AnswerBar>
  );
}

/** Speaks each new answer once it has settled. */
export function Announcement({ store }: { store: Store }): JSX.Element {
  const [text, setText] = useState("");
  useSignalEffect(() => {
    const view = store.view.value;
    if (!view || !store.calculation.current.value || !store.draft.canUndo.value) return;
    const { scenario } = view.request;
    const said = `${orderSentence(scenario, view.answer)}. Expected cost ${money(scenario, view.answer.expectedCost)}.`;
    const timer = setTimeout(setText, SPEAK_AFTER_MS, said);
    return () => clearTimeout(timer);
  });
  return (
    <p class="visually-hidden no-print" role="status">
      {text}
    </p>
  );
}
