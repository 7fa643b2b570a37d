import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { formatMoney, orderSentence } from "#fleetmix/report";
import type { State } from "#fleetmix/scenario";
import { MONTH_NAMES } from "#fleetmix/scenario";
import { Scheduler } from "../calculator/solving/scheduler.ts";
import type { View } from "../calculator/solving/view.ts";
import { PolicyMap } from "../charts/PolicyMap.tsx";
import { LabelledSlider } from "./LabelledSlider.tsx";

export interface LiveMapProps {
  title: string;
  subtitle: string;
  note: string;
  /** From the build. The solver is fetched only when the reader changes something. */
  first: Pick<View, "request" | "answer" | "map">;
  prices: { min: number; max: number; step: number };
}

/** The scenario is the calculator's own default, so its link needs only the state. */
export function linkOf({ month, price, fleet }: State): string {
  const counts = Object.entries(fleet).map(([id, count]) => `&fleet.${id}=${count}`);
  return `/?month=${month}&price=${price}${counts.join("")}`;
}

/** The policy map at any month, fuel price and fleet, from the calculator's Web Worker. */
export function LiveMap({ first, prices, ...figure }: LiveMapProps): JSX.Element {
  const { scenario } = first.request;
  const [state, setState] = useState(first.request.state);
  const [view, setView] = useState(first);
  const [problem, setProblem] = useState<string>();
  const scheduler = useMemo(
    () =>
      new Scheduler({
        onOutcome(_, outcome) {
          if ("view" in outcome) setView(outcome.view);
          setProblem("problems" in outcome ? outcome.problems[0].message : undefined);
        },
        onProgress() {},
      }),
    [],
  );
  useEffect(() => {
    if (state === first.request.state) return;
    scheduler.want({ request: { scenario, state }, map: { upTo: first.map.upTo } }, true);
  }, [state]);
  const change = (part: Partial<State>): void => setState((now) => ({ ...now, ...part }));

  const controls = (
    <div class="explorer-controls with-slider">
      <LabelledSlider
        label="Month"
        text={MONTH_NAMES[state.month - 1]}
        value={state.month}
        min={1}
        max={12}
        step={1}
        onChange={(month) => change({ month })}
      />
      <LabelledSlider
        label="Fuel price"
        text={`${formatMoney(state.price)} a gallon`}
        value={state.price}
        {...prices}
        onChange={(price) => change({ price })}
      />
      <p
        class="reading-line whole-row"
        aria-live="polite"
        data-longest="Sell 100 hybrids and 100 diesels this month."
      >
        <span>{problem ?? `${orderSentence(scenario, view.answer)}.`}</span>
      </p>
    </div>
  );
  return (
    <PolicyMap
      {...figure}
      controls={controls}
      href={linkOf(state)}
      request={view.request}
      map={view.map}
      target={view.answer.target}
      fleet={state.fleet}
      onMove={(fleet) => change({ fleet })}
    />
  );
}
