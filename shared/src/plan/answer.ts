/** What a plan says. Every `year` is an index into `years`. */
import type { Cash } from "#fleetmix/model";
import type { ById } from "#fleetmix/scenario";
import type { LimitName } from "./request.ts";

/** Vehicles of one technology and age. */
export interface Batch {
  technology: string;
  age: number;
  count: number;
}

export type EarlyReason =
  /** Its `maxAge` is below its cycle. */
  | "maxAge"
  /** The work is done without it, and nothing replaces it. */
  | "surplus"
  /** A zero-emission share or the CO2 cap needs its successor sooner. */
  | "emissions"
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
  early: (Batch & { reason: EarlyReason })[];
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
  cashBand: { low: number; high: number };
  /** Breakdowns and downtime. It is in `cost`, but it is not cash. */
  overdueCost: number;
  /** Vehicles held. */
  vehicles: number;
  /** Vehicles held at or past the end of their cycle. */
  overdue: number;
  averageAge: number;
  /** Of the vehicles held. */
  zeroEmissionShare: number;
  /** In vehicle-months. */
  rented: number;
  workUndone: number;
  fuel: number;
  kwh: number;
  co2Tonnes: number;
  groups: Groups;
}

export interface Schedule<Groups = Record<string, GroupYear>> {
  /** The present value of the years shown, the fifteen after them and the final sale. */
  cost: number;
  /** The part of `cost` that is overdue cost, and so not cash. */
  overdueCost: number;
  years: PlanYear<Groups>[];
}

/** `work` is in vehicle-months, `co2Tonnes` in tonnes, and the rest in vehicles. */
export interface Miss {
  limit: "work" | Exclude<LimitName, "budget">;
  year: number;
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
  obstacles: Obstacle[];
}

export interface BindingLimit {
  limit: LimitName;
  /** The years in which it holds the plan back. */
  years: number[];
  /** For each of those, what one more unit of room would save in present value, were vehicles divisible. */
  shadowPrices: number[];
}

/** A plan in brief. Sums are over the years shown. */
export interface PlanSummary {
  cost: number;
  gap: number;
  capital: number;
  totalCash: number;
  co2Tonnes: number;
  /** In the last year shown. */
  overdue: number;
  /** The limits that it misses. */
  missed: Miss["limit"][];
}

export interface OutlookPurchase<Group = string> {
  group: Group;
  technology: string;
  /** Bought in year 0 by the plan, and by the plans for low and high fuel prices. */
  planned: number;
  low: number;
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
  baseline: Schedule<Groups>;
  /** The baseline less the plan. `cash` and `co2Tonnes` are sums over the years shown. */
  saving: { cost: number; overdueCost: number; cash: number; co2Tonnes: number };
  missed: Miss[];
  /** Misses in the fifteen years after those shown. */
  missedLater: Miss[];
  /** Present when `missed` is not empty. */
  remedy?: Remedy;
  binding: BindingLimit[];
  /** For each limit: the plan without it, and by how much that plan's `cost` is lower. */
  limitCosts?: { limit: LimitName; cost: number; without: PlanSummary }[];
  budgets?: {
    /** Plans at level budgets, lowest first. */
    levels: (PlanSummary & { budget: number })[];
    /** The lowest level budget found whose last year shown has no vehicle overdue, or `null`. */
    clearsBacklog: number | null;
  };
  outlooks?: { low: PlanSummary; high: PlanSummary; purchases: OutlookPurchase<Group>[] };
}

/** A plan as JSON with no name, and no id but the technologies': what a cache may keep. */
export type SolvedPlan = Findings<number, GroupYear[]>;

export interface VehiclePlan {
  id: string;
  group: string;
  technology: string;
  /** At the start. */
  age: number;
  /** 1, but for an entry with a count: that has a line for each year and successor. */
  count: number;
  /** `null` if it stays through the years shown. */
  retireYear: number | null;
  replacedBy: string | null;
  /** Present when it goes before the end of its cycle. */
  early?: EarlyReason;
}

export interface Purchase {
  year: number;
  group: string;
  technology: string;
  count: number;
  /** "YYYY-MM": the delivery less the lead time. */
  orderBy: string;
  /** For one vehicle: its net price and its charger. */
  unitCost: number;
}

export interface PlanAnswer extends Findings<string, Record<string, GroupYear>> {
  planHash: string;
  purchases: Purchase[];
  vehicles: VehiclePlan[];
  /** When like-for-like replacement would retire each of `vehicles`. */
  baseline: Schedule & { vehicles: VehiclePlan[] };
  warnings: string[];
}
