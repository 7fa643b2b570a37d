/** Controls that write an option into the address. */
import type { JSX } from "preact";
import { requestAt, startingAfresh } from "#fleetmix/analysis";
import { formatPercent, inputLabel } from "#fleetmix/report";
import { FleetmixError, MONTH_NAMES, type ResolvedRequest } from "#fleetmix/scenario";
import { plainMessage } from "../../calculator/inputs/messages.ts";
import { SelectField } from "../../kit/fields.tsx";
import { type Chosen, choose, place } from "../place.ts";

interface Props<Value> {
  label: string;
  option: string;
  value: Value;
  /** A link may bring another, which then joins the list. */
  values: readonly Value[];
  text(value: Value): string;
  /** Other options that are set with it. */
  along?: Chosen;
}

export function OptionField<Value extends string | number>(props: Props<Value>): JSX.Element {
  const { label, option, value, values, text, along } = props;
  const listed = [...new Set([...values, value])];
  return (
    <SelectField
      label={label}
      options={listed.map((one) => ({ value: `${one}`, label: text(one) }))}
      value={`${value}`}
      onChange={(next) => choose({ [option]: next, ...along })}
    />
  );
}

export function StartField({ request }: { request: ResolvedRequest }): JSX.Element | null {
  const afresh = startingAfresh(request);
  if (afresh === request) return null;
  return (
    <OptionField
      label="Starting from"
      option="start"
      value={place.value.chosen.start === "afresh" ? "afresh" : ""}
      values={["", "afresh"]}
      text={(start) =>
        start ? `No vehicles, in ${MONTH_NAMES[afresh.state.month - 1]}` : "Today’s fleet"
      }
    />
  );
}

/** Why an input cannot take a value, in the unit of its box. */
export function refusalOf(
  request: ResolvedRequest,
  input: string,
  value: number,
): string | undefined {
  try {
    requestAt(request, { input }, value);
    return undefined;
  } catch (error) {
    if (!(error instanceof FleetmixError)) throw error;
    const [{ message }] = error.errors;
    const ends = /from ([\d.]+) to ([\d.]*\d)/.exec(message)?.slice(1);
    if (!ends || inputLabel(request.scenario, input).unit !== "share") return plainMessage(message);
    return `Must be from ${ends.map((end) => formatPercent(Number(end))).join(" to ")}.`;
  }
}
