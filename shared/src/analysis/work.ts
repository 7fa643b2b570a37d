/**
 * Upper bounds on each analysis's work, in the unit of `solveWork`. They solve nothing, and throw
 * for bad options as the analysis would.
 */
import { createWorld } from "#fleetmix/model";
import { solveWork } from "#fleetmix/policy";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { validate } from "#fleetmix/scenario";
import { needsFineGrid } from "./abatement.ts";
import { BREAK_EVEN_SOLVES, planBreakEvens } from "./break-even.ts";
import { sum } from "./engine/ledger.ts";
import { futuresSize, RULE_EFFORT, TABLE_EFFORT } from "./engine/present-cost.ts";
import { LONG_RUN_MONTHS } from "./engine/yearly.ts";
import { withInput } from "./inputs.ts";
import {
  type BreakEvenOptions,
  type CompareOptions,
  compareOptionsSchema,
  type SimulateOptions,
  type SweepOptions,
  simulateOptionsSchema,
  type TornadoOptions,
  tornadoOptionsSchema,
  type WrongOutlookOptions,
} from "./options.ts";
import { problemOf } from "./strategies.ts";
import { checkStrategy, NPV_RULE, strategyIds } from "./strategy-ids.ts";
import { planSweep } from "./sweep-plan.ts";
import { tornadoInputs } from "./tornado.ts";
import { planOutlooks } from "./wrong-outlook.ts";

/** Simulated months that take as long as one base-case solve. */
const TABLE_MONTHS_PER_SOLVE = 8000;
const RULE_MONTHS_PER_SOLVE = 30_000;
/** The finer grid has up to twice the steps along each of two axes. */
const FINE_SOLVES = 4;

/** A finite horizon is solved twice: once for today's answer, once for every month's decisions. */
function policyWork(request: ResolvedRequest): number {
  return solveWork(request) * (request.scenario.horizonMonths === undefined ? 1 : 2);
}

/** A decision searches one more direction for each holding. */
function tableMonthsWork({ scenario }: ResolvedRequest, months: number): number {
  const { length } = createWorld(scenario).holdings;
  return (months / TABLE_MONTHS_PER_SOLVE) * 3 ** Math.max(0, length - 2);
}

/** Solving a strategy, and following it for `months`. */
function strategyWork(request: ResolvedRequest, id: string, months: number): number {
  const [problem] = problemOf(request, id);
  return policyWork(problem) + tableMonthsWork(problem, months);
}

function presentMonths({ scenario }: ResolvedRequest, effort = TABLE_EFFORT): number {
  const { count, months } = futuresSize(createWorld(scenario), effort);
  return count * months;
}

export function compareWork(request: ResolvedRequest, options: CompareOptions = {}): number {
  validate(compareOptionsSchema, options);
  const months = presentMonths(request) + LONG_RUN_MONTHS;
  const each = strategyIds(request.scenario).map((id) => {
    if (id !== NPV_RULE) return strategyWork(request, id, months);
    return (presentMonths(request, RULE_EFFORT) + LONG_RUN_MONTHS) / RULE_MONTHS_PER_SOLVE;
  });
  return sum(each);
}

export function simulateWork(request: ResolvedRequest, options: SimulateOptions = {}): number {
  const { strategy, years, paths } = validate(simulateOptionsSchema, options);
  checkStrategy(request.scenario, strategy);
  const months = (paths + 1) * Math.min(12 * years, request.scenario.horizonMonths ?? Infinity);
  if (strategy !== NPV_RULE) return strategyWork(request, strategy, months);
  return (months + 3 * presentMonths(request, RULE_EFFORT)) / RULE_MONTHS_PER_SOLVE;
}

export function outcomeWork(request: ResolvedRequest): number {
  return policyWork(request) + tableMonthsWork(request, LONG_RUN_MONTHS);
}

export function sweepWork(request: ResolvedRequest, options: SweepOptions): number {
  const { input, values } = planSweep(request, options);
  const finer = needsFineGrid(request.scenario, input) ? FINE_SOLVES : 0;
  const requests = values.map((value) => withInput(request, input, value));
  return sum(requests.map((one) => outcomeWork(one) + finer * solveWork(one)));
}

export function breakEvensWork(request: ResolvedRequest, options: BreakEvenOptions = {}): number {
  planBreakEvens(request, options);
  return BREAK_EVEN_SOLVES * solveWork(request);
}

export function tornadoWork(request: ResolvedRequest, options: TornadoOptions = {}): number {
  validate(tornadoOptionsSchema, options);
  return (1 + 2 * tornadoInputs(request).length) * solveWork(request);
}

export function wrongOutlookWork(
  request: ResolvedRequest,
  options: WrongOutlookOptions = {},
): number {
  const { requests } = planOutlooks(request, options);
  const months = requests.length * presentMonths(request);
  return sum(requests.map((one) => policyWork(one) + tableMonthsWork(one, months)));
}
