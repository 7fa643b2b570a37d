/** What a public measure costs for each tonne of CO2 that it avoids, against having none. */

import type { Ledger } from "#fleetmix/model";
import { worldOf } from "#fleetmix/model";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { sum } from "./engine/totals.ts";
import type { YearlyFigures } from "./engine/yearly.ts";
import { measureKind } from "./measures.ts";

/** Expected totals from today's fleet over the next ten years. Money is not discounted. */
export interface ComingYears {
  /** 120, or fewer where the horizon is shorter. */
  months: number;
  /** Rented vehicles and the grid included. */
  co2Tonnes: number;
  /** All that the fleet pays, less resale. */
  cash: number;
  /** Credits and grants received. */
  subsidies: number;
  /** Fuel tax and carbon price paid. */
  levies: number;
}

/** Over the next ten years, against no such measure. A cost a tonne is null where nothing is avoided. */
export interface Effect {
  /** In all, not a year. */
  tonnesAvoided: number;
  /** Further credits and grants paid out, other measures' included. */
  subsidiesPaid: number;
  /** Further fuel tax and carbon price raised, other measures' included. */
  leviesRaised: number;
  /** `subsidiesPaid` less `leviesRaised`: negative where the public gains. */
  publicCost: number;
  /** The fleet's further spending: negative where it gains. */
  fleetCost: number;
  /** `publicCost` over `tonnesAvoided`. */
  publicCostPerTonne: number | null;
  /** `fleetCost` over `tonnesAvoided`. */
  fleetCostPerTonne: number | null;
}

/** An average year, as `yearlyBasis` says, against no such measure. A cost is null where nothing is avoided. */
export interface Abatement {
  /** In the scenario's fuel unit. */
  fuelSavedPerYear: number;
  /** Of CO2. */
  tonnesAvoidedPerYear: number;
  /** A credit or grant: what is paid on every vehicle bought. A tax or carbon price: the fleet's extra bill for fuel and carbon. */
  costPerTonne: number | null;
  /** A credit or grant, counted only on the extra vehicles that it sells: the paper's lower bound. Null under dated changes. */
  costPerTonneOnExtra?: number | null;
}

/** A cut below this share of emissions is within the simulation's error. */
const LEAST_CUT = 2e-5;

function perTonne(cost: number, before: number, after: number): number | null {
  return before - after > LEAST_CUT * before ? cost / (before - after) : null;
}

/** From a ledger of the average year of those months. */
export function totalsOver(months: number, year: Ledger): ComingYears {
  const [years, { grants, carbon }] = [months / 12, year.cash()];
  return {
    months,
    co2Tonnes: years * year.co2,
    cash: years * year.cost(),
    subsidies: -years * grants,
    levies: years * (year.fuelTax + carbon),
  };
}

export function effectOf(none: ComingYears, some: ComingYears): Effect {
  const subsidiesPaid = some.subsidies - none.subsidies;
  const leviesRaised = some.levies - none.levies;
  const [publicCost, fleetCost] = [subsidiesPaid - leviesRaised, some.cash - none.cash];
  return {
    tonnesAvoided: none.co2Tonnes - some.co2Tonnes,
    subsidiesPaid,
    leviesRaised,
    publicCost,
    fleetCost,
    publicCostPerTonne: perTonne(publicCost, none.co2Tonnes, some.co2Tonnes),
    fleetCostPerTonne: perTonne(fleetCost, none.co2Tonnes, some.co2Tonnes),
  };
}

interface Case {
  request: ResolvedRequest;
  year: YearlyFigures;
}

/** What the measure would pay on a year's purchases, at prices that no longer change. */
function subsidyOn({ purchasesPerYear }: YearlyFigures, none: Case, some: Case): number {
  const [before, after] = [none, some].map(({ request }) => worldOf(request).holdings);
  const sound = before.filter(({ worn }) => !worn);
  return sum(
    sound.map(({ id, netPrice }, i) => (netPrice - after[i].netPrice) * purchasesPerYear[id]),
  );
}

export function abatementOf(input: string, none: Case, some: Case): Abatement {
  const more = (
    key: Exclude<keyof YearlyFigures, "purchasesPerYear" | "meanFleet" | "utilisation">,
  ): number => some.year[key] - none.year[key];
  const each = (cost: number): number | null =>
    perTonne(cost, none.year.co2TonnesPerYear, some.year.co2TonnesPerYear);
  const saved = {
    fuelSavedPerYear: -more("fuelPerYear"),
    tonnesAvoidedPerYear: -more("co2TonnesPerYear"),
  };
  if (measureKind(input) === "levy") {
    return { ...saved, costPerTonne: each(more("fuelBillPerYear") + more("carbonBillPerYear")) };
  }
  if (worldOf(some.request).changeMonths > 0) {
    return { ...saved, costPerTonne: each(more("subsidiesPerYear")), costPerTonneOnExtra: null };
  }
  const [all, anyway] = [some, none].map(({ year }) => subsidyOn(year, none, some));
  return { ...saved, costPerTonne: each(all), costPerTonneOnExtra: each(all - anyway) };
}
