/** Starting from an example, and moving to another with the user's own facts. */
import { formatMoney, formatNumber } from "#fleetmix/report";
import {
  COUNTRIES,
  convertUnits,
  displayOf,
  findPreset,
  fleetSize,
  inputNames,
  PRESETS,
  type ResolvedRequest,
  requestValue,
  resolveRequest,
  withFleet,
  withPeak,
  withValue,
} from "#fleetmix/scenario";
import type { Inputs } from "../store.ts";
import { electrified } from "./vehicle.ts";

export const exampleOf = (id: string): ResolvedRequest =>
  resolveRequest({ scenario: { preset: id } });

/** A retired example is listed only while a link has it open. */
export const examplesWith = (id?: string): typeof PRESETS =>
  PRESETS.filter((one) => !one.retired || one.id === id);

/** These describe the example's kind of vehicle, not the user's place and time. */
const OF_THE_VEHICLES =
  /^(technologies|rental|display|changes|(worn)?[fF]leet)\.|^demand\.(monthly|perP)|^co2TonnesPerFuel/;

function rateOf({ request, exchangeRate }: Inputs): number {
  const { currency } = displayOf(request.scenario);
  return (
    exchangeRate ??
    COUNTRIES.find(({ units }) => units.currency === currency)?.units.exchangeRate ??
    1
  );
}

function inUnitsOf(inputs: Inputs, id: string): ResolvedRequest {
  const example = exampleOf(id);
  const [units, usual] = [inputs.request, example].map(({ scenario }) => {
    const { currency, distanceUnit, fuelUnit, economyUnit } = displayOf(scenario);
    return { currency, distanceUnit, fuelUnit, economyUnit };
  });
  const exchangeRate = rateOf(inputs);
  const isUsual = exchangeRate === 1 && JSON.stringify(units) === JSON.stringify(usual);
  return isUsual ? example : convertUnits(example, { ...units, exchangeRate });
}

/** Tells whether an input differs from the example's, whatever the units. */
function ownness(inputs: Inputs): (input: string) => boolean {
  const pair = [inputs.request, inUnitsOf(inputs, inputs.presetId)].map(electrified);
  return (input) => {
    const [own, usual] = pair.map((request) => requestValue(request, input) ?? 0);
    return Math.abs(own - usual) > 1e-6 * Math.abs(usual);
  };
}

/** An example's notes, less those on a fuel price that the user has replaced. */
export function notesFor(inputs: Inputs): string[] {
  const replaced = ownness(inputs)("fuelPrice.longRun");
  return findPreset(inputs.presetId).notes.filter(
    (note) => !replaced || !/ a gallon|outlook/.test(note),
  );
}

function withOwnDemand(next: ResolvedRequest, { request, presetId }: Inputs): ResolvedRequest {
  const { monthly } = request.scenario.demand;
  const peak = Math.max(...monthly);
  const scaled = withPeak(exampleOf(presetId), peak).scenario.demand.monthly;
  if (monthly.every((count, i) => Math.abs(count - scaled[i]) < 0.02)) return withPeak(next, peak);
  return monthly.reduce((own, count, i) => withValue(own, `demand.monthly.${i + 1}`, count), next);
}

/** Another example's vehicles. `kept` says what carried over. */
export function switchExample(
  inputs: Inputs,
  id: string,
): { request: ResolvedRequest; kept: string[] } {
  const { request } = inputs;
  const { scenario, state } = request;
  const own = inputNames(scenario).filter(ownness(inputs));
  const has = (pattern: RegExp): boolean => own.some((input) => pattern.test(input));
  const general = own.filter((input) => !OF_THE_VEHICLES.test(input));
  const changes = scenario.changes?.filter(({ field }) => !OF_THE_VEHICLES.test(field)) ?? [];
  const [ownFleet, ownDemand] = [has(/^(fleet|wornFleet)\./), has(/^demand\.monthly/)];
  const ownChanges = changes.length > 0 && has(/^changes\./);

  let next = inUnitsOf(inputs, id);
  if (has(/^(electricityPrice|co2TonnesPerKwh)/)) next = electrified(next);
  for (const input of [...general, ...(ownChanges || has(/^year$/) ? ["month", "year"] : [])]) {
    next = withValue(next, input, requestValue(electrified(request), input) ?? undefined);
  }
  if (ownChanges) next = { ...next, scenario: { ...next.scenario, changes } };
  if (ownFleet) next = withFleet(next, state.fleet, state.wornFleet ?? {});
  if (ownDemand) next = withOwnDemand(next, inputs);
  else if (ownFleet && fleetSize(request) > 0) next = withPeak(next, fleetSize(request));

  const { currency } = displayOf(scenario);
  const kept = [
    ownFleet &&
      `Your fleet of ${formatNumber(fleetSize(request), 1)} is kept${ownDemand ? ", and so is your need at the peak" : ", and demand is scaled to it"}.`,
    !ownFleet && ownDemand && "Your demand is kept.",
    (general.length > 0 || ownChanges) &&
      "Any date, energy price, tax or rate that you had set is kept.",
    has(/^(technologies|rental)\./) &&
      "The vehicles’ figures are now the example’s. Undo brings yours back.",
    currency !== "$" &&
      `The example’s dollars are converted at ${formatMoney(rateOf(inputs), currency)} each.`,
  ];
  return { request: next, kept: kept.filter((line) => line !== false) };
}
