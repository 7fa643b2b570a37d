/** Every cost of an own vehicle that does not hang on the fuel price: one term each. */
import { type Scenario, subsidyOf, type Technology } from "#fleetmix/scenario";

/** A vehicle is bought once, and held and run by the month. */
export type Basis = "bought" | "held" | "run";

interface CostTerm {
  per: Basis;
  rate(technology: Technology, scenario: Scenario): number;
}

/** Tonnes from one vehicle run for a month, beyond its fuel's. */
export function otherCo2(technology: Technology, { co2TonnesPerKwh = 0 }: Scenario): number {
  return (technology.otherCo2TonnesPerMonth ?? 0) + (technology.kwhPerMonth ?? 0) * co2TonnesPerKwh;
}

const TERMS = {
  vehicles: { per: "bought", rate: (one) => one.purchasePrice },
  grants: { per: "bought", rate: (one, scenario) => -subsidyOf(scenario, one) },
  chargers: { per: "bought", rate: (one) => one.chargerCost ?? 0 },
  fixed: { per: "held", rate: (one) => one.fixedCostPerMonth ?? 0 },
  upkeep: { per: "run", rate: (one) => one.otherCostPerMonth },
  electricity: {
    per: "run",
    rate: (one, { electricityPrice = 0 }) => (one.kwhPerMonth ?? 0) * electricityPrice,
  },
  carbon: {
    per: "run",
    rate: (one, scenario) => otherCo2(one, scenario) * (scenario.carbonPrice ?? 0),
  },
} satisfies Record<string, CostTerm>;

/** `fuel` has its tax, and rented vehicles' fuel. `grants` and `resale` are zero or negative. */
export type CostKind = keyof typeof TERMS | "resale" | "fuel" | "rentals";

export const COST_KINDS = [...Object.keys(TERMS), "resale", "fuel", "rentals"] as CostKind[];

export interface Charge {
  kind: CostKind;
  /** The kind's place in `COST_KINDS`. */
  slot: number;
  rate: number;
}

/** What one vehicle is charged on one basis, zeros aside. */
export function chargesOf(technology: Technology, scenario: Scenario, basis: Basis): Charge[] {
  return Object.values<CostTerm>(TERMS).flatMap(({ per, rate }, slot) => {
    const amount = per === basis ? rate(technology, scenario) : 0;
    return amount === 0 ? [] : [{ kind: COST_KINDS[slot], slot, rate: amount }];
  });
}
