import type { Frequency, Series } from "#fleetmix/files";
import type { FuelPrice } from "#fleetmix/scenario";

/** The months to use, as YYYY-MM, both included. Left out: all. */
export interface Window {
  from?: string;
  to?: string;
}

export interface MonthValue {
  /** YYYY-MM. */
  month: string;
  value: number;
}

/** What every fit says of the values in its window. */
export interface FitSummary extends Pick<Series, "columns" | "rows" | "leftOut" | "looksLike"> {
  series: string;
  /** Values read, before they are averaged or added by month. */
  observations: number;
  /** `date` is null for twelve values with no year. */
  first: { date: string | null; value: number };
  last: { date: string | null; value: number };
  frequency: Frequency;
  /** The reader's, then the fit's. */
  warnings: string[];
}

/** A 95% interval. `null` is an end that the data do not bound. */
export interface Interval {
  low: number | null;
  high: number | null;
}

export interface FuelPriceOptions extends Window {
  /** The caller's own long-run price, in the file's unit. The reversion is fitted to it. */
  longRun?: number;
  /** The caller's own yearly speed of reversion. */
  reversion?: number;
}

export type PriceOutlook = Pick<FuelPrice, "reference" | "longRun" | "reversion" | "volatility">;

/**
 * What the history says of the long-run price: it is `pinned` down; there is an estimate but it is
 * `loose`; or prices show `no-reversion`, and the latest price stands in for it.
 */
export type LongRunEvidence = "pinned" | "loose" | "no-reversion";

export interface WindowFit extends Required<Window> {
  reversion: number;
  volatility: number;
  /** Null where the window shows no reversion. */
  longRun: number | null;
}

export interface FuelPriceFit extends FitSummary {
  /** In the file's unit, and within a scenario's ranges. `reference` is the last month's mean. */
  fuelPrice: PriceOutlook;
  /** Of the least-squares fit, whatever the caller has set. */
  intervals: { longRun: Interval; reversion: Interval; volatility: Interval };
  evidence: LongRunEvidence;
  /** The monthly means in the window. Missing months are absent. */
  months: MonthValue[];
  /** Pairs of consecutive months: what the fit rests on. */
  steps: number;
  /** The least-squares fit over these months, whatever the caller has set. */
  window: WindowFit;
  /** The same fit over other stretches of the file, to show how much the window decides. */
  otherWindows: WindowFit[];
}

export interface DemandOptions extends Window {
  /** What one vehicle carries in a month, in the file's unit. */
  loadPerVehicle?: number;
  /** Or the vehicles needed in the busiest month. */
  peakVehicles?: number;
  /**
   * Whether a month is the mean of its days or weeks, as for vehicles on the road, and not their
   * sum. Left out: as the heading suggests.
   */
  averaged?: boolean;
  /** Whether the values are meter readings or totals so far. Left out: as heading and values suggest. */
  runningTotal?: boolean;
}

export interface DemandFit extends FitSummary {
  /** January first, mean 1, with the trend removed. */
  seasonalIndex: number[];
  /** False where the months differ by no more than their scatter or their lengths explain. */
  seasonal: boolean;
  /** The scatter left over, as a relative standard deviation. Null where a year cannot show it. */
  noise: number | null;
  /** An average month of the latest year, in the file's unit. */
  level: number;
  /** Whether each month is the mean of its dates, and not their sum. */
  averaged: boolean;
  /** Whether each month is the rise of a running total. */
  runningTotal: boolean;
  /** Growth a year over the window, as a fraction. Null where it is too short to tell. */
  trendPerYear: number | null;
  /** The monthly totals, and what trend and season make of each. */
  months: (MonthValue & { fitted: number })[];
  /** A scenario's fields, given `loadPerVehicle` or `peakVehicles`. */
  demand?: { monthly: number[]; noise?: number };
}
