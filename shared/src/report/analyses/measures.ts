/** What a sweep of a credit or a tax says about CO2. */
import {
  type Abatement,
  CREDIT,
  SOCIAL_COST_OF_CARBON,
  type Sweep,
  type SweepPoint,
  TAX,
} from "#fleetmix/analysis";
import type { Scenario } from "#fleetmix/scenario";
import { type Field, field, money, type Unit } from "../format/index.ts";
import { fuelLabel } from "./labels.ts";

export function abatementFields(scenario: Scenario, input: string): Field<SweepPoint>[] {
  const column = (key: keyof Abatement, label: string, unit: Unit): Field<SweepPoint> =>
    field(key, label, unit, ({ abatement }) => abatement?.[key] ?? null);
  const saved = [
    column("fuelSavedPerYear", `Fuel saved, ${fuelLabel(scenario)} a year`, "amount"),
    column("tonnesAvoidedPerYear", "CO2 avoided, tonnes a year", "vehicles"),
  ];
  if (input === TAX) return [...saved, column("costPerTonne", "Cost a tonne", "money")];
  if (input !== CREDIT) return [];
  return [
    ...saved,
    column("costPerTonne", "Cost a tonne, all vehicles", "money"),
    column("costPerTonneOnExtra", "Cost a tonne, extra vehicles only", "money"),
  ];
}

/** Null unless the sweep is of a credit or a tax. */
export function abatementFinding(scenario: Scenario, { input, points }: Sweep): string | null {
  if (input !== CREDIT && input !== TAX) return null;
  const name = input === CREDIT ? "The credit" : "The tax";
  const costs = points.flatMap(({ abatement }) => abatement?.costPerTonne ?? []);
  if (costs.length === 0) return `${name} avoids no CO₂ in this range`;
  const range = new Set(
    [Math.min(...costs), Math.max(...costs)].map((cost) => money(scenario, cost)),
  );
  const payer = input === CREDIT ? "the public" : "the fleet";
  return `${name} costs ${payer} ${[...range].join(" to ")} for each tonne of CO₂ avoided`;
}

export function abatementNote({ input }: Sweep): string {
  const method =
    input === CREDIT
      ? "A credit is paid on every vehicle bought, including those that would have been bought anyway. Counting only the extra ones gives a lower bound."
      : "The fleet’s extra fuel bill, over the tonnes avoided. Most of it goes to the government as revenue.";
  const harms = SOCIAL_COST_OF_CARBON.map(({ dollars, source }) => `US$${dollars}, ${source}`);
  return `${method} The harm done by a tonne has been put at ${harms.join("; ")}.`;
}
