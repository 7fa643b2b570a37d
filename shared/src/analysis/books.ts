/**
 * A solved strategy's cost is known twice: from the solver, and from a simulated ledger. The two are
 * reconciled only as far as their errors reach. What is left is reported, since it shows a fault.
 */
import type { Cash } from "#fleetmix/model";
import { sum } from "./engine/totals.ts";

/** The kinds of cost that the five parts which every breakdown has are made of. */
type Usual = "vehicles" | "grants" | "resale" | "fuel" | "upkeep" | "rentals";

/** Present values. A further kind of cost is present where some strategy pays it. */
export interface Breakdown extends Partial<Omit<Cash, Usual>> {
  /** After any credit and grant. */
  purchases: number;
  /** Zero or negative. */
  resale: number;
  /** Tax and rented vehicles' fuel included. */
  fuel: number;
  /** Upkeep, paid only in use. */
  otherRunning: number;
  /** Fees only. */
  rental: number;
}

/** The figures before any adjustment. */
export interface Books {
  /** The solver's cost. Null for the NPV rule, which is only ever simulated. */
  solver: number | null;
  /** The sum of the simulated ledger. */
  simulated: number;
  /** How far the solver's error estimate and the simulation's error allow the two to differ. */
  tolerance: number;
  /** `expectedCost` less the sum of `breakdown`: 0 unless they differ by more than that. */
  unexplained: number;
}

export const within = (bound: number, value: number): number =>
  Math.max(-bound, Math.min(bound, value));

/** `extra` as a share of `cost`'s size; 0 where that is 0. */
export function shareOf(extra: number, cost: number): number {
  return cost === 0 ? 0 : extra / Math.abs(cost);
}

/** Nothing beats the optimum, so a saving within the error is a tie. A larger one stands. */
export function extraOver(optimum: number, cost: number, tolerance: number): number {
  const extra = cost - optimum;
  return extra < 0 && extra >= -tolerance ? 0 : extra;
}

/** With `adjustment` spread over the parts, by size. `all` are the ledgers that it is set beside. */
export function breakdownOf(cash: Cash, all: Cash[], adjustment: number): Breakdown {
  const { vehicles, grants, resale, fuel, upkeep, rentals, ...further } = cash;
  const paid = Object.entries(further).filter(([kind]) =>
    all.some((one) => one[kind as keyof Cash]),
  );
  const usual = {
    purchases: vehicles + grants,
    resale,
    fuel,
    otherRunning: upkeep,
    rental: rentals,
  };
  const parts = [...Object.entries(usual), ...paid];
  const size = sum(parts.map(([, part]) => Math.abs(part)));
  if (size === 0) return { ...usual, ...Object.fromEntries(paid), otherRunning: adjustment };
  const adjusted = parts.map(([kind, part]) => [kind, part + (adjustment * Math.abs(part)) / size]);
  return Object.fromEntries(adjusted);
}
