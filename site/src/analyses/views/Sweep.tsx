import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import {
  assembleSweep,
  inputsOf,
  LIMITS,
  planSweep,
  readySweeps,
  type SweepOptions,
  sweepWork,
  withInput,
} from "#fleetmix/analysis";
import { formatPercent, inputLabel, partOf, sweepTable } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { displayOf, FleetmixError } from "#fleetmix/scenario";
import { plainMessage } from "../../calculator/inputs/messages.ts";
import { LearnLink } from "../../calculator/LearnLink.tsx";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { type Choice, SelectField } from "../../kit/fields.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import {
  abatementChart,
  type PlannedSweep,
  sweepFigureChart,
  sweepFleetChart,
} from "../charts/sweep.ts";
import { gather, runTask } from "../jobs/pool.ts";
import { useJob } from "../jobs/useJob.ts";
import { goTo, place } from "../place.ts";
import { tableData } from "../tables.ts";
import { averagedOver, presentValueOf } from "../words.ts";
import { Finding, JobView, type ResultProps, Unconverged, type ViewProps } from "./JobView.tsx";
import { StartField, startSentence, useStart } from "./Start.tsx";
import { abatementFinding, abatementNote, changeFinding, fleetFinding } from "./sweep-finding.ts";

/** A typed range is in the units of its time, so it lapses when they change. */
const chosen = signal<{ options: SweepOptions; units: string } | undefined>(undefined);

function Result({ request, result }: ResultProps<PlannedSweep>): JSX.Element {
  const { scenario } = request;
  const { input, points, values = [] } = result;
  const whole = points.length === values.length;
  const table = sweepTable(scenario, result);
  const abatement = abatementFinding(scenario, result);
  const partial = `${inputLabel(scenario, input).label}: ${points.length} of ${values.length} values so far`;
  return (
    <>
      <Finding title={whole ? fleetFinding(request, result) : partial}>
        Each point is solved afresh, with every other input as it stands. {startSentence(request)}
        {input === "seasonality" && " At 100% demand is as entered; at 0% every month is the same."}
      </Finding>
      <Unconverged of={points} />
      <div class="columns">
        <ChartFigure
          title="The best fleet"
          subtitle="Vehicles held after the first month’s order"
          about={request}
          chart={sweepFleetChart(scenario, result, "target")}
          table={tableData(scenario, partOf(table, "summary"))}
        />
        <ChartFigure
          title="Vehicles bought a year"
          subtitle={`An average year ${averagedOver(scenario)}`}
          about={request}
          chart={sweepFleetChart(scenario, result, "purchasesPerYear")}
          table={tableData(scenario, partOf(table, "emissions", "use"))}
        />
        <ChartFigure
          title={
            whole ? changeFinding("The fleet’s cost", result, "expectedCost") : "The fleet’s cost"
          }
          subtitle={presentValueOf(scenario)}
          about={request}
          chart={sweepFigureChart(scenario, result, "expectedCost")}
        />
        <ChartFigure
          title={whole ? changeFinding("CO₂", result, "co2TonnesPerYear") : "CO₂"}
          subtitle={`An average year ${averagedOver(scenario)}`}
          about={request}
          chart={sweepFigureChart(scenario, result, "co2TonnesPerYear")}
        />
      </div>
      {points.some(({ optionValue }) => optionValue) && (
        <ChartFigure
          title="What the option to wait is worth"
          subtitle="How much more the fleet would cost if the awaited vehicle never came"
          about={request}
          chart={sweepFigureChart(scenario, result, "optionValue")}
        />
      )}
      {abatement && (
        <ChartFigure
          title={whole ? abatement : "The cost of avoiding a tonne of CO₂"}
          subtitle={`Against none at all, in an average year ${averagedOver(scenario)}`}
          note={
            <>
              {abatementNote(result)}{" "}
              <LearnLink to="credits-and-taxes">Credits and taxes compared</LearnLink>
            </>
          }
          about={request}
          chart={abatementChart(scenario, result)}
          table={tableData(scenario, partOf(table, "abatement"))}
        />
      )}
    </>
  );
}

/** The range that fills the boxes. Faults are left to the job, which shows them. */
function plannedValues(request: ResolvedRequest, options: SweepOptions): number[] {
  try {
    return planSweep(request, options).values;
  } catch (error) {
    if (error instanceof FleetmixError) return [];
    throw error;
  }
}

/** Why an end of the range cannot be solved, in the box's own unit. */
function refusal(request: ResolvedRequest, input: string, value: number): string | undefined {
  try {
    withInput(request, input, value);
    return undefined;
  } catch (error) {
    if (!(error instanceof FleetmixError)) throw error;
    const [{ message }] = error.errors;
    const ends = /from ([\d.]+) to ([\d.]*\d)/.exec(message)?.slice(1);
    if (!ends || inputLabel(request.scenario, input).unit !== "share") return plainMessage(message);
    return `Must be from ${ends.map((end) => formatPercent(Number(end))).join(" to ")}.`;
  }
}

const GROUPS: [RegExp, string][] = [
  [/^technologies\./, "Vehicles"],
  [/^(fleet\.|wornFleet\.|price$|month$|demand$)/, "Today"],
  [/^demand\.monthly/, "Demand by month"],
];

function choicesOf(request: ResolvedRequest): Choice[] {
  const ready = new Set(readySweeps(request).values());
  return [...new Set([...ready, ...inputsOf(request)])].map((value) => ({
    value,
    label: inputLabel(request.scenario, value).label,
    group: ready.has(value)
      ? "Ready-made"
      : (GROUPS.find(([pattern]) => pattern.test(value))?.[1] ?? "Prices, demand and finance"),
  }));
}

export function Sweep({ request: today }: ViewProps): JSX.Element {
  const request = useStart(today);
  const { scenario } = request;
  const ready = readySweeps(request);
  const inputs = useMemo(() => choicesOf(request), [request]);
  const { currency, fuelUnit } = displayOf(scenario);
  const units = currency + fuelUnit;
  const wanted = ready.get(place.value.input ?? "") ?? place.value.input;
  const input = (inputs.find(({ value }) => value === wanted) ?? inputs[0]).value;
  const typed = chosen.value?.units === units ? chosen.value.options : undefined;
  const options = typed?.input === input ? typed : { input };
  const choose = (next: SweepOptions): void => {
    chosen.value = { options: next, units };
  };
  const usual = useMemo(() => plannedValues(request, { input }), [request, input]);
  const job = useJob<PlannedSweep>({
    request,
    key: ["sweep", options],
    work: () => sweepWork(request, options),
    async run(stop, report) {
      const plan = planSweep(request, options);
      const assemble = (points: PlannedSweep["points"]): PlannedSweep => ({
        ...assembleSweep(request, plan, points),
        values: plan.values,
      });
      const points = await gather(
        plan.values,
        (value, onProgress) => runTask("sweepPoint", [request, plan, value], stop, onProgress),
        report,
        (finished, share) => report(share, assemble(finished)),
      );
      return assemble(points);
    },
  });

  const { unit } = inputLabel(scenario, input);
  const scale = unit === "share" ? 100 : 1;
  const range = {
    from: usual.at(0),
    to: usual.at(-1),
    points: Math.max(5, usual.length),
    ...options,
  };
  const end = (key: "from" | "to", label: string): JSX.Element => (
    <NumberField
      label={label}
      inline={false}
      prefix={unit === "money" || unit === "price" ? currency : undefined}
      suffix={unit === "share" ? "%" : undefined}
      value={range[key] === undefined ? undefined : range[key] * scale}
      check={(value) => refusal(request, input, value / scale)}
      onChange={(value) => choose({ ...range, [key]: value / scale })}
    />
  );
  const { min, max } = LIMITS.sweepPoints;
  return (
    <JobView job={job} doing="Solving each value" show={Result}>
      <SelectField
        label="Input to vary"
        options={inputs}
        value={input}
        onChange={(value) => goTo({ input: value })}
      />
      {end("from", "From")}
      {end("to", "To")}
      <NumberField
        label="Points"
        inline={false}
        value={range.points}
        check={(points) =>
          Number.isInteger(points) && points >= min && points <= max
            ? undefined
            : `Enter a whole number from ${min} to ${max}.`
        }
        onChange={(points) => choose({ ...range, points })}
      />
      <StartField request={today} />
    </JobView>
  );
}
