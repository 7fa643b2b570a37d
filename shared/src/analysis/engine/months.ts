/** One path, written out month by month. */
import type { Situation } from "#fleetmix/model";
import { byId, type World } from "#fleetmix/model";
import type { ById } from "#fleetmix/scenario";
import type { Future } from "./futures.ts";
import { byTechnology, Ledger } from "./ledger.ts";
import { type Decide, replay } from "./replay.ts";

/** Counts are of sound and worn vehicles together. */
export interface PathMonth {
  /** 1 to 12. */
  month: number;
  /** Before tax. */
  price: number;
  demand: number;
  /** After this month's trades. */
  fleet: ById;
  /** The part of `fleet` that is worn, where a technology has that condition. */
  worn?: ById;
  bought: ById;
  sold: ById;
  run: ById;
  rented: number;
  fuel: number;
  co2Tonnes: number;
  /** Paid out this month, less resale. Not discounted. */
  cash: number;
  /** Present where a technology is awaited. */
  arrived?: boolean;
}

export function recordPath(
  world: World,
  decide: Decide,
  start: Situation,
  future: Future,
  length: number,
): { months: PathMonth[]; end: Situation } {
  const months: PathMonth[] = [];
  const end = replay(world, decide, start, future, length, (situation, decision) => {
    const ledger = new Ledger(world);
    ledger.add(situation, decision, 1);
    months.push({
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
      co2Tonnes: ledger.co2(),
      cash: ledger.cost(),
      ...(world.holdings.some(({ awaited }) => awaited) && { arrived: situation.arrived }),
    });
  });
  return { months, end };
}
