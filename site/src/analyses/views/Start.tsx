/** In most months a fleet that has vehicles stays put whatever changes, which hides the best mix. */
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { MONTH_NAMES, resolveRequest } from "#fleetmix/scenario";
import { SelectField } from "../../kit/fields.tsx";
import { ownsVehicles } from "../words.ts";

const start = signal<"today" | "afresh">("today");

const peakMonth = ({ scenario: { demand } }: ResolvedRequest): number =>
  demand.monthly.indexOf(Math.max(...demand.monthly)) + 1;

const isAfresh = (request: ResolvedRequest): boolean =>
  !ownsVehicles(request.state) && request.state.month === peakMonth(request);

/** The request as it stands or, if the user chose so, with no vehicles in the busiest month. */
export function useStart(request: ResolvedRequest): ResolvedRequest {
  const chosen = start.value;
  return useMemo(() => {
    if (chosen === "today" || isAfresh(request)) return request;
    const { price, arrived } = request.state;
    const state = { month: peakMonth(request), price, arrived, fleet: {} };
    return resolveRequest({ scenario: request.scenario, state });
  }, [request, chosen]);
}

export function StartField({ request }: { request: ResolvedRequest }): JSX.Element | null {
  if (isAfresh(request)) return null;
  return (
    <SelectField
      label="Starting from"
      options={[
        { value: "today", label: "Today’s fleet" },
        { value: "afresh", label: `No vehicles, in ${MONTH_NAMES[peakMonth(request) - 1]}` },
      ]}
      value={start.value}
      onChange={(value) => {
        start.value = value;
      }}
    />
  );
}

/** Says where the figures start from, since the control does not print. */
export function startSentence({ state }: ResolvedRequest): string {
  const month = MONTH_NAMES[state.month - 1];
  return ownsVehicles(state)
    ? `It starts from today’s fleet in ${month}; a start from no vehicles shows the best mix more plainly.`
    : `It starts from no vehicles in ${month}.`;
}
