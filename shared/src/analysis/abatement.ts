/** What a purchase credit or a fuel tax costs for each tonne of CO2 that it avoids. */
import { createWorld } from "#fleetmix/model";
import type { Scenario } from "#fleetmix/scenario";
import { netPrice } from "#fleetmix/scenario";
import { sum } from "./engine/ledger.ts";
import type { YearlyFigures } from "./engine/yearly.ts";
import { CREDIT, TAX } from "./strategy-ids.ts";

/** Estimates of the damage that a tonne of CO2 does, in US dollars. */
export const SOCIAL_COST_OF_CARBON = [
  { id: "tol-median", dollars: 14, source: "Tol (2005), median of published estimates" },
  { id: "tol-mean", dollars: 93, source: "Tol (2005), mean of published estimates" },
  { id: "epa", dollars: 215, source: "US EPA (2023), for 2026 at a 2% rate, in 2020 dollars" },
] as const;

/** A year's figures against no credit, or no tax. A cost is null where nothing is avoided. */
export interface Abatement {
  fuelSavedPerYear: number;
  tonnesAvoidedPerYear: number;
  /** A credit: what is paid on every vehicle bought. A tax: the fleet's extra fuel bill. */
  costPerTonne: number | null;
  /** A credit, counted only on the extra vehicles that it sells: the paper's lower bound. */
  costPerTonneOnExtra?: number | null;
}

/** A cut below this share of emissions is within the simulation's error. */
const LEAST_CUT = 2e-5;

/**
 * What a credit or a tax avoids is a difference of under 1% between two long-run averages, and a
 * policy's choices settle on its grid's nodes. So it takes the finer grid, where there is one.
 */
export function needsFineGrid(scenario: Scenario, input: string): boolean {
  const { holdings, horizon } = createWorld(scenario);
  return (input === CREDIT || input === TAX) && holdings.length === 2 && horizon === Infinity;
}

export function abatementOf(
  scenario: Scenario,
  input: string,
  baseline: YearlyFigures,
  point: YearlyFigures & { value: number },
): Abatement | undefined {
  if (point.value === 0 || (input !== CREDIT && input !== TAX)) return undefined;
  const tonnes = baseline.co2TonnesPerYear - point.co2TonnesPerYear;
  const perTonne = (cost: number): number | null =>
    tonnes > LEAST_CUT * baseline.co2TonnesPerYear ? cost / tonnes : null;
  const saved = {
    fuelSavedPerYear: baseline.fuelPerYear - point.fuelPerYear,
    tonnesAvoidedPerYear: tonnes,
  };
  if (input === TAX) {
    return { ...saved, costPerTonne: perTonne(point.fuelBillPerYear - baseline.fuelBillPerYear) };
  }
  const credited = { ...scenario, purchaseCredit: point.value };
  const paidOn = ({ purchasesPerYear }: YearlyFigures): number =>
    sum(
      scenario.technologies
        .map((one) => (one.purchasePrice - netPrice(credited, one)) * purchasesPerYear[one.id])
        .sort((a, b) => a - b),
    );
  return {
    ...saved,
    costPerTonne: perTonne(paidOn(point)),
    costPerTonneOnExtra: perTonne(paidOn(point) - paidOn(baseline)),
  };
}
