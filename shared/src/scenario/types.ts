import type * as fields from "./fields.ts";

type Optional<Rows> = { [K in keyof Rows]: Rows[K] extends { default: unknown } ? K : never };

/** A number for each row, optional where the row has a default. */
type Values<Rows> = Record<Exclude<keyof Rows, Optional<Rows>[keyof Rows]>, number> &
  Partial<Record<Optional<Rows>[keyof Rows], number>>;

/** A second, worse condition that use moves a technology's vehicles into. It cannot be bought. */
export interface WornCondition extends Values<typeof fields.WORN_FIELDS> {}

export interface Technology extends Values<typeof fields.TECHNOLOGY_FIELDS> {
  id: string;
  name: string;
  worn?: WornCondition;
  display?: Values<typeof fields.TECHNOLOGY_DISPLAY_FIELDS>;
}

export interface Demand extends Values<typeof fields.DEMAND_FIELDS> {
  /** Vehicles needed at the reference price, January first. */
  monthly: number[];
}

export interface FuelPrice extends Values<typeof fields.FUEL_PRICE_FIELDS> {}

export interface Rental extends Values<typeof fields.RENTAL_FIELDS> {}

/** How to label a scenario's numbers. The solver and the hash ignore it. */
export interface Display extends Values<typeof fields.DISPLAY_FIELDS> {
  currency?: string;
  distanceUnit?: "mile" | "km";
  fuelUnit?: "us-gallon" | "imperial-gallon" | "litre";
  economyUnit?: "mpg-us" | "mpg-imperial" | "l-per-100km";
}

/** `field` has `value` from the month `at` on. With `from`, it moves there in a straight line. */
export interface Change {
  /** A query name, such as `technologies.bev.grant`. */
  field: string;
  value: number;
  /** "YYYY-MM". */
  at: string;
  from?: string;
}

/** What a policy table is solved for. */
export interface Scenario extends Values<typeof fields.SCENARIO_FIELDS> {
  technologies: Technology[];
  demand: Demand;
  fuelPrice: FuelPrice;
  rental: Rental;
  changes?: Change[];
  display?: Display;
}

/** A number for each technology id. */
export type ById = Record<string, number>;

/** Where the fleet stands today. */
export interface State extends Values<typeof fields.STATE_FIELDS> {
  fleet: ById;
  wornFleet?: ById;
  /** Whether the awaited technology is on sale. */
  arrived?: boolean;
}

/** A request with its preset applied, its defaults filled in and every rule checked. */
export interface ResolvedRequest {
  scenario: Scenario;
  state: State;
}

/** Fields to lay over a preset; `null` removes an optional one. */
export type Overrides<T> = { [K in keyof T]?: T[K] | (undefined extends T[K] ? null : never) };

export interface ScenarioInput
  extends Overrides<Omit<Scenario, "technologies" | "demand" | "fuelPrice" | "rental">> {
  preset?: string;
  technologies?: (Omit<Technology, "name"> & { name?: string })[];
  demand?: Overrides<Demand>;
  fuelPrice?: Overrides<FuelPrice>;
  rental?: Overrides<Scenario["rental"]>;
}

/** The body of `POST /policy`. */
export interface PolicyRequest {
  scenario?: ScenarioInput;
  state?: Partial<State>;
}

export interface Preset extends ResolvedRequest {
  /** For `scenario.preset`. */
  id: string;
  /** For a menu. */
  name: string;
  /** The fleet, in a sentence. */
  description: string;
  /** Kept for the links and programs that name it, and left out of menus. */
  retired?: boolean;
  /** True when the figures are typical ones, not a real fleet's. */
  illustrative: boolean;
  /** What a reader should know before trusting the answer. */
  notes: string[];
  /** Where each kind of figure comes from, or that it is an assumption. */
  sources: { covers: string; source: string }[];
}
