/** The coming years under one strategy: a sample path, and percentile bands over many. */

import { Ledger, salvageOf, situationOf, termsAt, worldOf } from "#fleetmix/model";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { type AnalysisContext, during, type Provenance, provenance, rounded } from "./context.ts";
import { defineWhole } from "./define.ts";
import { type Bands, bandRecorder } from "./engine/bands.ts";
import { centralFuture, drawFutures, type Future, seededRandom } from "./engine/futures.ts";
import { type PathMonth, recordPath } from "./engine/months.ts";
import { effortFor, futuresFromToday, presentCost, presentMonths } from "./engine/present-cost.ts";
import { replay } from "./engine/replay.ts";
import { sum } from "./engine/totals.ts";
import { type SimulateOptions, simulateOptionsSchema } from "./options.ts";
import { outcomeOf } from "./outcome.ts";
import { strategyFor } from "./strategies.ts";
import { checkStrategy, NPV_RULE } from "./strategy-ids.ts";
import { strategyWork } from "./work.ts";

export interface SimulatedCost {
  /** The mean present value of all costs, and its 95% interval. */
  mean: number;
  /** The interval's lower end. */
  low: number;
  /** Its upper end. */
  high: number;
  /** The solver's `expectedCost`. Null for the NPV rule, which is only ever simulated. */
  solver: number | null;
  /** The part of `mean` that falls after the simulated years. */
  beyond: number;
}

export interface Simulation extends Provenance, Bands {
  /** The id of the strategy that was followed. */
  strategy: string;
  /** The same seed gives the same result. */
  seed: number;
  /** The number of futures. */
  paths: number;
  /** One future, month by month. A seed gives the same future under every strategy. */
  sample: PathMonth[];
  /** The simulated cost, beside the solver's. */
  cost: SimulatedCost;
  /** False when the solver stopped at its cap. */
  converged: boolean;
}

/** Futures are balanced within a group, so the interval comes from the spread between groups. */
const GROUPS = 10;
/** Student's t at 97.5%, for nine degrees of freedom. */
const T_95 = 2.262;

function interval(means: number[]): Pick<SimulatedCost, "mean" | "low" | "high"> {
  const mean = sum(means) / GROUPS;
  const variance = sum(means.map((one) => (one - mean) ** 2)) / (GROUPS - 1);
  const margin = T_95 * Math.sqrt(variance / GROUPS);
  return { mean, low: mean - margin, high: mean + margin };
}

function simulation(
  request: ResolvedRequest,
  { strategy: id, years, paths, future, seed }: Required<SimulateOptions>,
  context: AnalysisContext,
): Simulation {
  const { state } = request;
  const world = worldOf(request);
  const today = situationOf(world, state);
  const months = Math.min(12 * years, world.horizon);
  const strategy = strategyFor(request, id, during(context, 0, 0.5));
  const { decide, table, converged } = strategy;
  const random = seededRandom(seed);
  const draw = (count: number): Future[] => {
    const start = { prices: Array(count).fill(today.price), arrived: today.arrived };
    return drawFutures(world, start, months + 1, random);
  };
  const [drawn] = draw(1);
  const shown = future === "middle" ? centralFuture(world, today, months) : drawn;
  const sample = recordPath(world, state, decide, shown, months).months;

  const groups = Array.from({ length: GROUPS }, (_, i) => draw(Math.floor((paths + i) / GROUPS)));
  const groupOf = groups.flatMap((futures, group) => futures.map(() => group));
  const weight = (path: number, elapsed: number): number =>
    world.discount ** elapsed / groups[groupOf[path]].length;
  const ledgers = groups.map(() => new Ledger(world));
  const { bands, record } = bandRecorder(world, state, { paths, months });
  const ends = replay(world, decide, today, groups.flat(), months, (month) => {
    const { path, situation, book } = month;
    book(ledgers[groupOf[path]], weight(path, situation.elapsed));
    record(month);
    if (path === 0 && situation.month === 0)
      context.onProgress?.(0.5 + situation.elapsed / months / 2);
  });

  const isOver = months === world.horizon;
  const totals = ledgers.map((ledger) => ledger.cost());
  const within = sum(totals) / GROUPS;
  for (const [path, end] of ends.entries()) {
    const resale = salvageOf(termsAt(world, months), end.fleet);
    totals[groupOf[path]] +=
      weight(path, months) * (isOver ? -resale : strategy.table ? strategy.cost(end) : 0);
  }
  // The rule has no table to value the later years, so its cost is simulated to the end.
  const ruleCost = (): number => {
    const effort = effortFor(world, NPV_RULE);
    const futures = futuresFromToday(
      world,
      today,
      { ...effort, months: effort.months / GROUPS },
      random,
    );
    return presentCost(world, decide, today, futures).cost;
  };
  const simulated = interval(table || isOver ? totals : totals.map(ruleCost));
  const cost = {
    ...simulated,
    solver: table ? outcomeOf(table, request).expectedCost : null,
    beyond: isOver ? 0 : simulated.mean - within,
  };
  return {
    ...provenance(request),
    ...rounded({ strategy: id, seed, paths, sample, ...bands, cost, converged }),
  };
}

export const simulateAnalysis = defineWhole({
  summary: "the years ahead, over many possible fuel prices",
  description: "Seeded futures under one strategy: a sample path, and percentile bands.",
  remedy: "Ask for fewer paths or years",
  options: simulateOptionsSchema,
  settle({ scenario }, options) {
    checkStrategy(scenario, options.strategy);
    return options;
  },
  work(request, { strategy, years, paths }) {
    const months = (paths + 1) * Math.min(12 * years, request.scenario.horizonMonths ?? Infinity);
    const later = strategy === NPV_RULE ? presentMonths(worldOf(request), NPV_RULE) : 0;
    return strategyWork(request, strategy, months + later);
  },
  run: simulation,
});
