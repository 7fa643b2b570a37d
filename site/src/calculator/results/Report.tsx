import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { formatNumber, SHORT_MONTHS } from "#fleetmix/report";
import { findPreset } from "#fleetmix/scenario";
import { notesFor } from "../inputs/examples.ts";
import { assumptions } from "../inputs/groups.ts";
import { valueText } from "../inputs/Input.tsx";
import { searchOf } from "../link.ts";
import type { Store } from "../store.ts";

/** On paper, the inputs behind the answer take the place of the form. */
export function Report({ store }: { store: Store }): JSX.Element | null {
  // The build knows neither, so they are filled in once the page runs.
  const [{ origin, date }, setPlace] = useState({ origin: "", date: "" });
  useEffect(() => {
    const today = new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
    setPlace({ origin: location.origin + location.pathname, date: today });
  }, []);
  const shown = store.calculation.shown.value;
  if (!shown) return null;
  const { request, answer } = shown.result;
  const { demand } = request.scenario;
  const preset = findPreset(shown.input.presetId);
  return (
    <section class="report print-only">
      <h2>Assumptions</h2>
      <p>
        Vehicles needed:{" "}
        {demand.monthly
          .map((count, i) => `${SHORT_MONTHS[i]}\u00a0${formatNumber(count, 1)}`)
          .join(", ")}
        .
      </p>
      <div class="report-groups">
        {assumptions(request).map(({ title, specs }, i) => (
          <div key={i}>
            <h3>{title}</h3>
            <dl>
              {specs.map((spec) => (
                <div key={spec.name}>
                  <dt>{spec.label}</dt>
                  <dd>{valueText(spec)}</dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
      <p class="small">
        Started from the example “{preset.name}”.{" "}
        {notesFor({ ...store.draft.value.value, request, presetId: preset.id }).join(" ")}
      </p>
      <p class="small muted report-link">
        {date && `Made on ${date}. `}Solver version {answer.solverVersion}, scenario{" "}
        {answer.scenarioHash}. {origin + searchOf(request, preset.id)}
      </p>
    </section>
  );
}
