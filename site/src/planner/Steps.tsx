/** The three steps, and what can be done with the work at any of them. */
import type { JSX } from "preact";
import { savePlan } from "#fleetmix/plan";
import { Button } from "../kit/Button.tsx";
import { download } from "../kit/download.ts";
import { FileButton } from "../kit/FileButton.tsx";
import { Undo } from "../kit/Undo.tsx";
import { openSource } from "./state/open.ts";
import { clear } from "./state/session.ts";
import { STEPS, type Store } from "./state/store.ts";

const LABELS = { fleet: "Your fleet", review: "Review", plan: "Plan" };

export function Steps({ store }: { store: Store }): JSX.Element {
  const hasFleet = store.fleet.value !== undefined;
  const { shown, current } = store.planning;
  const save = (): void => {
    const plan = shown.peek()?.result.plan;
    if (plan) download(`plan ${plan.start}`, "json", savePlan(plan, store.draft.value.peek()));
  };
  return (
    <div class="steps no-print needs-script">
      <nav aria-label="Steps">
        <ol>
          {STEPS.map((step) => (
            <li key={step}>
              <a
                href={hasFleet || step === "fleet" ? `#${step}` : undefined}
                aria-current={step === store.step.value ? "step" : undefined}
              >
                {LABELS[step]}
              </a>
            </li>
          ))}
        </ol>
      </nav>
      <div class="keeping row">
        {(hasFleet || store.draft.history.value.steps.length > 1) && <Undo draft={store.draft} />}
        {hasFleet && (
          <Button
            kind="quiet"
            disabled={!current.value}
            title="The plan and its list, as one file"
            onClick={save}
          >
            Save
          </Button>
        )}
        <FileButton
          kind="quiet"
          accept=".json,application/json"
          onFile={(file) => openSource(store, file)}
        >
          {hasFleet ? "Load" : "Load a saved plan"}
        </FileButton>
        {hasFleet && (
          <Button
            kind="quiet"
            title="Remove your fleet and your plan from this browser"
            onClick={() => clear(store)}
          >
            Clear
          </Button>
        )}
      </div>
    </div>
  );
}
