/** The inputs that a fleet manager knows by distance, not by month: mpg, kWh and maintenance. */
import {
  DISTANCE_UNITS,
  displayOf,
  ECONOMY_UNITS,
  economyOf,
  fuelPerMonthOf,
  type ResolvedRequest,
  type Technology,
  termsOf,
  tidy,
  type VehicleTerms,
  withDistance,
  withRealElectricity,
  withTerms,
} from "#fleetmix/scenario";
import { type InputSpec, rowInput } from "./spec.ts";

const BY_DISTANCE = { kind: "rate", range: { min: 0, max: 1e5 } } as const;

/** An older scenario counts electricity inside other costs, until one of its inputs is touched. */
export function electrified(request: ResolvedRequest): ResolvedRequest {
  const { scenario } = request;
  if (scenario.technologies.some(({ kwhPerMonth }) => kwhPerMonth)) return request;
  return { ...request, scenario: withRealElectricity(scenario) };
}

export function withTechnology(
  request: ResolvedRequest,
  id: string,
  change: (technology: Technology) => Technology,
): ResolvedRequest {
  const technologies = request.scenario.technologies.map((one) =>
    one.id === id ? change(one) : one,
  );
  return { ...request, scenario: { ...request.scenario, technologies } };
}

export function distanceInput(request: ResolvedRequest): InputSpec {
  const { distancePerMonth } = displayOf(request.scenario);
  const spec = rowInput(request, "display.distancePerMonth");
  return {
    ...spec,
    help: `${spec.help} Fuel, electricity and maintenance grow with it.`,
    value: distancePerMonth,
    slider: { min: Math.min(100, distancePerMonth), step: 50 },
    clear: undefined,
    set: (distance) => ({ ...request, scenario: withDistance(request.scenario, distance) }),
  };
}

/** Only a vehicle with another source of energy may burn nothing, or its fuel would be free. */
export function economyInput(request: ResolvedRequest, name: string, electric = false): InputSpec {
  const spec = rowInput(request, name);
  const units = displayOf(request.scenario);
  const unit = ECONOMY_UNITS[units.economyUnit];
  const none = name.startsWith("rental")
    ? ""
    : " For a vehicle that burns no fuel, enter its electricity use first.";
  return {
    ...spec,
    ...BY_DISTANCE,
    label: units.economyUnit === "l-per-100km" ? "Fuel use" : "Fuel economy",
    help: `In ${unit.name}.${electric ? " Leave it empty for a vehicle that burns no fuel." : none}`,
    // An empty box, since "0 mpg" would say the opposite.
    value: economyOf(spec.value ?? 0, units) || undefined,
    placeholder: spec.value ? undefined : "no fuel",
    suffix: spec.value ? unit.short : undefined,
    slider: spec.value ? { min: 1 } : undefined,
    check: (economy) => (economy > 0 || electric ? undefined : `Must be above 0.${none}`),
    set: (economy) => spec.set(fuelPerMonthOf(economy, units)),
    clear: electric ? () => spec.set(0) : undefined,
  };
}

/** A technology's input by its name within it, such as `worn.salvageValue`. Nothing if it does not apply. */
export function vehicleInput(
  request: ResolvedRequest,
  technology: Technology,
  key: string,
): InputSpec | undefined {
  const { id, worn, purchasePrice } = technology;
  const spec = rowInput(request, `technologies.${id}.${key}`);
  const units = displayOf(request.scenario);
  const terms = termsOf(technology, units);
  const distance = DISTANCE_UNITS[units.distanceUnit].short;
  const setter = (start: ResolvedRequest, term: keyof VehicleTerms) => (value: number) =>
    withTechnology(start, id, (one) => withTerms(one, units, { [term]: value }));
  const maintenance = { ...spec, ...BY_DISTANCE, suffix: `/${distance}`, slider: { reach: 1 } };
  switch (key) {
    case "fuelPerMonth":
      return economyInput(request, spec.name, terms.kwhPerDistance > 0);
    case "kwhPerMonth":
      return {
        ...spec,
        ...BY_DISTANCE,
        label: "Electricity use",
        help: "Drawn from the grid, charging losses included. 0 for a vehicle that is never plugged in.",
        value: terms.kwhPerDistance,
        suffix: `kWh/${distance}`,
        slider: { max: 4, step: 0.01 },
        set: (kwh) => setter(electrified(request), "kwhPerDistance")(kwh),
      };
    case "otherCostPerMonth":
      return {
        ...maintenance,
        label: "Maintenance",
        value: terms.maintenancePerDistance,
        set: setter(request, "maintenancePerDistance"),
      };
    case "worn.otherCostPerMonth": {
      const electricity = (technology.display?.kwhPerMonth ?? 0) * units.electricityPrice;
      return {
        ...maintenance,
        label: "Maintenance, worn",
        value: termsOf({ ...technology, ...worn }, units).maintenancePerDistance,
        set: (cost) => spec.set(tidy(cost * units.distancePerMonth + electricity)),
      };
    }
    case "arrivalChancePerMonth":
      return spec.value === undefined
        ? undefined
        : { ...spec, suffix: "% a month", slider: { max: 0.25, step: 0.005 }, clear: undefined };
    default:
      // One-off sums are on the scale of the vehicle's price.
      return spec.prefix !== undefined && !key.endsWith("PerMonth")
        ? { ...spec, slider: { reach: purchasePrice / 2 || 1e5 } }
        : spec;
  }
}
