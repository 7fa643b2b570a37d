/** Replays every strategy on the file's prices. */
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { FuelPriceOptions, MonthValue } from "#fleetmix/calibrate";
import { applyFuelPrice } from "#fleetmix/calibrate";
import type { Answered } from "../../analyses/jobs/useJob.ts";
import { BacktestFigures } from "../../analyses/views/BacktestFigures.tsx";
import { JobView } from "../../analyses/views/JobView.tsx";
import { Notice } from "../../kit/feedback.tsx";
import { SelectField } from "../../kit/fields.tsx";
import { type FitProps, useAnswer } from "../reader.ts";
import { monthChoices } from "../words.ts";
import type { Conversion } from "./unit.ts";
import "../../analyses/analyses.css";

const OUTLOOKS = [
  { value: "earlier", label: "Fitted to the prices before the start" },
  { value: "own", label: "The scenario’s own" },
] as const;

function Figures(answered: Answered<"backtest">): JSX.Element {
  const [strategy, setStrategy] = useState<string>();
  return <BacktestFigures {...answered} strategy={strategy} onStrategy={setStrategy} />;
}

export function Backtest({
  request,
  factor,
  history,
  file,
  options,
  settings = {},
}: FitProps & Conversion & { history: MonthValue[]; settings?: FuelPriceOptions }): JSX.Element {
  const months = history.map(({ month }) => month);
  const starts = months.slice(0, -1);
  const [chosen, setFrom] = useState("");
  // The last ten years, or the later half.
  const usual = starts[Math.max(months.length - 120, Math.floor(starts.length / 2))];
  const from = starts.includes(chosen) ? chosen : usual;
  const [outlook, setOutlook] = useState<"earlier" | "own">("earlier");
  // The button that opened this is gone.
  const section = useRef<HTMLDivElement>(null);
  useEffect(() => section.current?.querySelector("select")?.focus(), []);
  const { outcome, stale } = useAnswer(file, [options, settings, from], (reader) =>
    reader.fitBefore(options, from, settings),
  );
  const fitted = outcome?.value && applyFuelPrice(request, outcome.value.fuelPrice, factor);
  const replayed = outlook === "own" ? request : stale ? undefined : fitted;
  const prices = history.map(({ month, value }) => ({ month, price: value * factor }));
  return (
    <div class="stack" ref={section}>
      <div class="field-grid">
        <SelectField
          label="Start in"
          options={monthChoices(starts)}
          value={from}
          onChange={setFrom}
        />
        <SelectField
          label="The outlook that they follow"
          help="A fit to earlier prices alone is the fair test. The scenario’s own outlook may hold hindsight."
          options={OUTLOOKS}
          value={outlook}
          onChange={setOutlook}
        />
      </div>
      {outlook === "earlier" && outcome?.refusal && (
        <Notice kind="error" title="Too little history before that start">
          Start later, or follow the scenario’s own outlook.
        </Notice>
      )}
      {outlook === "earlier" && outcome?.value && outcome.value.warnings.length > 0 && (
        <Notice title="About the fit to the prices before the start">
          {outcome.value.warnings.join(" ")}
        </Notice>
      )}
      {replayed && (
        <JobView
          question={{ name: "backtest", request: replayed, options: { prices, from } }}
          doing="Replaying each strategy"
          show={Figures}
        />
      )}
    </div>
  );
}
