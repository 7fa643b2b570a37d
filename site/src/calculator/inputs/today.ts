/** Where the fleet stands. None of these inputs needs a new solve. */

import { roundUp } from "#fleetmix/report";
import type { ResolvedRequest, Technology } from "#fleetmix/scenario";
import {
  capitalised,
  countOf,
  displayOf,
  FUEL_UNITS,
  priceBounds,
  RANGES,
  vehicleNoun,
} from "#fleetmix/scenario";
import { technologyTone } from "../../charts/palette.ts";
import { type InputSpec, withState } from "./spec.ts";

/** How any price of fuel is shown and slid. */
export function priceTerms({ scenario }: ResolvedRequest) {
  const { currency, fuelUnit } = displayOf(scenario);
  const { reference } = scenario.fuelPrice;
  const step = 10 ** Math.floor(Math.log10(reference / 50));
  return {
    prefix: currency,
    suffix: `/${FUEL_UNITS[fuelUnit].short}`,
    range: RANGES.fuelPrice,
    slider: { min: step, max: roundUp(2.9 * reference), step },
  };
}

function fleetInput(inputs: ResolvedRequest, { id, name }: Technology, worn: boolean): InputSpec {
  const { scenario, state } = inputs;
  const field = worn ? "wornFleet" : "fleet";
  const noun = vehicleNoun(name);
  const peak = Math.max(4, ...scenario.demand.monthly);
  return {
    name: `${field}.${id}`,
    label: capitalised(`${worn ? "worn " : ""}${noun} you own`),
    help: worn
      ? `Worn ${noun}, on top of the sound ones.`
      : `The ${noun} in your fleet today, before buying or selling. A vehicle that can do half the work of a new one counts as 0.5.`,
    value: countOf(state[field], id),
    range: RANGES.fleet,
    slider: { max: roundUp(1.6 * peak), step: 1 },
    tone: technologyTone(scenario.technologies, id),
    set: (count) => withState(inputs, { [field]: { ...state[field], [id]: count } }),
  };
}

export function actualDemandInput(inputs: ResolvedRequest): InputSpec {
  return {
    name: "demand",
    label: "Needed this month",
    help: "The vehicles that you really need this month, if you know it and it differs from the usual. Later months keep their usual demand.",
    value: inputs.state.demand,
    placeholder: "as usual",
    range: RANGES.fleet,
    slider: false,
    set: (demand) => withState(inputs, { demand }),
    clear: () => withState(inputs, { demand: undefined }),
  };
}

export function todayInputs(inputs: ResolvedRequest): InputSpec[] {
  const { scenario, state } = inputs;
  const terms = priceTerms(inputs);
  const { min, max } = priceBounds(scenario.fuelPrice);
  const { step } = terms.slider;
  const owned = scenario.technologies.filter(
    ({ id, arrivalChancePerMonth }) =>
      arrivalChancePerMonth === undefined ||
      state.arrived ||
      countOf(state.fleet, id) + countOf(state.wornFleet, id) > 0,
  );
  return [
    {
      ...terms,
      name: "price",
      label: "Fuel price today",
      help: "What you pay for fuel now. An extra tax, set under Credits and taxes, comes on top.",
      value: state.price,
      slider: {
        min: Number((step * Math.ceil(min / step - 1e-9)).toPrecision(9)),
        max: Math.min(max, terms.slider.max),
        step,
      },
      set: (price) => withState(inputs, { price }),
    },
    ...owned.flatMap((one) =>
      [false, ...(one.worn ? [true] : [])].map((worn) => fleetInput(inputs, one, worn)),
    ),
  ];
}
