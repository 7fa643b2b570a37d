/** Weighted totals over simulated months. The weight makes them present values or averages. */
import type { Situation, Vector, World } from "#fleetmix/model";
import type { Decision } from "#fleetmix/policy";
import type { ById } from "#fleetmix/scenario";

/** The five add up to the cost, so `resale` is zero or negative. */
export interface Breakdown {
  purchases: number;
  resale: number;
  /** Tax and rented vehicles' fuel included. */
  fuel: number;
  otherRunning: number;
  /** Fees only. */
  rental: number;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function totalOf(breakdown: Breakdown): number {
  return sum(Object.values(breakdown));
}

/** A vector's entries by technology id, sound and worn together. */
export function byTechnology({ holdings }: World, vector: Vector): ById {
  const totals = new Map<string, number>();
  for (const [i, { id }] of holdings.entries()) totals.set(id, (totals.get(id) ?? 0) + vector[i]);
  return Object.fromEntries(totals);
}

export class Ledger {
  readonly world: World;
  /** By holding: vehicles traded, and vehicle-months held and run. */
  readonly bought: Float64Array;
  readonly sold: Float64Array;
  readonly held: Float64Array;
  readonly run: Float64Array;
  rented = 0;
  fuel = 0;
  fuelCost = 0;
  /** The sum of the months' prices, before tax. */
  prices = 0;

  constructor(world: World) {
    const vector = (): Float64Array => new Float64Array(world.holdings.length);
    this.world = world;
    this.bought = vector();
    this.sold = vector();
    this.held = vector();
    this.run = vector();
  }

  add({ fleet, demand, price }: Situation, { target, run }: Decision, weight: number): void {
    const { holdings, rentalFuel, tax } = this.world;
    let unserved = demand;
    let fuel = 0;
    for (let i = 0; i < holdings.length; i++) {
      const change = target[i] - fleet[i];
      if (change > 0) this.bought[i] += weight * change;
      else this.sold[i] -= weight * change;
      this.held[i] += weight * target[i];
      this.run[i] += weight * run[i];
      unserved -= run[i];
      fuel += holdings[i].fuel * run[i];
    }
    const rented = Math.max(0, unserved);
    fuel += rentalFuel * rented;
    this.rented += weight * rented;
    this.fuel += weight * fuel;
    this.fuelCost += weight * fuel * (price + tax);
    this.prices += weight * price;
  }

  sellAll(fleet: Vector, weight: number): void {
    for (let i = 0; i < fleet.length; i++) this.sold[i] += weight * fleet[i];
  }

  co2(): number {
    const { holdings, co2PerFuel } = this.world;
    return this.fuel * co2PerFuel + sum(holdings.map(({ otherCo2 }, i) => otherCo2 * this.run[i]));
  }

  breakdown(): Breakdown {
    const { holdings, rentalFee } = this.world;
    return {
      purchases: sum(holdings.map(({ price, worn }, i) => (worn ? 0 : price * this.bought[i]))),
      resale: sum(holdings.map(({ salvage }, i) => -salvage * this.sold[i])),
      fuel: this.fuelCost,
      otherRunning: sum(holdings.map(({ otherCost }, i) => otherCost * this.run[i])),
      rental: rentalFee * this.rented,
    };
  }

  cost(): number {
    return totalOf(this.breakdown());
  }
}
