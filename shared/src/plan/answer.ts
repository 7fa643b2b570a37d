/** What a plan says. Every `year` is an index into `years`. */
import type { Cash } from "#fleetmix/model";
import type { ById } from "#fleetmix/scenario";
import type { LimitName } from "./request.ts";

/** Vehicles of one technology and age. */
export interface Batch {
  /** Its id. */
  technology: string;
  /** In that year. */
  age: number;
  /** Whole vehicles. */
  count: number;
}

export type EarlyReason =
  /** Its `maxAge` is below its cycle. */
  | "maxAge"
  /** The work is done without it, and nothing replaces it. */
  | "surplus"
  /** The fleet's zero-emission share or the CO2 cap needs its successor sooner. */
  | "emissions"
  /** Its zero-emission successor makes up the share of purchases, so that others can be bought. */
  | "purchaseShare"
  /** Its successor's net price is higher by the end of its cycle. */
  | "price"
  /** This year's budget has room that the year it falls due does not. */
  | "budget"
  /** Its successor runs more cheaply. */
  | "running"
  /** Its resale value now and the upkeep that it avoids outweigh buying sooner. */
  | "resale";

export interface GroupYear {
  /** Bought and delivered this year, by technology id. */
  buy: ById;
  /** Ordered and paid for before the start, and delivered this year. */
  arrive: ById;
  /** Held through the year. */
  fleet: ById;
  /** Oldest first. */
  retire: Batch[];
  /** Those of `retire` that go before the end of their cycle, and why. */
  early: (Batch & {
    /** Why it goes early. */
    reason: EarlyReason;
  })[];
}

/** Nothing here is discounted. */
export interface PlanYear<Groups = Record<string, GroupYear>> {
  /** Its first month, "YYYY-MM". */
  start: string;
  /** What the budget counts: vehicles and chargers, less grants. */
  capital: number;
  /** Money out by kind, so `grants` and `resale` are 0 or negative. */
  cash: Cash;
  /** The sum of `cash`. */
  totalCash: number;
  /** The 10th and 90th percentiles of `totalCash` as the fuel price varies, with the same vehicles run. */
  cashBand: {
    /** With cheap fuel. */
    low: number;
    /** With dear fuel. */
    high: number;
  };
  /** Breakdowns and downtime. It is in `cost`, but it is not cash. */
  overdueCost: number;
  /** Vehicles held. */
  vehicles: number;
  /** Vehicles held at or past the end of their cycle. */
  overdue: number;
  /** Of the vehicles held, in years. */
  averageAge: number;
  /** Of the vehicles held. */
  zeroEmissionShare: number;
  /** In vehicle-months. */
  rented: number;
  /** In vehicle-months. */
  workUndone: number;
  /** Burnt by own and rented vehicles, in the scenarios' fuel unit. */
  fuel: number;
  /** Electricity used. */
  kwh: number;
  /** All CO2, rentals and electricity included. */
  co2Tonnes: number;
  /** What each group buys, holds and retires. */
  groups: Groups;
}

export interface Schedule<Groups = Record<string, GroupYear>> {
  /** The present value of the years shown, the fifteen after them and the final sale. */
  cost: number;
  /** The part of `cost` that is overdue cost, and so not cash. */
  overdueCost: number;
  /** The years shown. */
  years: PlanYear<Groups>[];
}

export interface Miss {
  /** Its name in `limits`, or `work` for work left undone. */
  limit: "work" | Exclude<LimitName, "budget">;
  /** An index into `years`. */
  year: number;
  /** `work` is in vehicle-months, `co2Tonnes` in tonnes, and the rest in vehicles. */
  by: number;
}

/** Why no budget would meet a limit. */
export type Obstacle =
  /** Nothing that would help can be delivered in time. */
  | "leadTime"
  /** The depot's power allows too few zero-emission vehicles. */
  | "depotPower"
  /** Too many vehicles are younger than their `minAge`. */
  | "minAge"
  /** No mix of the technologies on sale can do it. */
  | "technology";

export interface Remedy {
  /** The lowest level budget found that meets every limit in the years shown, or `null`. */
  budget: number | null;
  /** What is still missed with no limit on the budget. */
  stillMissed: Miss[];
  /** Why no budget would do. */
  obstacles: Obstacle[];
}

export interface BindingLimit {
  /** Its name in `limits`. */
  limit: LimitName;
  /** The years in which it holds the plan back. */
  years: number[];
  /** For each of those, what one more unit of room would save in present value, were vehicles divisible. */
  shadowPrices: number[];
}

/** A plan in brief. */
export interface PlanSummary {
  /** As the plan's own `cost`. */
  cost: number;
  /** As the plan's own `gap`. */
  gap: number;
  /** Spent on purchases in the years shown. */
  capital: number;
  /** All cash in the years shown. */
  totalCash: number;
  /** In the years shown. */
  co2Tonnes: number;
  /** In the last year shown. */
  overdue: number;
  /** The limits that it misses. */
  missed: Miss["limit"][];
}

export interface OutlookPurchase<Group = string> {
  /** Its id. */
  group: Group;
  /** Its id. */
  technology: string;
  /** Its first possible delivery, which is what year 0 orders. */
  year: number;
  /** Bought in that year by the plan. */
  planned: number;
  /** Bought then if every month's fuel price is at its 10th percentile. */
  low: number;
  /** And if it is at its 90th. */
  high: number;
  /** The least of the three. */
  firm: number;
}

/** `Group` names a group: by id in an answer, and by position in a `SolvedPlan`. */
export interface Findings<Group, Groups> extends Schedule<Groups> {
  /** Proven: no plan that misses as little costs less than `cost` by more than this share of it. */
  gap: number;
  /** Whether the bound on work ended the search. */
  cutShort: boolean;
  /** Like-for-like replacement at the end of each cycle. It keeps no limit. */
  baseline: Schedule<Groups>;
  /** The baseline less the plan. */
  saving: {
    /** In present value, overdue cost included. */
    cost: number;
    /** The part of that which is not cash. */
    overdueCost: number;
    /** Over the years shown, not discounted. */
    cash: number;
    /** Over the years shown. */
    co2Tonnes: number;
  };
  /** Each limit that is missed in a year shown; empty when all are met. */
  missed: Miss[];
  /** Misses in the fifteen years after those shown. */
  missedLater: Miss[];
  /** Present when `missed` is not empty. */
  remedy?: Remedy;
  /** The limits that hold the plan back. */
  binding: BindingLimit[];
  /** With `include.limitCosts`: one for each limit. */
  limitCosts?: {
    /** Its name in `limits`. */
    limit: LimitName;
    /** By how much the plan without it costs less. */
    cost: number;
    /** That plan. */
    without: PlanSummary;
  }[];
  /** With `include.budgets`. */
  budgets?: {
    /** Plans at level budgets, lowest first. */
    levels: (PlanSummary & {
      /** For each year. */
      budget: number;
    })[];
    /** The lowest level budget found whose last year shown has no vehicle overdue, or `null`. */
    clearsBacklog: number | null;
  };
  /** With `include.outlooks`. */
  outlooks?: {
    /** The plan for cheap fuel. */
    low: PlanSummary;
    /** The plan for dear fuel. */
    high: PlanSummary;
    /** Year 0's orders in all three plans. */
    purchases: OutlookPurchase<Group>[];
  };
}

/** A plan as JSON with no name, and no id but the technologies': what a cache may keep. */
export type SolvedPlan = Findings<number, GroupYear[]>;

export interface VehiclePlan {
  /** As listed. */
  id: string;
  /** Its group's id. */
  group: string;
  /** Its technology's id. */
  technology: string;
  /** At the start. */
  age: number;
  /** 1, but for an entry with a count: that has a line for each year and successor. */
  count: number;
  /** `null` if it stays through the years shown. */
  retireYear: number | null;
  /** A technology's id, or `null` if nothing delivered that year takes its place. */
  replacedBy: string | null;
  /** Present when it goes before the end of its cycle. */
  early?: EarlyReason;
}

export interface Purchase {
  /** Of delivery and payment: an index into `years`. */
  year: number;
  /** Its id. */
  group: string;
  /** Its id. */
  technology: string;
  /** Whole vehicles. */
  count: number;
  /** "YYYY-MM": the delivery less the lead time, or the start if that is later. */
  orderBy: string;
  /** For one vehicle: its net price and its charger. */
  unitCost: number;
}

export interface PlanAnswer extends Findings<string, Record<string, GroupYear>> {
  /** Names the request's numbers. Ids and names of groups and vehicles are no part of it. */
  planHash: string;
  /** Every purchase in the years shown. */
  purchases: Purchase[];
  /** For each listed vehicle that has an `id`. */
  vehicles: VehiclePlan[];
  /** Like-for-like replacement at the end of each cycle. It keeps no limit. */
  baseline: Schedule & {
    /** When it would retire each of `vehicles`. */
    vehicles: VehiclePlan[];
  };
  /** What a reader should know. */
  warnings: string[];
}
