/** The coming years under one strategy: a sample path, and percentile bands over many. */

import { createWorld, type Situation, salvageOf, situationOf, type World } from "#fleetmix/model";
import type { ResolvedRequest } from "#fleetmix/scenario";
import {
  type AnalysisContext,
  during,
  mapWithProgress,
  type Provenance,
  provenance,
  rounded,
} from "./context.ts";
import { defineWhole } from "./define.ts";
import { BandRecorder, type Bands } from "./engine/bands.ts";
import { centralFuture, drawFutures, type Future, seededRandom } from "./engine/futures.ts";
import { Ledger, sum } from "./engine/ledger.ts";
import { type PathMonth, recordPath } from "./engine/months.ts";
import { npvRule } from "./engine/npv-rule.ts";
import { futuresFromToday, presentCost, RULE_EFFORT } from "./engine/present-cost.ts";
import { type Decide, replay } from "./engine/replay.ts";
import { type SimulateOptions, simulateOptionsSchema } from "./options.ts";
import { solvedStrategy } from "./strategies.ts";
import { checkStrategy, NPV_RULE } from "./strategy-ids.ts";
import { presentMonths, strategyWork } from "./work.ts";

export interface SimulatedCost {
  /** The mean present value of all costs, and its 95% interval. */
  mean: number;
  low: number;
  high: number;
  /** The solver's `expectedCost`. Null for the NPV rule, which is only ever simulated. */
  solver: number | null;
  /** The part of `mean` that falls after the simulated years. */
  beyond: number;
}

export interface Simulation extends Provenance, Bands {
  strategy: string;
  seed: number;
  paths: number;
  /** One future, month by month. A seed gives the same future under every strategy. */
  sample: PathMonth[];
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

interface Follower {
  decide: Decide;
  solver: number | null;
  converged: boolean;
  /** The cost from a situation on, where a table knows it. */
  cost?: (situation: Situation) => number;
}

function follower(request: ResolvedRequest, id: string, context: AnalysisContext): Follower {
  if (id === NPV_RULE) {
    return { decide: npvRule(createWorld(request.scenario)), solver: null, converged: true };
  }
  const { today, ...policy } = solvedStrategy(request, id, context);
  return { ...policy, solver: today.expectedCost, converged: today.converged };
}

/** Records each future's bands, and returns the group's mean cost. */
function runGroup(
  world: World,
  { decide, cost }: Follower,
  today: Situation,
  futures: Future[],
  recorder: BandRecorder,
): { total: number; beyond: number } {
  const { months } = recorder;
  const present = new Ledger(world);
  const share = 1 / futures.length;
  const last = share * world.discount ** months;
  let [sale, beyond] = [0, 0];
  for (const future of futures) {
    const record = recorder.startPath();
    const end = replay(world, decide, today, future, months, (situation, decision) => {
      present.add(situation, decision, share * world.discount ** situation.elapsed);
      record(situation, decision);
    });
    if (months === world.horizon) sale += last * salvageOf(world, end.fleet);
    else beyond += last * (cost?.(end) ?? 0);
  }
  return { total: present.cost() - sale + beyond, beyond };
}

function simulation(
  request: ResolvedRequest,
  { strategy, years, paths, future, seed }: Required<SimulateOptions>,
  context: AnalysisContext,
): Simulation {
  const world = createWorld(request.scenario);
  const today = situationOf(world, request.state);
  const months = Math.min(12 * years, world.horizon);
  const following = follower(request, strategy, during(context, 0, 0.5));
  const random = seededRandom(seed);
  const draw = (count: number): Future[] => {
    const start = { prices: Array(count).fill(today.price), arrived: today.arrived };
    return drawFutures(world, start, months + 1, random);
  };

  const [drawn] = draw(1);
  const shown = future === "middle" ? centralFuture(world, today, months) : drawn;
  const sample = recordPath(world, following.decide, today, shown, months).months;
  const recorder = new BandRecorder(world, months);
  const sizes = Array.from({ length: GROUPS }, (_, i) => Math.floor((paths + i) / GROUPS));
  const groups = mapWithProgress(sizes, during(context, 0.5, 1), (size) =>
    runGroup(world, following, today, draw(size), recorder),
  );
  // The rule has no table to value the later years, so its cost is simulated to the end.
  const ruleCost = (): number => {
    const effort = { ...RULE_EFFORT, months: RULE_EFFORT.months / GROUPS };
    const futures = futuresFromToday(world, today, effort, random);
    return presentCost(world, following.decide, today, futures).present.cost();
  };
  const isWhole = following.cost !== undefined || months === world.horizon;
  const simulated = interval(groups.map(({ total }) => (isWhole ? total : ruleCost())));
  const within = sum(groups.map(({ total, beyond }) => total - beyond)) / GROUPS;
  const { solver, converged } = following;
  const cost = {
    ...simulated,
    solver,
    beyond: months === world.horizon ? 0 : simulated.mean - within,
  };
  const bands = recorder.bands(today.month);
  return {
    ...provenance(request),
    ...rounded({ strategy, seed, paths, sample, ...bands, cost, converged }),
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
    const later = strategy === NPV_RULE ? presentMonths(request, RULE_EFFORT) : 0;
    return strategyWork(request, strategy, months + later);
  },
  run: simulation,
});
