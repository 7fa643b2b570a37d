/** One path, written out month by month. */
import { byId, Ledger, type Situation, situationOf, type World } from "#fleetmix/model";
import { type ById, type State, todayOf, yearMonth } from "#fleetmix/scenario";
import type { Future } from "./futures.ts";
import { type Decide, replay } from "./replay.ts";
import { byTechnology } from "./totals.ts";

/** Counts are of sound and worn vehicles together. */
export interface PathMonth {
  /** YYYY-MM. Present where the state has a year. */
  date?: string;
  /** 1 to 12. */
  month: number;
  /** Before tax. */
  price: number;
  /** Vehicles needed. */
  demand: number;
  /** After this month's trades. */
  fleet: ById;
  /** The part of `fleet` that is worn, where a technology has that condition. */
  worn?: ById;
  /** Vehicles bought this month. */
  bought: ById;
  /** Vehicles sold this month. */
  sold: ById;
  /** Own vehicles in use. */
  run: ById;
  /** Vehicles rented. */
  rented: number;
  /** Burned, by rented vehicles too. */
  fuel: number;
  /** Rented vehicles and the grid included. */
  co2Tonnes: number;
  /** Paid out this month, less resale. Not discounted. */
  cash: number;
  /** Present where a technology is awaited. */
  arrived?: boolean;
}

/** The calendar month `elapsed` months from today, to spread into a row. Empty without a year. */
export function dated(state: State, elapsed: number): { date?: string } {
  const today = todayOf(state);
  return today === undefined ? {} : { date: yearMonth(today + elapsed) };
}

export function recordPath(
  world: World,
  state: State,
  decide: Decide,
  future: Future,
  length: number,
): { months: PathMonth[]; end: Situation } {
  const months: PathMonth[] = [];
  const start = situationOf(world, state);
  const [end] = replay(world, decide, start, [future], length, ({ situation, book }) => {
    const ledger = new Ledger(world);
    book(ledger, 1);
    months.push({
      ...dated(state, situation.elapsed),
      month: situation.month + 1,
      price: situation.price,
      demand: situation.demand,
      fleet: byTechnology(world, ledger.held),
      ...(world.holdings.some(({ worn }) => worn) && { worn: byId(world, ledger.held, true) }),
      bought: byTechnology(world, ledger.bought),
      sold: byTechnology(world, ledger.sold),
      run: byTechnology(world, ledger.run),
      rented: ledger.rented,
      fuel: ledger.fuel,
      co2Tonnes: ledger.co2,
      cash: ledger.cost(),
      ...(world.holdings.some(({ awaited }) => awaited) && { arrived: situation.arrived }),
    });
  });
  return { months, end };
}
