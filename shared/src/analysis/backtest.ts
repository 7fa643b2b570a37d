/** Every strategy, replayed on prices that really happened. Each month sees no later price. */

import { type Situation, salvageOf, termsAt, worldOf } from "#fleetmix/model";
import { checkWork } from "#fleetmix/policy";
import type { Change } from "#fleetmix/scenario";
import {
  type ById,
  MAX_CHANGE_YEARS,
  monthIndex,
  priceBounds,
  type ResolvedRequest,
  type Scenario,
  yearMonth,
} from "#fleetmix/scenario";
import {
  type AnalysisContext,
  during,
  mapWithProgress,
  type Provenance,
  provenance,
  rounded,
} from "./context.ts";
import { defineWhole } from "./define.ts";
import { type PathMonth, recordPath } from "./engine/months.ts";
import { byTechnology, sum } from "./engine/totals.ts";
import { type BacktestOptions, backtestOptionsSchema } from "./options.ts";
import { type PriceWindow, priceWindow } from "./price-window.ts";
import { solvedStrategy, strategyFor } from "./strategies.ts";
import { OPTIMAL, strategyIds } from "./strategy-ids.ts";
import { strategyWork } from "./work.ts";

/** Money is in present values at the first month. */
export interface BacktestStrategy {
  id: string;
  /** `spent` less `finalResale`. */
  realisedCost: number;
  /** Over the optimal policy's. It can be negative: that policy is best on average, not always. */
  extraCost: number;
  /** All payments, less resale along the way. */
  spent: number;
  finalFleet: ById;
  /** What the final fleet would sell for. */
  finalResale: number;
  /** What it would save a fleet that carries on, against starting with none. */
  finalValueInUse: number;
  /** `spent` less `finalValueInUse`: fairer to vehicles bought late. */
  realisedCostInUse: number;
  fuel: number;
  co2Tonnes: number;
  path: (PathMonth & { date: string })[];
}

export interface Backtest extends Provenance {
  /** The first and last month replayed, as YYYY-MM. */
  from: string;
  to: string;
  months: number;
  strategies: BacktestStrategy[];
  warnings: string[];
}

/** The dated changes that a policy made in the month `first` can plan for. */
function changesWithin({ changes = [] }: Scenario, first: number): Change[] {
  return changes.filter(({ at }) => monthIndex(at) <= first + 12 * MAX_CHANGE_YEARS);
}

function warningsFor(
  scenario: Scenario,
  { first, prices, gaps, cut }: PriceWindow,
  converged: boolean,
): string[] {
  const { min, max } = priceBounds(scenario.fuelPrice);
  const { reference } = scenario.fuelPrice;
  const outside = prices.filter((price) => price < min || price > max).length;
  const mean = sum(prices) / prices.length;
  const months = (count: number): string => `${count} ${count === 1 ? "month has" : "months have"}`;
  return [
    !converged && "The solver stopped before it converged, so the policies are approximate.",
    gaps > 0 && `${months(gaps)} no price. The last known price stands in.`,
    cut && `The replay stops at the scenario's horizon, after ${prices.length} months.`,
    outside > 0 &&
      `${months(outside)} a price outside the scenario's bounds (${min} to ${max}). The policies decide as at the nearest bound, and pay the real price.`,
    (mean > 3 * reference || mean < reference / 3) &&
      `The prices average ${Number(mean.toPrecision(3))}, far from the scenario's ${reference}. Check that both use the same currency and fuel unit.`,
    (scenario.demand.noise ?? 0) > 0 && "Demand is replayed at its mean, without shocks.",
    scenario.changes?.length &&
      `Dated changes keep their calendar dates, and the policies know of them from ${yearMonth(first)}.${scenario.changes.length > changesWithin(scenario, first).length ? ` Those more than ${MAX_CHANGE_YEARS} years after that are left out.` : ""}`,
  ].filter((warning) => typeof warning === "string");
}

/**
 * Starts from the state's fleet in the month `from`. The policies follow the scenario's price
 * outlook: for a fair test, fit that to prices from before `from`.
 */
function replayAll(
  { scenario, state: { demand: _, ...held } }: ResolvedRequest,
  checked: BacktestOptions,
  context: AnalysisContext,
): Backtest {
  const window = priceWindow(checked, scenario.horizonMonths ?? Infinity);
  const { first, prices } = window;
  const due = checked.arrival === undefined ? Infinity : monthIndex(checked.arrival) - first;
  const arrival = held.arrived === false ? due : 0;
  const state = { ...held, month: (first % 12) + 1, price: prices[0] };
  if (state.arrived === false) state.arrived = arrival <= 0;
  if (state.year !== undefined) state.year = Math.floor(first / 12);
  const changes = scenario.changes && { changes: changesWithin(scenario, first) };
  const request = { scenario: { ...scenario, ...changes }, state };
  checkWork(request);

  const world = worldOf(request);
  const resale = (end: Situation): number => salvageOf(termsAt(world, end.elapsed), end.fleet);
  const optimal = solvedStrategy(request, OPTIMAL, during(context, 0, 0.5));
  const valueInUse = (end: Situation): number =>
    end.elapsed === world.horizon
      ? resale(end)
      : optimal.cost({ ...end, fleet: new Float64Array(end.fleet.length) }) - optimal.cost(end);
  const last = world.discount ** prices.length;
  let converged = true;
  const replays = mapWithProgress(strategyIds(scenario), during(context, 0.5, 1), (id, part) => {
    const strategy = id === OPTIMAL ? optimal : strategyFor(request, id, part);
    converged &&= strategy.converged;
    const { months, end } = recordPath(
      world,
      state,
      strategy.decide,
      { prices, arrival },
      prices.length,
    );
    const spent = sum(months.map(({ cash }, elapsed) => cash * world.discount ** elapsed));
    const finalResale = last * resale(end);
    const finalValueInUse = last * valueInUse(end);
    return {
      id,
      realisedCost: spent - finalResale,
      spent,
      finalFleet: byTechnology(world, end.fleet),
      finalResale,
      finalValueInUse,
      realisedCostInUse: spent - finalValueInUse,
      fuel: sum(months.map(({ fuel }) => fuel)),
      co2Tonnes: sum(months.map(({ co2Tonnes }) => co2Tonnes)),
      path: months.map((month, elapsed) => ({ date: yearMonth(first + elapsed), ...month })),
    };
  });
  return {
    ...provenance(request),
    ...rounded({
      from: yearMonth(first),
      to: yearMonth(first + prices.length - 1),
      months: prices.length,
      strategies: replays.map((one) => ({
        ...one,
        extraCost: one.realisedCost - replays[0].realisedCost,
      })),
      warnings: warningsFor(scenario, window, converged),
    }),
  };
}

export const backtestAnalysis = defineWhole({
  summary: "every strategy, replayed on prices that really happened",
  description: "Each strategy's realised cost and fleet on a history of monthly prices.",
  remedy: "Use fewer technologies or extensions",
  options: backtestOptionsSchema,
  settle: (_, options) => options,
  work: (request, { prices }) =>
    sum(strategyIds(request.scenario).map((id) => strategyWork(request, id, prices.length))),
  run: replayAll,
});
