import { range as upTo } from "d3-array";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { changesAhead, LIMITS, measureKind, readySweeps } from "#fleetmix/analysis";
import { inputLabel, monthText } from "#fleetmix/report";
import { displayOf, type ResolvedRequest } from "#fleetmix/scenario";
import { type Choice, SelectField } from "../../kit/fields.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import { choose } from "../place.ts";
import { QUESTIONS, sweptValues, unitsOf, variableInputs } from "../questions.ts";
import { OptionField, refusalOf, StartField } from "./controls.tsx";
import { JobView, useQuestion, type ViewProps } from "./JobView.tsx";
import { SweepFigures } from "./SweepFigures.tsx";

const GROUPS: [RegExp, string][] = [
  [/^technologies\./, "Vehicles"],
  [/^(fleet\.|wornFleet\.|price$|month$|demand$)/, "Today"],
  [/^demand\.monthly/, "Demand by month"],
];

function choicesOf(request: ResolvedRequest): Choice[] {
  const ready = new Set(readySweeps(request).values());
  return variableInputs(request).map((value) => ({
    value,
    label: inputLabel(request.scenario, value).label,
    group: ready.has(value)
      ? "Ready-made"
      : (GROUPS.find(([pattern]) => pattern.test(value))?.[1] ?? "Prices, demand and finance"),
  }));
}

function checkPoints(points: number): string | undefined {
  const { min, max } = LIMITS.sweepPoints;
  const allowed = Number.isInteger(points) && points >= min && points <= max;
  return allowed ? undefined : `Enter a whole number from ${min} to ${max}.`;
}

/** When a grant, credit, tax or carbon price is in force. */
function Dates({
  request,
  input,
  starts = "",
  ends = "",
}: {
  request: ResolvedRequest;
  input: string;
  starts?: string;
  ends?: string;
}): JSX.Element {
  const { year = new Date().getFullYear() } = request.state;
  const januaries = upTo(year + 1, year + 11).map((one) => `${one}-01`);
  const own =
    !starts && !ends && changesAhead(request, input).length > 0 ? "As entered" : undefined;
  const along = request.state.year === undefined ? { year: `${year}` } : {};
  return (
    <>
      <OptionField
        label="It starts"
        option="starts"
        value={starts}
        values={["", ...januaries.filter((date) => !ends || date < ends)]}
        text={(date) => (date ? monthText(date) : (own ?? "Today"))}
        along={along}
      />
      <OptionField
        label="It is gone from"
        option="ends"
        value={ends}
        values={["", ...januaries.filter((date) => date > starts)]}
        text={(date) => (date ? monthText(date) : (own ?? "No end date"))}
        along={along}
      />
    </>
  );
}

export function Sweep({ request: today }: ViewProps): JSX.Element {
  const question = useQuestion(QUESTIONS.vary, today);
  const { request, options } = question;
  const { input } = options;
  const inputs = useMemo(() => choicesOf(request), [request]);
  const usual = useMemo(() => sweptValues(request, { input }), [request, input]);
  const range = {
    from: options.from ?? usual.at(0),
    to: options.to ?? usual.at(-1),
    points: options.points ?? Math.max(5, usual.length),
  };
  const { unit } = inputLabel(request.scenario, input);
  const isMoney = unit === "money" || unit === "price";
  const scale = unit === "share" ? 100 : 1;
  const setRange = (change: Partial<typeof range>): void =>
    choose({
      vary: input,
      ...range,
      ...change,
      units: unit === "share" ? undefined : unitsOf(request),
    });
  const end = (key: "from" | "to", label: string): JSX.Element => (
    <NumberField
      key={`${input} ${key}`}
      label={label}
      inline={false}
      kind={/money|vehicles|amount/.test(unit) ? "amount" : "rate"}
      prefix={isMoney ? displayOf(request.scenario).currency : undefined}
      suffix={unit === "share" ? "%" : undefined}
      value={range[key] === undefined ? undefined : range[key] * scale}
      check={(value) => refusalOf(request, input, value / scale)}
      onChange={(value) => setRange({ [key]: value / scale })}
    />
  );
  return (
    <JobView question={question} doing="Solving each value" show={SweepFigures}>
      <SelectField
        label="Input to vary"
        options={inputs}
        value={input}
        onChange={(vary) => choose({ vary, from: "", to: "", points: "", units: "" })}
      />
      {end("from", "From")}
      {end("to", "To")}
      <NumberField
        label="Points"
        inline={false}
        value={range.points}
        check={checkPoints}
        onChange={(points) => setRange({ points })}
      />
      {measureKind(input) && <Dates request={request} {...options} />}
      <StartField request={today} />
    </JobView>
  );
}
