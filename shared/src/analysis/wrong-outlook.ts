/** The cost of being wrong: follow the policy made for one price outlook in a world with another. */

import { situationOf, worldOf } from "#fleetmix/model";
import { checkWork } from "#fleetmix/policy";
import {
  type ById,
  type FuelPrice,
  invalid,
  RANGES,
  type ResolvedRequest,
  resolveRequest,
  tidy,
} from "#fleetmix/scenario";
import { extraOver, shareOf } from "./books.ts";
import {
  type AnalysisContext,
  during,
  mapWithProgress,
  type Provenance,
  provenance,
  rounded,
} from "./context.ts";
import { defineWhole } from "./define.ts";
import { seededRandom } from "./engine/futures.ts";
import { effortFor, futuresFromToday, presentCost, presentMonths } from "./engine/present-cost.ts";
import { sum } from "./engine/totals.ts";
import { solvedToday } from "./evaluate.ts";
import { type WrongOutlookOptions, wrongOutlookOptionsSchema } from "./options.ts";
import { solvedStrategy } from "./strategies.ts";
import { OPTIMAL } from "./strategy-ids.ts";
import { strategyWork } from "./work.ts";

export type Outlook = Pick<FuelPrice, "longRun" | "reversion" | "volatility">;

export interface WrongCase {
  /** The place in `outlooks` of the one planned for. */
  planned: number;
  /** The place of the outlook that comes true. */
  actual: number;
  /** The expected present value of all costs. */
  expectedCost: number;
  /** Over having planned for the right one. Negative only beyond the estimates' error. */
  extraCost: number;
  /** The same, as a share of that cost's size. */
  extraShare: number;
}

export interface WrongOutlook extends Provenance {
  /** The same seed gives the same result. */
  seed: number;
  /** The scenario's own first. Each with today's target and its cost if it is right. */
  outlooks: (Outlook & { target: ById; expectedCost: number })[];
  /** Each outlook planned for, with each that comes true. */
  cases: WrongCase[];
  /** The outlook whose worst mistake is smallest. */
  safest: number;
  /** False when a solve stopped at its cap. */
  converged: boolean;
}

/** Without reversion a long-run price has no effect, so the other outlooks get at least this. */
export const LEAST_REVERSION = 0.1;

export function otherLongRuns({ longRun }: FuelPrice): number[] {
  const { min, max } = RANGES.fuelPrice;
  return [Math.max(min, tidy(0.5 * longRun)), Math.min(max, tidy(1.5 * longRun))];
}

/** The scenario's own request, then one for each other outlook. */
function outlookRequests(
  request: ResolvedRequest,
  { outlooks, longRuns, seed = 1 }: WrongOutlookOptions,
): { requests: ResolvedRequest[]; seed: number } {
  if (outlooks && longRuns) throw invalid("longRuns", "Must be given without outlooks.");
  const { scenario, state } = request;
  const own = scenario.fuelPrice;
  const usual = (longRuns ?? otherLongRuns(own)).map((longRun) => ({
    longRun,
    reversion: own.reversion || LEAST_REVERSION,
  }));
  const others = (outlooks ?? usual).map((outlook: Partial<Outlook>) => {
    const {
      longRun = own.longRun,
      reversion = own.reversion,
      volatility = own.volatility,
    } = outlook;
    const fuelPrice = { ...own, longRun, reversion, volatility };
    return resolveRequest({ scenario: { ...scenario, fuelPrice }, state });
  });
  const requests = [request, ...others];
  for (const one of requests) checkWork(one);
  return { requests, seed };
}

function costOfMistakes(
  request: ResolvedRequest,
  { requests, seed }: { requests: ResolvedRequest[]; seed: number },
  context: AnalysisContext,
): WrongOutlook {
  const worlds = requests.map((one) => {
    const world = worldOf(one);
    const today = situationOf(world, one.state);
    const futures = futuresFromToday(world, today, effortFor(world, OPTIMAL), seededRandom(seed));
    return { world, today, futures };
  });
  // Every policy meets the same futures, so luck cancels in the differences. One table is held at a time.
  const policies = mapWithProgress([...requests.entries()], context, ([i, planned], part) => {
    const strategy = solvedStrategy(planned, OPTIMAL, during(part, 0, 0.5));
    const { move, solved } = solvedToday(planned, worlds[i].world, strategy);
    const { longRun, reversion, volatility } = planned.scenario.fuelPrice;
    return {
      outlook: {
        longRun,
        reversion,
        volatility,
        target: move.target,
        expectedCost: solved.expectedCost,
      },
      error: solved.error,
      simulated: worlds.map(({ world, today, futures }) =>
        presentCost(world, strategy.decide, today, futures),
      ),
      converged: strategy.converged,
    };
  });
  const cases = policies.map(({ simulated }, planned) =>
    policies.map((right, actual): WrongCase => {
      const best = right.outlook.expectedCost;
      const { cost, error } = right.simulated[actual];
      const extraCost = extraOver(cost, simulated[actual].cost, right.error + error);
      const extraShare = shareOf(extraCost, best);
      return { planned, actual, expectedCost: best + extraCost, extraCost, extraShare };
    }),
  );
  const worst = cases.map((row) => Math.max(...row.map(({ extraCost }) => extraCost)));
  return {
    ...provenance(request),
    ...rounded({
      seed,
      outlooks: policies.map(({ outlook }) => outlook),
      cases: cases.flat(),
      safest: worst.indexOf(Math.min(...worst)),
      converged: policies.every(({ converged }) => converged),
    }),
  };
}

export const wrongOutlookAnalysis = defineWhole({
  summary: "the cost of planning for one fuel price outlook when another comes true",
  description: "Each outlook's policy, followed in each outlook's world on the same futures.",
  remedy: "Give fewer outlooks",
  variesOutlook: true,
  options: wrongOutlookOptionsSchema,
  settle: outlookRequests,
  work: (_, { requests }) =>
    sum(
      requests.map((one) =>
        strategyWork(one, OPTIMAL, requests.length * presentMonths(worldOf(one), OPTIMAL)),
      ),
    ),
  run: costOfMistakes,
});
