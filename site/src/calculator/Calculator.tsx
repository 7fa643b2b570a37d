import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { findPreset } from "#fleetmix/scenario";
import { Explore } from "../analyses/Explore.tsx";
import { Results } from "../kit/Results.tsx";
import { Inputs } from "./inputs/Inputs.tsx";
import { Answer } from "./results/Answer.tsx";
import { Charts } from "./results/Charts.tsx";
import { Report } from "./results/Report.tsx";
import { Share } from "./results/Share.tsx";
import { Announcement, Bar, Messages, Progress } from "./results/Status.tsx";
import { Start } from "./Start.tsx";
import type { Store } from "./store.ts";

/** Its data attributes let a script wait for an answer, and read it unrounded. */
function Result({ store }: { store: Store }): JSX.Element {
  const view = store.view.value;
  const { status, stale } = store.calculation;
  return (
    <div
      id="answer"
      class={stale.value && view ? "answer stale" : "answer"}
      data-status={status.value}
      data-solves={store.solves.value}
      data-hash={view?.answer.scenarioHash}
      data-cost={view?.answer.expectedCost}
    >
      {view ? (
        <Answer view={view} />
      ) : (
        <h1 class="muted">
          {status.value === "solving" ? "Working out your plan" : "No plan yet"}
        </h1>
      )}
    </div>
  );
}

/** As a jump to an anchor, with Back to return, but the address keeps its open analysis. */
function goToInputs(event: Event): void {
  event.preventDefault();
  history.pushState(history.state, "");
  const title = document.getElementById("inputs-title");
  title?.scrollIntoView();
  title?.focus({ preventScroll: true });
}

/** Says whose fleet this is, where the inputs are out of sight: on a phone, and on paper. */
function ExampleLine({ store }: { store: Store }): JSX.Element {
  const { name } = findPreset(store.presetId.value);
  return (
    <p class="example-line">
      <span>{store.edits.value.length > 0 ? `Edited from: ${name}` : `Example: ${name}`}</span>
      {/* biome-ignore lint/a11y/useValidAnchor: without a script it is a plain jump */}
      <a class="no-print" href="#inputs-title" onClick={goToInputs}>
        Change
      </a>
    </p>
  );
}

function Analyses({ store }: { store: Store }): JSX.Element {
  const shown = store.calculation.shown.value?.input;
  return (
    <Explore
      request={shown?.request}
      presetId={shown?.presetId ?? store.presetId.value}
      onApply={(request, presetId) => store.open({ request, presetId }, "opening a scenario")}
    />
  );
}

export function Calculator({ store }: { store: Store }): JSX.Element {
  const summary = useRef<HTMLElement>(null);
  // While the fleet is dragged, a longer answer must not push the map from under the pointer.
  useSignalEffect(() => {
    const element = summary.current;
    if (!store.draggingMap.value || !element) return;
    Object.assign(element.style, { height: `${element.offsetHeight}px`, overflow: "hidden" });
    return () => element.removeAttribute("style");
  });
  return (
    <>
      <Start store={store} />
      <div class="workspace">
        <section class="summary" aria-label="The answer" ref={summary}>
          <Bar store={store} />
          <ExampleLine store={store} />
          <Messages store={store} />
          <div class="summary-body">
            <Result store={store} />
            <div class="summary-tools no-print">
              <Progress store={store} />
              <Share store={store} />
            </div>
          </div>
          <Announcement store={store} />
        </section>
        <Inputs store={store} />
        <Results of={store.calculation} class="details">
          <Charts store={store} />
          <Analyses store={store} />
          <Report store={store} />
        </Results>
      </div>
    </>
  );
}
