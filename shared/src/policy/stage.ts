/** This month's decision problem at the situation's own price: one exact backup of the table. */

import {
  decay,
  dispatch,
  rentalRate,
  type Situation,
  type Terms,
  termsAt,
  type Vector,
  type World,
} from "#fleetmix/model";
import {
  buyCost,
  holdCost,
  placeInTime,
  priceWeights,
  replacementUseCost,
  type Solution,
  useCost,
} from "#fleetmix/solver";
import { Curvature } from "./curvature.ts";
import { Surface } from "./surface.ts";

export class Stage {
  readonly world: World;
  readonly solution: Solution;
  readonly future: Surface;
  /** Those in force in the month entered. */
  terms: Terms;
  /** The size of fleet that matters, for steps and tolerances, and the table's even step. */
  scale = 1;
  cell = 1;
  /** By holding: what buying one loses, the most that can run, and the table's largest capacity. */
  readonly buy: Float64Array;
  readonly limit: Float64Array;
  readonly top: Float64Array;
  readonly fleet: Float64Array;
  /** Of the choice last costed: what runs, and what is left next month. */
  readonly run: Float64Array;
  readonly next: Float64Array;
  demand = 0;
  slab = 0;
  /** Whether to find kinks between the table's nodes, at several times the work. */
  precise = false;
  /** Added to the cost of each choice, while a draft is being corrected. */
  adjust: ((choice: Vector) => number) | undefined;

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
    this.terms = world;
    this.buy = vector().fill(Infinity);
    this.limit = vector();
    this.top = vector();
    this.#hold = vector();
    this.fleet = vector();
    this.run = vector();
    this.next = vector();
    this.#use = vector();
    this.#rates = vector();
    this.#otherRun = vector();
  }

  /** Whether the table keeps the situation's month. */
  covers(situation: Situation): boolean {
    const slab = this.#slabOf(situation);
    return slab >= 0 && slab < this.solution.months;
  }

  #slabOf(situation: Situation): number {
    const { startMonth, firstMonth } = this.solution;
    return placeInTime(this.world, startMonth, situation) - firstMonth;
  }

  /** Whether holding a spare vehicle costs anything, so that it may be better sold. */
  sells(i: number): boolean {
    return this.#hold[i] > 0;
  }

  enter(situation: Situation, precise = false): this {
    const { price, demand } = situation;
    const { solution, future } = this;
    const terms = termsAt(this.world, situation.elapsed);
    this.precise = precise;
    this.terms = terms;
    this.slab = this.#slabOf(situation);
    future.select(this.slab, priceWeights(solution.prices, Math.log(price)));
    this.scale = future.peak;
    this.cell = future.axes[0]?.[1] ?? future.peak;
    for (let i = 0; i < this.fleet.length; i++) this.fleet[i] = situation.fleet[i];
    this.demand = demand;
    this.#rental = rentalRate(terms, price);
    for (let a = 0; a < solution.holdings.length; a++) {
      const i = solution.holdings[a];
      const holding = terms.holdings[i];
      this.buy[i] = buyCost(holding);
      this.limit[i] = holding.maxShare < 1 ? holding.maxShare * demand : Infinity;
      this.top[i] = future.axes[a][future.axes[a].length - 1];
      this.#hold[i] = holdCost(terms, holding);
      this.#use[i] = useCost(terms, holding, price);
      this.#rates[i] = replacementUseCost(terms, holding, price);
    }
    this.#rank(this.#usualOrder);
    const order = this.#usualOrder;
    this.#orderIsCertain =
      order.length === solution.holdings.length &&
      order.every((i, rank) => {
        const clear = rank === 0 || this.#rates[order[rank - 1]] <= this.#use[i];
        return clear && !terms.holdings[i].worn;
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
    let cost = this.#rental * dispatch(order, this.demand, choice, run, this.terms);
    for (let i = 0; i < run.length; i++) cost += this.#hold[i] * choice[i] + this.#use[i] * run[i];
    decay(this.terms, choice, run, this.next);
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
    else decay(this.terms, choice, this.run, this.next);
    return Math.min(usual, other);
  }

  /** The cost of moving to `choice` and holding it, with today's fleet counted at resale value. */
  cost(choice: Vector): number {
    let cost = this.holding(choice) + (this.adjust?.(choice) ?? 0);
    if (this.precise) cost -= this.#curvature.depthAt(this.next);
    for (let i = 0; i < choice.length; i++) {
      if (choice[i] > this.fleet[i]) cost += this.buy[i] * (choice[i] - this.fleet[i]);
    }
    return cost;
  }
}
