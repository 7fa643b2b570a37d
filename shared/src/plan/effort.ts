/** How long the search goes on when it cannot prove its aim. */
import type { Meter } from "./meter.ts";

/** The search ends as soon as its gap is proven to be this small. */
export const AIM = 0.001;
/** What the docs promise for a fleet below this size; for a larger one, they promise the aim. */
const SMALL_FLEET = { below: 500, promise: 0.003 };

/** The plan itself; two for plans to compare it with; and one for whether the limits can be met at all. */
const WORK = { best: 4e7, good: 6e6, rough: 1e6, feasible: 1e7 };
export type Effort = keyof typeof WORK;

/** Shares of that work: once the promised gap is proven, and since the last gain worth having. */
const [PAST_PROMISE, WITHOUT_GAIN] = [0.1, 0.5];

/** Says whether a search that starts now has had its `share` of the work. Gaps are shares of `size`. */
export function effortLimit(meter: Meter, share: number, vehicles: number) {
  const promise = vehicles < SMALL_FLEET.below ? SMALL_FLEET.promise : AIM;
  const from = meter.spent;
  let gain = { at: from, objective: Infinity };
  return (effort: Effort, objective: number, bound: number, size: number): boolean => {
    if (objective < gain.objective - (AIM / 2) * size) gain = { at: meter.spent, objective };
    const work = share * WORK[effort];
    const allowed = objective - bound <= promise * size ? PAST_PROMISE * work : work;
    return meter.spent - from > allowed || meter.spent - gain.at > WITHOUT_GAIN * work;
  };
}
