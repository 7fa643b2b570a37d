/** The cost of being wrong: follow the policy made for one price outlook in a world with another. */

import { createWorld, situationOf } from "#fleetmix/model";
import { checkWork } from "#fleetmix/policy";
import type { ById, FuelPrice, ResolvedRequest } from "#fleetmix/scenario";
import { invalid, RANGES, resolveRequest, tidy, validate } from "#fleetmix/scenario";
import { shareOf } from "./compare.ts";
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
import { sum } from "./engine/ledger.ts";
import { futuresFromToday, presentCost, TABLE_EFFORT } from "./engine/present-cost.ts";
import { type WrongOutlookOptions, wrongOutlookOptionsSchema } from "./options.ts";
import { solvedStrategy } from "./strategies.ts";
import { OPTIMAL } from "./strategy-ids.ts";
import { presentMonths, strategyWork } from "./work.ts";

export type Outlook = Pick<FuelPrice, "longRun" | "reversion" | "volatility">;

export interface WrongCase {
  /** Places in `outlooks`: the one planned for, and the one that comes true. */
  planned: number;
  actual: number;
  expectedCost: number;
  /** Over having planned for the right one, and as a share of that cost's size. */
  extraCost: number;
  extraShare: number;
}

export interface WrongOutlook extends Provenance {
  seed: number;
  /** The scenario's own first. Each with today's target and its cost if it is right. */
  outlooks: (Outlook & { target: ById; expectedCost: number })[];
  cases: WrongCase[];
  /** The outlook whose worst mistake is smallest. */
  safest: number;
  /** False when a solve stopped at its cap. */
  converged: boolean;
}

/** Without reversion a long-run price has no effect, so the other outlooks get at least this. */
const LEAST_REVERSION = 0.1;

export function otherLongRuns({ longRun }: FuelPrice): number[] {
  const { min, max } = RANGES.fuelPrice;
  return [Math.max(min, tidy(0.5 * longRun)), Math.min(max, tidy(1.5 * longRun))];
}

/** The scenario's own request, then one for each other outlook. */
export function planOutlooks(
  request: ResolvedRequest,
  options: WrongOutlookOptions,
): { requests: ResolvedRequest[]; seed: number } {
  const { outlooks, longRuns, seed } = validate(wrongOutlookOptionsSchema, options);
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
  const worlds = requests.map(({ scenario, state }) => {
    const world = createWorld(scenario);
    const today = situationOf(world, state);
    return {
      world,
      today,
      futures: futuresFromToday(world, today, TABLE_EFFORT, seededRandom(seed)),
    };
  });
  // Every policy meets the same futures, so luck cancels in the differences. One table is held at a time.
  const plans = mapWithProgress(requests, context, (planned, part) => {
    const { decide, today } = solvedStrategy(planned, OPTIMAL, during(part, 0, 0.5));
    const { target, expectedCost, converged } = today;
    const { longRun, reversion, volatility } = planned.scenario.fuelPrice;
    const simulated = worlds.map(({ world, today, futures }) =>
      presentCost(world, decide, today, futures).present.cost(),
    );
    return {
      outlook: { longRun, reversion, volatility, target, expectedCost },
      simulated,
      converged,
    };
  });
  const cases = plans.map(({ simulated }, planned) =>
    plans.map((right, actual): WrongCase => {
      const best = right.outlook.expectedCost;
      const extraCost = Math.max(0, simulated[actual] - right.simulated[actual]);
      const extraShare = shareOf(extraCost, best);
      return { planned, actual, expectedCost: best + extraCost, extraCost, extraShare };
    }),
  );
  const worst = cases.map((row) => Math.max(...row.map(({ extraCost }) => extraCost)));
  return {
    ...provenance(request),
    ...rounded({
      seed,
      outlooks: plans.map(({ outlook }) => outlook),
      cases: cases.flat(),
      safest: worst.indexOf(Math.min(...worst)),
      converged: plans.every(({ converged }) => converged),
    }),
  };
}

export const wrongOutlookAnalysis = defineWhole({
  summary: "the cost of planning for one fuel price outlook when another comes true",
  description: "Each outlook's policy, followed in each outlook's world on the same futures.",
  remedy: "Give fewer outlooks",
  variesOutlook: true,
  options: wrongOutlookOptionsSchema,
  settle: planOutlooks,
  work: (request, { requests }) =>
    sum(
      requests.map((one) => strategyWork(one, OPTIMAL, requests.length * presentMonths(request))),
    ),
  run: costOfMistakes,
});
