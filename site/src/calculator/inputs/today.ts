/** Where the fleet stands. */
import {
  capitalised,
  countOf,
  findPreset,
  nameOf,
  priceBounds,
  type ResolvedRequest,
  vehicleNoun,
  withValue,
} from "#fleetmix/scenario";
import { type InputSpec, rowInput } from "./spec.ts";

export const LONG_RUN = "fuelPrice.longRun";

const ratioOf = ({ scenario, state }: ResolvedRequest): number =>
  scenario.fuelPrice.longRun / state.price;

/**
 * The long-run price over today's, while the two move together: when they are equal, or stand as in
 * an example that expects no trend. Any other long-run price was set apart.
 */
export function linkedRatio(request: ResolvedRequest, presetId: string): number | undefined {
  const usual = ratioOf(findPreset(presetId));
  const ratios = Math.abs(usual - 1) < 0.1 ? [1, usual] : [1];
  return ratios.find((ratio) => Math.abs(ratioOf(request) / ratio - 1) < 1e-3);
}

export function priceInput(request: ResolvedRequest, presetId: string): InputSpec {
  const spec = rowInput(request, "price");
  const { min, max } = priceBounds(request.scenario.fuelPrice);
  const { step = 0.01, max: reach = max } = spec.slider ?? {};
  const ratio = linkedRatio(request, presetId);
  const longRun = (price: number): number =>
    ratio === 1 ? price : Number((price * (ratio ?? 1)).toPrecision(4));
  return {
    ...spec,
    slider: {
      min: Number((step * Math.ceil(min / step - 1e-9)).toPrecision(9)),
      max: Math.min(max, reach),
      step,
    },
    set: (price) =>
      ratio ? withValue(spec.set(price), LONG_RUN, longRun(price)) : spec.set(price),
  };
}

/** "Needed this month" is about one month, so it does not outlive it. */
export function withDate(
  request: ResolvedRequest,
  part: "month" | "year",
  value?: number,
): ResolvedRequest {
  const moved = request.state[part] !== undefined && value !== request.state[part];
  return withValue(moved ? withValue(request, "demand") : request, part, value);
}

export function yearInput(request: ResolvedRequest): InputSpec {
  return {
    ...rowInput(request, "year"),
    clear: undefined,
    set: (year) => withDate(request, "year", year),
  };
}

export function fleetInputs(request: ResolvedRequest): InputSpec[] {
  const { scenario, state } = request;
  return scenario.technologies.flatMap(({ id, worn, arrivalChancePerMonth }) => {
    const owned = countOf(state.fleet, id) + countOf(state.wornFleet, id);
    if (arrivalChancePerMonth !== undefined && !state.arrived && owned === 0) return [];
    return (worn ? (["fleet", "wornFleet"] as const) : (["fleet"] as const)).map((part) => ({
      ...rowInput(request, `${part}.${id}`),
      label: capitalised(
        `${part === "fleet" ? "" : "worn "}${vehicleNoun(nameOf(scenario, id))} you own`,
      ),
      context: undefined,
      value: countOf(state[part], id),
      set: (count) => withValue(request, `${part}.${id}`, count),
    }));
  });
}
