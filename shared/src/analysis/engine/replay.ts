/** Runs a strategy through one future, a month at a time. It is shown only the present. */

import type { World } from "#fleetmix/model";
import { decay, meanDemand, type Situation } from "#fleetmix/model";
import type { Decision } from "#fleetmix/policy";
import type { Future } from "./futures.ts";

export type Decide = (situation: Situation) => Decision;

/** Both arguments are overwritten next month: copy what must last. */
export type Visit = (situation: Situation, decision: Decision) => void;

/** Returns the situation after `months`. Past the end of the future, its last price stands. */
export function replay(
  world: World,
  decide: Decide,
  start: Situation,
  { prices, shocks, arrival }: Future,
  months: number,
  visit: Visit,
): Situation {
  const fleet = Float64Array.from(start.fleet);
  const next = new Float64Array(fleet.length);
  const now: Situation = { ...start, fleet };
  while (now.elapsed < months) {
    const decision = decide(now);
    visit(now, decision);
    decay(world, decision.target, decision.run, next);
    for (let i = 0; i < fleet.length; i++) fleet[i] = next[i];
    now.elapsed += 1;
    now.month = (now.month + 1) % 12;
    const known = Math.min(now.elapsed, prices.length - 1);
    now.price = prices[known];
    now.demand = meanDemand(world.demand, now.month, now.price) * (shocks ? shocks[known] : 1);
    now.arrived = now.elapsed >= arrival;
  }
  return now;
}
