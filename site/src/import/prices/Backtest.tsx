/** Replays every strategy on the file's prices. */
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Backtest as Replayed } from "#fleetmix/analysis";
import { compareWork } from "#fleetmix/analysis";
import type { FuelPriceOptions, MonthValue } from "#fleetmix/calibrate";
import { applyFuelPrice } from "#fleetmix/calibrate";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { runTask } from "../../analyses/jobs/pool.ts";
import { useJob } from "../../analyses/jobs/useJob.ts";
import { JobView } from "../../analyses/views/JobView.tsx";
import { Notice } from "../../kit/feedback.tsx";
import { SelectField } from "../../kit/fields.tsx";
import { type FitProps, useAnswer } from "../reader.ts";
import { monthChoices } from "../words.ts";
import { BacktestResult } from "./BacktestResult.tsx";
import type { Conversion } from "./unit.ts";
import "../../analyses/analyses.css";

const OUTLOOKS = [
  { value: "earlier", label: "Fitted to the prices before the start" },
  { value: "own", label: "The scenario’s own" },
] as const;

interface ReplayProps {
  request: ResolvedRequest;
  prices: { month: string; price: number }[];
  from: string;
}

function Replay({ request, prices, from }: ReplayProps): JSX.Element {
  const job = useJob<Replayed>({
    request,
    key: ["backtest", from, prices],
    work: () => compareWork(request, {}),
    run: (signal, report) => runTask("backtest", [request, { prices, from }], signal, report),
  });
  return <JobView job={job} doing="Replaying each strategy" show={BacktestResult} />;
}

export function Backtest({
  request,
  factor,
  history,
  file,
  options,
  settings,
}: FitProps & Conversion & { history: MonthValue[]; settings?: FuelPriceOptions }): JSX.Element {
  const months = history.map(({ month }) => month);
  // The last ten years, or the later half.
  const [from, setFrom] = useState(
    months[Math.max(months.length - 120, Math.floor(months.length / 2))],
  );
  const [outlook, setOutlook] = useState<"earlier" | "own">("earlier");
  // The button that opened this is gone.
  const section = useRef<HTMLDivElement>(null);
  useEffect(() => section.current?.querySelector("select")?.focus(), []);
  const to = months.findLast((month) => month < from);
  const { outcome, stale } = useAnswer(file, [options, settings, to], async (reader) =>
    to
      ? reader.fitFuelPrice(options, { ...settings, to })
      : { refusal: { path: "from", message: "There are no prices before it." } },
  );
  const fitted = outcome?.value && applyFuelPrice(request, outcome.value.fuelPrice, factor);
  const replayed = outlook === "own" ? request : stale ? undefined : fitted;
  return (
    <div class="stack" ref={section}>
      <div class="field-grid">
        <SelectField
          label="Start in"
          options={monthChoices(months.slice(0, -1))}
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
      {outlook === "earlier" && outcome?.value?.evidence === "loose" && (
        <Notice>
          The prices before that start do not pin down a long-run price, so the fitted one may be
          far out. A planner at the time would have known no better.
        </Notice>
      )}
      {replayed && (
        <Replay
          request={replayed}
          from={from}
          prices={history.map(({ month, value }) => ({ month, price: value * factor }))}
        />
      )}
    </div>
  );
}
