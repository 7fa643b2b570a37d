import type { Situation, World } from "#fleetmix/model";
import type { ById, CanonicalScenario, State } from "#fleetmix/scenario";

import type { Watchers } from "#fleetmix/solver";

export interface SolveOptions extends Watchers {
  /** Technologies that are neither held nor bought. Leaving them out makes a solve far quicker. */
  without?: string[];
  /** Only this technology is ever bought. The others can still be kept, run and sold. */
  buyOnly?: string;
  /** Keep as many months as fit, not the first year alone. It saves `createPolicy` a second solve. */
  everyMonth?: boolean;
  /** A coarse grid, several times as fast and less accurate. Its answers say so. */
  draft?: boolean;
  /** Two technologies: the finest grid that fits, to tell policies apart that differ very little. */
  fine?: boolean;
}

/** A solved scenario. It answers every state without solving again, and holds no display names. */
export interface PolicyTable {
  readonly scenarioHash: string;
  readonly scenario: CanonicalScenario;
  /** The stored form. */
  readonly bytes: Uint8Array;
}

export type Move = "buy" | "keep" | "sell";

/** How a month's demand is met. */
export interface Served {
  /** Vehicles in use, by technology. */
  run: ById;
  /** Worn vehicles in use, on top of those. */
  wornRun?: ById;
  /** Vehicles rented. */
  rented: number;
}

export interface Answer {
  /** Names the policy table of this scenario. */
  scenarioHash: string;
  /** Rises with any change that alters a table's values. */
  solverVersion: number;
  /** The state that was answered, defaults filled in. */
  state: State;
  /** The best capacity, divisible. */
  target: ById;
  /** The best move in whole vehicles: positive to buy, negative to sell. */
  order: ById;
  /** The best capacity of worn vehicles, where a technology has that condition. */
  wornTarget?: ById;
  /** Worn vehicles to sell, as negative whole numbers. */
  wornOrder?: ById;
  /** Expected present value of all costs from now on. */
  expectedCost: number;
  /** The level yearly payment with that present value. */
  costPerYear: number;
  /** The solver's error, as a share of the larger of the cost's size and an empty fleet's cost. */
  errorEstimate: number;
  /** False when the iteration stopped at its cap; `errorEstimate` then covers the shortfall. */
  converged: boolean;
  /** "I" (stay put) to "IX". With more than two technologies, of the cheapest against the rest. */
  zone: string;
  /** Whether `target` buys, keeps or sells each technology. */
  moves: Record<string, Move>;
  /** How far each capacity can move, the others following, for at most 0.01% more cost. */
  nearEqual: Record<
    string,
    {
      /** The least such capacity. */
      min: number;
      /** The greatest. */
      max: number;
    }
  >;
  /** This month at the target: vehicles needed, run and rented. */
  dispatch: Served & {
    /** Vehicles needed. */
    demand: number;
  };
  /** This month once `order` is carried out: the vehicles held, run and rented. */
  afterOrder: Served & {
    /** Vehicles held, by technology. */
    fleet: ById;
    /** Worn vehicles held, on top of those. */
    wornFleet?: ById;
  };
  /** Present while a technology is awaited. */
  waiting?: {
    /** The cost if it could never arrive, less `expectedCost`. */
    optionValue: number;
    /** The best capacity if it could never arrive. */
    targetIfIgnored: ById;
    /** What moving to that capacity today would add to `expectedCost`. */
    costOfIgnoring: number;
  };
  /** What to know before acting on the answer, in whole sentences. */
  warnings: string[];
}

/** The parts of an answer that are quick to find. */
export type BriefAnswer = Pick<
  Answer,
  | "target"
  | "order"
  | "wornTarget"
  | "wornOrder"
  | "expectedCost"
  | "costPerYear"
  | "converged"
  | "waiting"
>;

/** One technology's two limits, as the other's capacity varies. */
export interface LimitCurve {
  /** The technology whose limits these are. */
  id: string;
  /** The technology whose capacity varies. Null with a single technology, which has one point. */
  otherId: string | null;
  /** By rising capacity of the other technology. */
  points: {
    /** The other technology's capacity. */
    other: number;
    /** Below this capacity, buy up to it. */
    buyUpTo: number;
    /** Above this capacity, sell down to it. Null where no fleet is too large to keep. */
    sellDownTo: number | null;
  }[];
}

export interface ControlLimits {
  /** From 1 for January to 12. */
  month: number;
  /** The fuel price, before tax. */
  price: number;
  /** One for each of the two technologies shown. */
  curves: LimitCurve[];
}

export interface LimitOptions {
  /** The two technologies to show; the rest are held at the state's fleet. Default: the cheapest. */
  ids?: [string, string];
  /** Points on each curve, evenly spaced from 0 to `upTo`. */
  points?: number;
  upTo?: number;
}

export interface Decision {
  /** Capacity after trading, and how much of it runs. Both follow `world.holdings`. */
  target: Float64Array;
  run: Float64Array;
}

/** A table's decisions, fast enough to simulate. */
export interface Policy {
  world: World;
  converged: boolean;
  /** The next decision overwrites this one. */
  decide(situation: Situation): Decision;
  /** The same, when only whole vehicles are bought and sold. */
  decideWhole(situation: Situation): Decision;
  /** Expected present value of all costs from this situation on. */
  cost(situation: Situation): number;
  /** The same, when this month's capacity is `target` and every later choice is the best. */
  costOfChoice(situation: Situation, target: ArrayLike<number>): number;
  /** The least cost when this month's capacity of one holding is fixed, and the others are free. */
  costWith(situation: Situation, holding: number, capacity: number): number;
}
