/** What to expect from today: the spread of the fuel price, and the coming year under the policy. */

import { fleetVector, priceProcess, situationOf, type World } from "#fleetmix/model";
import type { PolicyTable } from "#fleetmix/policy";
import { answer, createPolicy } from "#fleetmix/policy";
import type { ResolvedRequest, Scenario, State } from "#fleetmix/scenario";
import { centralFuture, centralPrices, clampLogPrice } from "./engine/futures.ts";
import { type PathMonth, recordPath } from "./engine/months.ts";
import type { Percentiles } from "./engine/percentiles.ts";
import type { Decide } from "./engine/replay.ts";

export interface FanMonth extends Percentiles {
  /** Months from today. */
  elapsed: number;
}

/** The standard normal's 75th and 95th percentiles. */
const [Z75, Z95] = [0.6745, 1.6449];

/**
 * Percentiles of the price before tax, for today and each of the next `months`. They come from the
 * process's mean and variance, cut at its bounds, since the lattice's own would zigzag.
 */
export function priceFan(scenario: Scenario, state: State, months: number): FanMonth[] {
  const process = priceProcess(scenario.fuelPrice);
  let variance = 0;
  return centralPrices(process, state.price, months + 1).map((median, elapsed) => {
    const spread = Math.sqrt(variance);
    const at = (z: number): number =>
      spread === 0 ? median : Math.exp(clampLogPrice(process, Math.log(median) + z * spread));
    variance = (1 - process.pull) ** 2 * variance + process.step ** 2;
    return { elapsed, p5: at(-Z95), p25: at(-Z75), p50: median, p75: at(Z75), p95: at(Z95) };
  });
}

/** Up to `length` months on the central price path, with no demand shock and no arrival. */
export function centralPath(
  world: World,
  state: State,
  decide: Decide,
  length: number,
): PathMonth[] {
  const months = Math.min(length, world.horizon);
  const future = centralFuture(world, situationOf(world, state), months);
  return recordPath(world, state, decide, future, months).months;
}

/** The coming year on that path, in whole orders. The first is the answer's own. */
export function yearAhead(table: PolicyTable, request: ResolvedRequest, length = 12): PathMonth[] {
  const { world, decideWhole } = createPolicy(table);
  const { run, wornRun, ...held } = answer(table, request).afterOrder;
  const today = {
    target: fleetVector(world, held),
    run: fleetVector(world, { fleet: run, wornFleet: wornRun }),
  };
  const decide: Decide = (now) => (now.elapsed === 0 ? today : decideWhole(now));
  return centralPath(world, request.state, decide, length);
}
