/** Changes to a request's shape: the fleet's size, its technologies and their optional parts. */
import { countOf } from "./derived.ts";
import { technologyOfInput, withValue } from "./inputs.ts";
import type { ById, ResolvedRequest, Technology } from "./types.ts";
import { displayOf, FUEL_UNITS } from "./units.ts";
import { withRealElectricity } from "./usage.ts";

const rounded = (value: number): number => Number(value.toPrecision(3));

export function fleetSize({ state }: ResolvedRequest): number {
  const counts = [state.fleet, state.wornFleet].flatMap((byId) => Object.values(byId ?? {}));
  return counts.reduce((sum, count) => sum + count, 0);
}

/** The same seasons, with `peak` vehicles needed in the busiest month. */
export function withPeak({ scenario, state }: ResolvedRequest, peak: number): ResolvedRequest {
  const { demand } = scenario;
  const top = Math.max(...demand.monthly);
  const monthly = demand.monthly.map((count) =>
    count === top ? peak : Math.round((100 * count * peak) / top) / 100,
  );
  const perPriceUnit = top > 0 ? rounded((demand.perPriceUnit * peak) / top) : 0;
  return { scenario: { ...scenario, demand: { ...demand, monthly, perPriceUnit } }, state };
}

function cheapestOf({ scenario }: ResolvedRequest): Technology {
  return scenario.technologies.toSorted((a, b) => a.purchasePrice - b.purchasePrice)[0];
}

/** Vehicles of a technology that the scenario lacks, or does not yet sell, count as its cheapest. */
export function withFleet(request: ResolvedRequest, ...fleets: ById[]): ResolvedRequest {
  const { technologies } = request.scenario;
  const fleet = new Map(technologies.map(({ id }) => [id, 0]));
  for (const [id, count] of fleets.flatMap((byId) => Object.entries(byId))) {
    const same = technologies.find((one) => one.id === id && !one.arrivalChancePerMonth);
    const to = (same ?? cheapestOf(request)).id;
    fleet.set(to, (fleet.get(to) ?? 0) + count);
  }
  return { ...request, state: { ...request.state, fleet: Object.fromEntries(fleet) } };
}

/** An example for someone who owns `count` of its usual vehicle, and needs them all at the peak. */
export function scaledToFleet(example: ResolvedRequest, count: number): ResolvedRequest {
  return withFleet(withPeak(example, count), { [cheapestOf(example).id]: count });
}

/** Guesses for an added technology, against the cheapest vehicle's figures. */
export const NEW_TECHNOLOGIES = [
  { id: "hev", name: "Hybrid", price: 1.3, fuel: 0.75, kwhPerLitre: 0 },
  { id: "bev", name: "Electric", price: 2, fuel: 0, kwhPerLitre: 3.5 },
  { id: "other", name: "New model", price: 1.1, fuel: 0.9, kwhPerLitre: 0 },
] as const;

export function addTechnology(
  request: ResolvedRequest,
  kind: (typeof NEW_TECHNOLOGIES)[number],
): ResolvedRequest {
  const scenario = kind.kwhPerLitre ? withRealElectricity(request.scenario) : request.scenario;
  const { technologies, rental } = scenario;
  const { worn, display, grant, arrivalChancePerMonth, ...model } = cheapestOf({
    ...request,
    scenario,
  });
  const fuel = model.fuelPerMonth || rental.fuelPerMonth;
  const litres = fuel * FUEL_UNITS[displayOf(scenario).fuelUnit].litres;
  const copy = ["", "2", "3", "4"].find((end) =>
    technologies.every(({ id }) => id !== kind.id + end),
  );
  const { kwhPerMonth, ...shared } = model;
  const added: Technology = {
    ...shared,
    id: kind.id + copy,
    name: copy ? `${kind.name} (${copy})` : kind.name,
    purchasePrice: rounded(model.purchasePrice * kind.price),
    salvageValue: rounded(model.salvageValue * kind.price),
    fuelPerMonth: rounded(fuel * kind.fuel),
    ...(kind.kwhPerLitre > 0 && { kwhPerMonth: rounded(litres * kind.kwhPerLitre) }),
  };
  return { ...request, scenario: { ...scenario, technologies: [...technologies, added] } };
}

/** Its vehicles and its dated changes go with it. */
export function removeTechnology(request: ResolvedRequest, id: string): ResolvedRequest {
  const { scenario, state } = withValue(withValue(request, `fleet.${id}`), `wornFleet.${id}`);
  const technologies = scenario.technologies.filter((one) => one.id !== id);
  const changes = scenario.changes?.filter(({ field }) => technologyOfInput(field) !== id);
  return { scenario: { ...scenario, technologies, ...(changes && { changes }) }, state };
}

export function setAwaited(request: ResolvedRequest, id: string, on: boolean): ResolvedRequest {
  const chance = on ? 0.04 : undefined;
  return withValue(
    withValue(request, `technologies.${id}.arrivalChancePerMonth`, chance),
    "arrived",
  );
}

/** Switched on, a worn condition starts from guesses. Switched off, its vehicles become sound ones. */
export function setWearing(
  request: ResolvedRequest,
  technology: Technology,
  on: boolean,
): ResolvedRequest {
  const { id, purchasePrice, otherCostPerMonth, salvageValue } = technology;
  const { fleet, wornFleet } = request.state;
  const worn = {
    ratePerYear: 0.2,
    otherCostPerMonth: otherCostPerMonth + rounded(purchasePrice / 400),
    salvageValue: rounded(salvageValue / 2),
  };
  const values: [string, number?][] = [
    [`technologies.${id}.worn`],
    [`wornFleet.${id}`],
    [`fleet.${id}`, countOf(fleet, id) + countOf(wornFleet, id)],
    ...Object.entries(on ? worn : {}).map(([key, value]): [string, number] => [
      `technologies.${id}.worn.${key}`,
      Number(value),
    ]),
  ];
  return values.reduce((next, [input, value]) => withValue(next, input, value), request);
}
