/** Weighted totals over months. The weight makes them present values or averages. */
import { type Charge, COST_KINDS, type CostKind } from "./costs.ts";
import type { Holding, Terms } from "./terms.ts";

export type Cash = Record<CostKind, number>;

const [RESALE, FUEL, RENTALS, CARBON] = (["resale", "fuel", "rentals", "carbon"] as const).map(
  (kind) => COST_KINDS.indexOf(kind),
);

export class Ledger {
  /** By holding: vehicles traded, and vehicle-months held and run. */
  readonly bought: Float64Array;
  readonly sold: Float64Array;
  readonly held: Float64Array;
  readonly run: Float64Array;
  rented = 0;
  fuel = 0;
  kwh = 0;
  co2 = 0;
  /** The part of the cash for fuel that is `fuelPrice.tax`. */
  fuelTax = 0;
  /** The sum of the months' fuel prices, before tax. */
  prices = 0;
  readonly #cash = new Float64Array(COST_KINDS.length);

  constructor({ holdings }: Pick<Terms, "holdings">) {
    const vector = (): Float64Array => new Float64Array(holdings.length);
    this.bought = vector();
    this.sold = vector();
    this.held = vector();
    this.run = vector();
  }

  #charge(charges: Charge[], count: number): void {
    for (let i = 0; i < charges.length; i++) this.#cash[charges[i].slot] += charges[i].rate * count;
  }

  #burn(terms: Terms, price: number, fuel: number): void {
    const tax = terms.tax - terms.carbonTax;
    this.fuel += fuel;
    this.fuelTax += fuel * tax;
    this.co2 += fuel * terms.co2PerFuel;
    this.#cash[FUEL] += fuel * (price + tax);
    this.#cash[CARBON] += fuel * terms.carbonTax;
  }

  buy({ holdings }: Terms, i: number, count: number): void {
    this.bought[i] += count;
    this.#charge(holdings[i].charges.bought, count);
  }

  /** At the holding's resale value, unless `each` gives another. */
  sell({ holdings }: Terms, i: number, count: number, each = holdings[i].salvage): void {
    this.sold[i] += count;
    this.#cash[RESALE] -= each * count;
  }

  /** Books a month in which `held` vehicles of one holding were kept, and `run` of them used. */
  use(terms: Terms, price: number, i: number, held: number, run: number): void {
    const holding: Holding = terms.holdings[i];
    this.held[i] += held;
    this.run[i] += run;
    this.#charge(holding.charges.held, held);
    this.#charge(holding.charges.run, run);
    this.#burn(terms, price, holding.fuel * run);
    this.kwh += holding.kwh * run;
    this.co2 += holding.otherCo2 * run;
  }

  rent(terms: Terms, price: number, count: number): void {
    this.rented += count;
    this.#cash[RENTALS] += terms.rentalFee * count;
    this.#burn(terms, price, terms.rentalFuel * count);
  }

  /** By kind. They add up to the cost. */
  cash(): Cash {
    return Object.fromEntries(COST_KINDS.map((kind, slot) => [kind, this.#cash[slot]])) as Cash;
  }

  cost(): number {
    return this.#cash.reduce((sum, amount) => sum + amount, 0);
  }
}
