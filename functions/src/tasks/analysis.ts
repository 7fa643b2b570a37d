import type * as z from "zod";
import * as analysis from "#fleetmix/analysis";
import type { PolicyTable, SolveOptions } from "#fleetmix/policy";
import { checkWork, solve } from "#fleetmix/policy";
import type { ById, ResolvedRequest } from "#fleetmix/scenario";
import { canonicalScenario, scenarioHash, validate } from "#fleetmix/scenario";
import { LIMITS } from "../limits.ts";
import { refuse } from "../refusal.ts";
import { resultKey, seal, unseal } from "./seal.ts";
import { jsonBytes, type Task } from "./task.ts";

interface Analysis<Options> {
  options: z.ZodObject & z.ZodType<Options>;
  work(request: ResolvedRequest, options: Options): number;
  run(request: ResolvedRequest, options: Options, context: analysis.AnalysisContext): unknown;
  /** It changes the price outlook, which price bounds that were left out must then follow. */
  varies?: boolean;
  /** What to do when it is too much work. */
  remedy: string;
}

/** Checks that an analysis's parts agree on their options, then forgets which they are. */
function define<Options>(parts: Analysis<Options>): Analysis<unknown> {
  return parts;
}

const SIMPLIFY = "Use fewer technologies or extensions";

/** By route. */
export const ANALYSES = {
  compare: define({
    options: analysis.compareOptionsSchema,
    work: analysis.compareWork,
    run: analysis.compare,
    remedy: SIMPLIFY,
  }),
  simulate: define({
    options: analysis.simulateOptionsSchema,
    work: analysis.simulateWork,
    run: analysis.simulate,
    remedy: "Ask for fewer paths or years",
  }),
  sweep: define({
    options: analysis.sweepOptionsSchema,
    work: analysis.sweepWork,
    run: analysis.sweep,
    varies: true,
    remedy: "Split the values over several requests",
  }),
  "break-evens": define({
    options: analysis.breakEvenOptionsSchema,
    work: analysis.breakEvensWork,
    run: analysis.breakEvens,
    varies: true,
    remedy: SIMPLIFY,
  }),
  tornado: define({
    options: analysis.tornadoOptionsSchema,
    work: analysis.tornadoWork,
    run: analysis.tornado,
    varies: true,
    remedy: "Ask /sweep for one input at a time",
  }),
  "wrong-outlook": define({
    options: analysis.wrongOutlookOptionsSchema,
    work: analysis.wrongOutlookWork,
    run: analysis.wrongOutlook,
    varies: true,
    remedy: "Give fewer outlooks",
  }),
};

export type AnalysisName = keyof typeof ANALYSES;
export const ANALYSIS_NAMES = Object.keys(ANALYSES) as AnalysisName[];

/** The same request without names or labels, and in one order, so that callers can share a result. */
function anonymous(request: ResolvedRequest, varies = false): ResolvedRequest {
  const { startMonth: _, ...scenario } = canonicalScenario(request);
  const { min, max } = varies ? request.scenario.fuelPrice : scenario.fuelPrice;
  const sorted = (counts?: ById): ById | undefined =>
    counts && Object.fromEntries(Object.entries(counts).sort(([a], [b]) => (a < b ? -1 : 1)));
  const { state } = request;
  const plain = {
    scenario: { ...scenario, fuelPrice: { ...scenario.fuelPrice, min, max } },
    state: { ...state, fleet: sorted(state.fleet), wornFleet: sorted(state.wornFleet) },
  };
  // Drops the fields that are undefined.
  return JSON.parse(JSON.stringify(plain));
}

export function analysisTask(name: AnalysisName, named: ResolvedRequest, given: unknown): Task {
  const { options: schema, work, run, varies, remedy } = ANALYSES[name];
  const options = validate(schema, given);
  checkWork(named);
  const request = anonymous(named, varies);
  const hash = scenarioHash(request);
  const key = resultKey(name, [request, options]);
  return {
    scenarioHash: hash,
    key,
    work() {
      const needed = work(request, options);
      if (needed <= LIMITS.work) return needed;
      throw refuse(
        "too-large",
        "scenario",
        `This is the work of ${Math.ceil(needed)} base-case solves, and one request may take ${LIMITS.work}. ${remedy}, or run it in the calculator or the library.`,
      );
    },
    async make({ storedTable, keepTable }) {
      const solveAndKeep = (one: ResolvedRequest, how: SolveOptions): PolicyTable => {
        const table = solve(one, how);
        if (Object.keys(how).length === 0 && scenarioHash(one) === hash) keepTable(table);
        return table;
      };
      const context = { table: await storedTable(), solve: solveAndKeep };
      return seal(key, jsonBytes(run(request, options, context)));
    },
    reply: (entry) => unseal(key, entry),
  };
}
