/** Strategies ready to follow: the optimal policy, each technology alone, and the NPV rule. */
import { type Situation, worldOf } from "#fleetmix/model";
import { createPolicy, type Policy, type PolicyTable, type SolveOptions } from "#fleetmix/policy";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { yearlyBasisOf } from "./basis.ts";
import { type AnalysisContext, tableFor } from "./context.ts";
import { npvRule } from "./engine/npv-rule.ts";
import type { Decide } from "./engine/replay.ts";
import { NPV_RULE, strategyOptions } from "./strategy-ids.ts";
import { monthWork } from "./work.ts";

export interface SolvedStrategy extends Pick<Policy, "decide" | "cost" | "converged"> {
  table: PolicyTable;
}

/** The NPV rule has no table, and so knows no cost. */
export type Strategy = SolvedStrategy | { decide: Decide; converged: true; table?: undefined };

const MONTHS_A_REPORT = 500;

function counted(decide: Decide, work: number, { onWork }: AnalysisContext): Decide {
  let months = 0;
  return (situation) => {
    if (++months % MONTHS_A_REPORT === 0) onWork?.(MONTHS_A_REPORT * work);
    return decide(situation);
  };
}

/** It decides in every month. A price beyond the table's bounds counts as the nearest bound. */
export function solvedStrategy(
  request: ResolvedRequest,
  id: string,
  context: AnalysisContext,
  options: SolveOptions = {},
): SolvedStrategy {
  const months = yearlyBasisOf(request) === "long-run" ? {} : { everyMonth: true };
  const table = tableFor(request, context, {
    ...strategyOptions(request, id),
    ...months,
    ...options,
  });
  const policy = createPolicy(table, { onWork: context.onWork });
  const { min = 0, max = Infinity } = table.scenario.fuelPrice;
  const bounded = (now: Situation): Situation =>
    now.price < min || now.price > max ? { ...now, price: now.price < min ? min : max } : now;
  return {
    table,
    decide: counted((now) => policy.decide(bounded(now)), monthWork(request, id), context),
    cost: (now) => policy.cost(bounded(now)),
    converged: policy.converged,
  };
}

export function strategyFor(
  request: ResolvedRequest,
  id: string,
  context: AnalysisContext,
): Strategy {
  if (id !== NPV_RULE) return solvedStrategy(request, id, context);
  const decide = counted(npvRule(worldOf(request)), monthWork(request, id), context);
  return { decide, converged: true };
}
