/** A plan's request: as callers write it, and with every default filled in. */
import type { Scenario, ScenarioInput } from "#fleetmix/scenario";

/** One value for every year, or a list by year whose last value holds on. `null` is no limit. */
export type YearlyLimit = number | (number | null)[];

export const LIMIT_NAMES = [
  "budget",
  "zeroEmissionFleetShare",
  "zeroEmissionPurchaseShare",
  "maxZeroEmissionVehicles",
  "co2Tonnes",
] as const;
export type LimitName = (typeof LIMIT_NAMES)[number];

export interface PlanLimits extends Partial<Record<LimitName, YearlyLimit>> {
  budgetCarriesOver?: boolean;
}

/** How long a technology's vehicles stay, and what age does to their costs. */
export interface Life {
  /** The replacement cycle. */
  years: number;
  /** Its default depends on the limits: see `minAgeOf`. */
  minAge?: number;
  maxAge?: number;
  overdueCostPerMonth: number;
  upkeepRisePerYear: number;
  resaleDropPerYear: number;
  leadTimeMonths: number;
  forSale: boolean;
  zeroEmission: boolean;
}

export interface ListedVehicle {
  id?: string;
  technology: string;
  /** In years at the start. Below 0, it is on order and arrives in that many years. */
  age: number;
  count?: number;
}

export interface PlanGroup {
  id: string;
  name?: string;
  scenario: ScenarioInput;
  price?: number;
  vehicles?: ListedVehicle[];
  lives?: Record<string, Partial<Life>>;
  maxRentedShare?: number;
}

/** Further solves. Each adds the answer's field of the same name. */
export interface PlanExtras {
  limitCosts?: boolean;
  /** The level budgets to try, or `true` for a range around the plan's own spending. */
  budgets?: boolean | number[];
  outlooks?: boolean;
}

/** The body of `POST /plan`. */
export interface PlanRequest {
  start: string;
  years?: number;
  groups: PlanGroup[];
  limits?: PlanLimits;
  include?: PlanExtras;
}

export interface ResolvedGroup extends PlanGroup {
  name: string;
  scenario: Scenario;
  price: number;
  /** Ages are whole. */
  vehicles: (ListedVehicle & { count: number })[];
  /** One for each technology. */
  lives: Record<string, Life>;
}

/** Checked, with presets applied and defaults written out. It is itself a valid request. */
export interface ResolvedPlan extends PlanRequest {
  years: number;
  groups: ResolvedGroup[];
  limits: PlanLimits;
  include: PlanExtras;
}
