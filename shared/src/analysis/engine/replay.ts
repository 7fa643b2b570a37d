/** Runs a strategy through futures. It is shown only the present. */
import {
  type Ledger,
  meanDemand,
  type Situation,
  step,
  termsAt,
  type World,
} from "#fleetmix/model";
import type { Decision } from "#fleetmix/policy";
import type { Future } from "./futures.ts";

export type Decide = (situation: Situation) => Decision;

/** A month of one future. It is overwritten for the next: copy what must last. */
export interface Month {
  /** The future's place in the list. */
  path: number;
  situation: Situation;
  decision: Decision;
  book(ledger: Ledger, weight: number): void;
}

/**
 * Returns each future's situation after `months`. Past the end of a future, its last price stands.
 * All futures pass through a month before any goes on, since a policy may hold only some months.
 */
export function replay(
  world: World,
  decide: Decide,
  start: Situation,
  futures: readonly Future[],
  months: number,
  visit: (month: Month) => void,
): Situation[] {
  const situations = futures.map(({ prices: { 0: price } }) => ({
    ...start,
    price,
    demand: price === start.price ? start.demand : meanDemand(world.demand, start.month, price),
    fleet: Float64Array.from(start.fleet),
  }));
  const next = new Float64Array(start.fleet.length);
  let terms = termsAt(world, 0);
  const month: Month = {
    path: 0,
    situation: start,
    decision: { target: next, run: next },
    book: (ledger, weight) => step(terms, month.situation, month.decision, ledger, weight, next),
  };
  for (let elapsed = 1; elapsed <= months; elapsed++) {
    const following = termsAt(world, elapsed);
    for (let path = 0; path < futures.length; path++) {
      const now = situations[path];
      month.path = path;
      month.situation = now;
      month.decision = decide(now);
      visit(month);
      step(terms, now, month.decision, undefined, 1, next);
      for (let i = 0; i < next.length; i++) now.fleet[i] = next[i];
      const { prices, shocks, arrival } = futures[path];
      const known = Math.min(elapsed, prices.length - 1);
      now.elapsed = elapsed;
      now.month = (now.month + 1) % 12;
      now.price = prices[known];
      now.demand =
        meanDemand(following.demand, now.month, now.price) * (shocks ? shocks[known] : 1);
      now.arrived = elapsed >= arrival;
    }
    terms = following;
  }
  return situations;
}
