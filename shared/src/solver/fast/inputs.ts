/** A scenario's terms, written into the kernel's memory in units that suit 32-bit floats. */
import { meanDemand, rentalRate } from "#fleetmix/model";
import { buyCost, holdCost, replacementUseCost, useCost } from "../bellman.ts";
import type { Year } from "../calendar.ts";
import { EmptyFleet } from "../empty-fleet.ts";
import { transitionMatrix } from "../price-grid.ts";
import type { Setup } from "../setup.ts";
import { LANES, planeCount } from "../solution.ts";
import { type Expectation, writeExpectation } from "./expectation.ts";
import { type Address, HUGE, type Machine, NODE_BYTES } from "./kernel.ts";

/** As good as infinite, yet its products still fit a float. */
const PROHIBITIVE = 1e18;
/** Vectors in the kernel's `Month`, and in each `Holding` after it. */
const MONTH_NODES = 2;
const HOLDING_NODES = 4;

/** About what one vehicle's month costs. */
function monthlyCost({ world, layers }: Setup): number {
  const price = Math.exp(world.price.reference);
  const owned = layers[0].holdings
    .map((i) => world.holdings[i])
    .map((one) => one.price / 100 + Math.abs(useCost(world, one, price)));
  const costs = [Math.abs(rentalRate(world, price)), ...owned].filter((cost) => cost > 1e-100);
  return Math.min(...costs, 1e12);
}

export class Inputs {
  readonly setup: Setup;
  /** In each layer. */
  readonly planes: number;
  readonly expectations: Expectation[];
  readonly chain: EmptyFleet;
  /** The year whose terms are written, and the sum of money that is 1 in the kernel meanwhile. */
  year: Year;
  moneyUnit = 1;
  readonly #machine: Machine;
  readonly #costUnit: number;
  /** By plane and lane. Spare lanes repeat the last price. */
  readonly #prices: number[];
  readonly #terms: Address;
  readonly #termsNodes: number;

  constructor(machine: Machine, setup: Setup) {
    const { world, prices, layers } = setup;
    const count = prices.logPrices.length;
    const matrix = transitionMatrix(world.price, prices);
    this.setup = setup;
    this.planes = planeCount(prices);
    this.expectations = Array.from({ length: this.planes }, (_, plane) =>
      writeExpectation(machine, matrix, count, plane, world.discount),
    );
    this.chain = new EmptyFleet(matrix, world.discount, layers);
    this.year = setup.years[0];
    this.#machine = machine;
    this.#costUnit = monthlyCost(setup);
    this.#prices = Array.from({ length: this.planes * LANES }, (_, p) =>
      Math.exp(prices.logPrices[Math.min(count - 1, p)]),
    );
    this.#termsNodes = MONTH_NODES + HOLDING_NODES * layers[0].holdings.length;
    this.#terms = machine.take(12 * this.planes * this.#termsNodes);
  }

  /** Every layer reads the same terms, as the later layers' holdings are the first one's first. */
  termsOf(month: number, plane: number): Address {
    return this.#terms + NODE_BYTES * this.#termsNodes * (month * this.planes + plane);
  }

  #money(amount: number): number {
    return Math.max(-PROHIBITIVE, Math.min(PROHIBITIVE, amount / this.#costUnit));
  }

  #write(month: number, p: number): void {
    const { floats, integers } = this.#machine;
    const [terms, next] = [this.year.terms[month], this.year.terms[month + 1]];
    const [price, lane] = [this.#prices[p], p % LANES];
    const demand = meanDemand(terms.demand, this.setup.startMonth + month, price) / this.year.peak;
    const rental = rentalRate(terms, price);
    let at = this.termsOf(month, (p - lane) / LANES) / 4;
    floats[at + lane] = demand;
    floats[at + LANES + lane] = this.#money(rental);
    at += LANES * MONTH_NODES;
    for (const i of this.setup.layers[0].holdings) {
      const holding = terms.holdings[i];
      floats[at + lane] = this.#money(useCost(terms, holding, price));
      floats[at + 4 + lane] = this.#money(rental - replacementUseCost(terms, holding, price));
      floats[at + 8 + lane] = holding.maxShare < 1 ? holding.maxShare * demand : HUGE;
      floats[at + 12] = this.#money(holdCost(terms, holding));
      floats[at + 13] = this.#money(buyCost(holding));
      integers[at + 14] = next.holdings[i].price > holding.price ? 1 : 0;
      at += LANES * HOLDING_NODES;
    }
  }

  enter(year: Year): void {
    this.year = year;
    this.moneyUnit = this.#costUnit * year.peak;
    for (let month = 0; month < year.months; month++) {
      for (let p = 0; p < this.#prices.length; p++) this.#write(month, p);
    }
  }
}
