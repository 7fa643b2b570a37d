/** Adding and removing technologies, and their optional parts. */

import type { ById, ResolvedRequest, Technology } from "#fleetmix/scenario";
import { countOf, displayOf, FUEL_UNITS, withTerms } from "#fleetmix/scenario";
import { changed, withScenario, withState, withTechnology } from "./spec.ts";

/** Starting figures, against the cheapest vehicle's. The page asks the user to replace them. */
export const KINDS = [
  { id: "hev", name: "Hybrid", price: 1.3, fuel: 0.75, kwhPerLitre: 0 },
  { id: "bev", name: "Electric", price: 2, fuel: 0, kwhPerLitre: 3.5 },
  { id: "other", name: "New model", price: 1.1, fuel: 0.9, kwhPerLitre: 0 },
] as const;

const rounded = (value: number): number => Number(value.toPrecision(3));

export function addTechnology(
  inputs: ResolvedRequest,
  kind: (typeof KINDS)[number],
): ResolvedRequest {
  const { technologies, rental } = inputs.scenario;
  const units = displayOf(inputs.scenario);
  const [model] = technologies.toSorted((a, b) => a.purchasePrice - b.purchasePrice);
  const fuel = model.fuelPerMonth || rental.fuelPerMonth;
  const copy = ["", "2", "3", "4"].find((end) =>
    technologies.every(({ id }) => id !== kind.id + end),
  );
  const added: Technology = {
    id: kind.id + copy,
    name: copy ? `${kind.name} (${copy})` : kind.name,
    purchasePrice: rounded(model.purchasePrice * kind.price),
    salvageValue: rounded(model.salvageValue * kind.price),
    fuelPerMonth: rounded(fuel * kind.fuel),
    otherCostPerMonth: model.otherCostPerMonth,
    ageingPerYear: model.ageingPerYear,
    wearPerYear: model.wearPerYear,
  };
  const litres = (fuel * FUEL_UNITS[units.fuelUnit].litres) / units.distancePerMonth;
  const kwhPerDistance = rounded(litres * kind.kwhPerLitre) || undefined;
  return withScenario(inputs, {
    technologies: [...technologies, withTerms(added, units, { kwhPerDistance })],
  });
}

function omit(counts: ById | undefined, id: string): ById | undefined {
  return counts && Object.fromEntries(Object.entries(counts).filter(([key]) => key !== id));
}

export function removeTechnology(inputs: ResolvedRequest, id: string): ResolvedRequest {
  const { fleet, wornFleet } = inputs.state;
  const technologies = inputs.scenario.technologies.filter((one) => one.id !== id);
  return withState(withScenario(inputs, { technologies }), {
    fleet: omit(fleet, id),
    wornFleet: omit(wornFleet, id),
  });
}

export function setAwaited(
  inputs: ResolvedRequest,
  technology: Technology,
  on: boolean,
): ResolvedRequest {
  const next = changed(technology, { arrivalChancePerMonth: on ? 0.04 : undefined });
  return withState(withTechnology(inputs, next), { arrived: undefined });
}

/** Switched off, the worn vehicles rejoin the sound ones. */
export function setWearing(
  inputs: ResolvedRequest,
  technology: Technology,
  on: boolean,
): ResolvedRequest {
  const { id, purchasePrice, otherCostPerMonth, salvageValue } = technology;
  const worn = {
    ratePerYear: 0.2,
    otherCostPerMonth: otherCostPerMonth + rounded(purchasePrice / 400),
    salvageValue: rounded(salvageValue / 2),
  };
  const { fleet, wornFleet } = inputs.state;
  return withState(withTechnology(inputs, changed(technology, { worn: on ? worn : undefined })), {
    fleet: { ...fleet, [id]: countOf(fleet, id) + countOf(wornFleet, id) },
    wornFleet: omit(wornFleet, id),
  });
}
