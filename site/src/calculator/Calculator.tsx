import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { findPreset } from "#fleetmix/scenario";
import { Inputs } from "./inputs/Inputs.tsx";
import { Analyses } from "./panels.tsx";
import { Answer } from "./results/Answer.tsx";
import { Charts } from "./results/Charts.tsx";
import { Report } from "./results/Report.tsx";
import { Share } from "./results/Share.tsx";
import { Activity, Announcement, AnswerBar, Faults } from "./results/Status.tsx";
import type { Store } from "./store.ts";

/** Its data attributes let a script wait for an answer, and read it unrounded. */
function Result({ store }: { store: Store }): JSX.Element {
  const view = store.view.value;
  return (
    <div
      id="answer"
      class={store.dimmed.value && view ? "answer stale" : "answer"}
      data-status={store.status.value}
      data-solves={store.solves.value}
      data-hash={view?.answer.scenarioHash}
      data-cost={view?.answer.expectedCost}
    >
      {view ? (
        <Answer view={view} />
      ) : (
        <h1 class="muted">
          {store.status.value === "solving" ? "Working out your plan" : "No plan yet"}
        </h1>
      )}
    </div>
  );
}

/** Says whose fleet this is, where the inputs are out of sight: on a phone, and on paper. */
function ExampleLine({ store }: { store: Store }): JSX.Element {
  const { name } = findPreset(store.presetId.value);
  return (
    <p class="example-line">
      <span>{store.edits.value.length > 0 ? `Edited from: ${name}` : `Example: ${name}`}</span>
      <a class="no-print" href="#inputs-title">
        Change
      </a>
    </p>
  );
}

export function Calculator({ store }: { store: Store }): JSX.Element {
  const mark = useRef<HTMLDivElement>(null);
  // While the fleet is dragged, a longer answer must not push the map from under the pointer.
  useSignalEffect(() => {
    const summary = mark.current?.parentElement;
    if (!store.draggingMap.value || !summary) return;
    Object.assign(summary.style, { height: `${summary.offsetHeight}px`, overflow: "hidden" });
    return () => summary.removeAttribute("style");
  });
  return (
    <div class="workspace">
      <section class="summary" aria-label="The answer">
        <div class="summary-mark" ref={mark} />
        <ExampleLine store={store} />
        <Faults store={store} />
        <div class="summary-body">
          <Result store={store} />
          <div class="summary-tools no-print">
            <Activity store={store} />
            <Share store={store} />
          </div>
        </div>
        <Announcement store={store} />
      </section>
      <AnswerBar store={store} above={mark} />
      <Inputs store={store} />
      <div class="details">
        <Charts store={store} />
        <Analyses store={store} />
        <Report store={store} />
      </div>
    </div>
  );
}
