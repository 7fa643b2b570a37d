/** What a public measure costs for each tonne of CO2 that it avoids, against having none. */
import type { Ledger } from "#fleetmix/model";
import { netPrice, type Scenario } from "#fleetmix/scenario";
import { sum } from "./engine/totals.ts";
import type { YearlyFigures } from "./engine/yearly.ts";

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

/** `costs` are the measure's, a year. */
export function abatementOf(
  none: YearlyFigures,
  some: YearlyFigures,
  costs: { all: number; onExtra?: number | null },
): Abatement {
  const { all, onExtra } = costs;
  const each = (cost: number): number | null =>
    perTonne(cost, none.co2TonnesPerYear, some.co2TonnesPerYear);
  return {
    fuelSavedPerYear: none.fuelPerYear - some.fuelPerYear,
    tonnesAvoidedPerYear: none.co2TonnesPerYear - some.co2TonnesPerYear,
    costPerTonne: each(all),
    ...(onExtra !== undefined && { costPerTonneOnExtra: onExtra === null ? null : each(onExtra) }),
  };
}

/** What one scenario's lower net prices are worth on a year's purchases. */
export function subsidyOn(
  { purchasesPerYear }: YearlyFigures,
  none: Scenario,
  some: Scenario,
): number {
  const amounts = none.technologies.map((one, i) => {
    const lower = netPrice(none, one) - netPrice(some, some.technologies[i]);
    return lower * purchasesPerYear[one.id];
  });
  // Sorted, so that the order of the technologies leaves no trace in the last digit.
  return sum(amounts.sort((a, b) => a - b));
}
