/** This month's decision problem at the situation's own price: one exact backup of the table. */

import type { World } from "#fleetmix/model";
import { decay, dispatch, rentalRate, type Situation, type Vector } from "#fleetmix/model";
import type { Solution } from "#fleetmix/solver";
import {
  buyCost,
  holdCost,
  likelyPeak,
  priceWeights,
  replacementUseCost,
  useCost,
} from "#fleetmix/solver";
import { Curvature } from "./curvature.ts";
import { Surface } from "./surface.ts";

export class Stage {
  readonly world: World;
  readonly solution: Solution;
  readonly future: Surface;
  /** The size of fleet that matters, for steps and tolerances. */
  readonly scale: number;
  /** By holding. */
  readonly buy: Float64Array;
  readonly fleet: Float64Array;
  /** Of the choice last costed: what runs, and what is left next month. */
  readonly run: Float64Array;
  readonly next: Float64Array;
  demand = 0;
  slab = 0;
  /** Whether to find kinks between the table's nodes, at several times the work. */
  precise = false;

  readonly #curvature: Curvature;
  readonly #hold: Float64Array;
  readonly #use: Float64Array;
  readonly #rates: Float64Array;
  readonly #otherRun: Float64Array;
  readonly #usualOrder: number[] = [];
  readonly #otherOrder: number[] = [];
  #rental = 0;
  #orderIsCertain = true;

  constructor(world: World, solution: Solution) {
    const vector = (): Float64Array => new Float64Array(world.holdings.length);
    this.world = world;
    this.solution = solution;
    this.future = new Surface(solution, world.holdings.length);
    this.#curvature = new Curvature(this.future, solution);
    this.scale = likelyPeak(world);
    this.buy = Float64Array.from(world.holdings, buyCost);
    this.#hold = Float64Array.from(world.holdings, (holding) => holdCost(world, holding));
    this.fleet = vector();
    this.run = vector();
    this.next = vector();
    this.#use = vector();
    this.#rates = vector();
    this.#otherRun = vector();
  }

  enter({ month, elapsed, price, demand, fleet }: Situation, precise = false): this {
    this.precise = precise;
    const { world, solution } = this;
    this.slab = world.horizon < Infinity ? elapsed : month % 12;
    if (this.slab >= solution.months) {
      throw new RangeError(`The table holds ${solution.months} months: solve with everyMonth.`);
    }
    this.future.select(this.slab, priceWeights(solution.prices, Math.log(price)));
    this.fleet.set(fleet);
    this.demand = demand;
    this.#rental = rentalRate(world, price);
    for (const i of solution.holdings) {
      this.#use[i] = useCost(world, world.holdings[i], price);
      this.#rates[i] = replacementUseCost(world, world.holdings[i], price);
    }
    this.#rank(this.#usualOrder);
    const order = this.#usualOrder;
    this.#orderIsCertain =
      order.length === solution.holdings.length &&
      order.every((i, rank) => {
        const clear = rank === 0 || this.#rates[order[rank - 1]] <= this.#use[i];
        return clear && !world.holdings[i].worn;
      });
    return this;
  }

  /** Fills `order` with the holdings whose rate beats renting, cheapest first. */
  #rank(order: number[]): void {
    const rates = this.#rates;
    let count = 0;
    for (const i of this.solution.holdings) {
      if (rates[i] > this.#rental) continue;
      let place = count++;
      for (; place > 0 && rates[order[place - 1]] >= rates[i]; place--)
        order[place] = order[place - 1];
      order[place] = i;
    }
    if (order.length !== count) order.length = count;
  }

  #operate(choice: Vector, order: number[], run: Float64Array): number {
    let cost = this.#rental * dispatch(order, this.demand, choice, run);
    for (let i = 0; i < run.length; i++) cost += this.#hold[i] * choice[i] + this.#use[i] * run[i];
    decay(this.world, choice, run, this.next);
    return cost + this.future.at(this.next);
  }

  /** Ranks the holdings again, with wear at what the table says that capacity is worth. */
  #rankByWorth(): boolean {
    const { future } = this;
    future.measureSlopes();
    for (const i of this.solution.holdings) {
      const { wear, wornRate, wearsInto } = this.world.holdings[i];
      const gained = wearsInto < 0 ? 0 : wornRate * future.slopes[wearsInto];
      this.#rates[i] = this.#use[i] - (wear + wornRate) * future.slopes[i] + gained;
    }
    const [usual, other] = [this.#usualOrder, this.#otherOrder];
    this.#rank(other);
    let differs = other.length !== usual.length;
    for (let rank = 0; rank < other.length; rank++) differs ||= other[rank] !== usual[rank];
    return differs;
  }

  /** H: the cost from here on of holding `choice`, dispatched in the best order. */
  holding(choice: Vector): number {
    const usual = this.#operate(choice, this.#usualOrder, this.run);
    if (this.#orderIsCertain || !this.#rankByWorth()) return usual;
    const other = this.#operate(choice, this.#otherOrder, this.#otherRun);
    if (other < usual) this.run.set(this.#otherRun);
    else decay(this.world, choice, this.run, this.next);
    return Math.min(usual, other);
  }

  /** The cost of moving to `choice` and holding it, with today's fleet counted at resale value. */
  cost(choice: Vector): number {
    let cost = this.holding(choice);
    if (this.precise) cost -= this.#curvature.at(this.next);
    for (let i = 0; i < choice.length; i++) {
      if (choice[i] > this.fleet[i]) cost += this.buy[i] * (choice[i] - this.fleet[i]);
    }
    return cost;
  }
}
