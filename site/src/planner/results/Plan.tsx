/** The third step: the plan, beside its inputs. */
import type { JSX } from "preact";
import { monthText, planHeadline } from "#fleetmix/report";
import { Activity } from "../../kit/Activity.tsx";
import { AnswerBar } from "../../kit/AnswerBar.tsx";
import { Button } from "../../kit/Button.tsx";
import { Notice } from "../../kit/feedback.tsx";
import { Results } from "../../kit/Results.tsx";
import { Inputs } from "../inputs/Inputs.tsx";
import type { Store } from "../state/store.ts";
import type { Work } from "../state/work.ts";
import type { View } from "../state/worker.ts";
import { Budgets } from "./Budgets.tsx";
import { PriceCaveat, RangeCaveat } from "./Caveats.tsx";
import { Comparison } from "./Comparison.tsx";
import { Cash, Emissions, FleetMix, Purchases } from "./Figures.tsx";
import { Headline } from "./Headline.tsx";
import { fleetSaid, limitsSaid, NO_LIMIT } from "./inputs-said.ts";
import { Lists, Orders } from "./Lists.tsx";
import { pinnedOf } from "./pinned.ts";
import { Appendix, Reasoning } from "./Report.tsx";
import { Tools } from "./Tools.tsx";

function goTo(store: Store, name: string): void {
  if (/^(groups\.|fleet$)/.test(name)) store.wantedStep.value = "review";
  setTimeout(() => document.getElementsByName(name)[0]?.focus());
}

function Progress({ store }: { store: Store }): JSX.Element {
  const path = store.faults.value[0]?.path;
  return (
    <Activity of={store.planning} doing="Planning">
      {path && (
        <Button kind="quiet" onClick={() => goTo(store, path)}>
          Go to the input to fix
        </Button>
      )}
    </Activity>
  );
}

function Details({ store, view, work }: { store: Store; view: View; work: Work }): JSX.Element {
  const pinned = store.pinned.value;
  const onUnpin = (): void => {
    store.pinned.value = undefined;
  };
  return (
    <>
      {pinned && <Comparison pinned={pinned} now={pinnedOf(view, work)} onUnpin={onUnpin} />}
      <div class="charts">
        <Purchases view={view} />
        <Orders view={view} />
        <div class="columns">
          <FleetMix view={view} />
          <Emissions view={view} />
        </div>
        <Cash view={view} />
        <Budgets store={store} view={view} />
      </div>
      <Lists view={view} listed={store.review.value?.vehicles} />
      <Reasoning view={view} />
      <Appendix store={store} view={view} work={work} />
    </>
  );
}

function Answer({ store }: { store: Store }): JSX.Element {
  const { planning } = store;
  const [view, work] = [store.further.view.value, planning.shown.value?.input?.work];
  const status = planning.status.value;
  return (
    <div
      id="plan-answer"
      data-status={status}
      data-hash={view?.answer.planHash}
      data-cost={view?.answer.cost}
    >
      <Results of={planning} class="plan-answer">
        {view && work ? (
          <>
            <p class="source-name">
              {fleetSaid(view, work)}, planned from {monthText(view.plan.start)}
            </p>
            <Headline store={store} view={view} />
            <RangeCaveat store={store} view={view} work={work} />
            <PriceCaveat work={work} />
            <p class="print-only">
              {limitsSaid(view, work)
                .flatMap(([name, value]) => (value === NO_LIMIT ? [] : `${name}: ${value}.`))
                .join(" ")}
            </p>
          </>
        ) : (
          <h1>{status === "solving" ? "Working out your plan" : "No plan yet"}</h1>
        )}
      </Results>
    </div>
  );
}

function Faults({ store }: { store: Store }): JSX.Element | null {
  const faults = store.faults.value;
  const { shown, current } = store.planning;
  const earlier = "The plan below is for your earlier inputs.";
  if (faults.length === 0)
    return shown.value && !current.value ? <strong class="print-only">{earlier}</strong> : null;
  return (
    <Notice kind="warning" title={shown.value ? earlier : "These inputs cannot be planned."}>
      {faults.map(({ path, message }) => (
        <p key={path + message}>{message}</p>
      ))}
      {!store.draft.complete.value && (
        <Button kind="quiet" onClick={() => store.replace({}, "discarding what was typed")}>
          Discard what was typed
        </Button>
      )}
    </Notice>
  );
}

/** Speaks the plan once it is final, and not at each step of a slider. */
function Announcement({ store }: { store: Store }): JSX.Element {
  const view = store.planning.current.value && store.planning.shown.value?.result;
  return (
    <p class="visually-hidden no-print" role="status">
      {view && `${planHeadline(view.plan, view.answer)}.`}
    </p>
  );
}

export function Plan({ store }: { store: Store }): JSX.Element {
  const [view, work] = [store.further.view.value, store.planning.shown.value?.input?.work];
  return (
    <div class="workspace">
      <section class="summary" aria-label="The plan in brief">
        <Faults store={store} />
        <Answer store={store} />
        {view && <Tools store={store} view={view} />}
        <div class="plan-activity no-print">
          <Progress store={store} />
        </div>
        <AnswerBar>
          {view && (
            <Results of={store.planning}>
              <strong>{planHeadline(view.plan, view.answer)}</strong>
            </Results>
          )}
          <Progress store={store} />
        </AnswerBar>
        <Announcement store={store} />
      </section>
      <Inputs store={store} />
      <Results of={store.planning} class="details">
        {view && work && <Details store={store} view={view} work={work} />}
      </Results>
    </div>
  );
}
