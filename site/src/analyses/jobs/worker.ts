/** One of the pool's Web Workers. */
import { expose } from "comlink";
import type { AnalysisContext } from "#fleetmix/analysis";
import {
  backtest,
  breakEvens,
  evaluateStrategy,
  outcomeOf,
  outcomeWithYear,
  simulate,
  sweepPoint,
  tornadoBar,
  wrongOutlook,
} from "#fleetmix/analysis";
import type { PolicyTable, SolveOptions } from "#fleetmix/policy";
import { solve } from "#fleetmix/policy";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { scenarioHash } from "#fleetmix/scenario";

const KEPT_BYTES = 16e6;
const PROGRESS_EVERY_MS = 100;
const tables = new Map<string, PolicyTable>();

/** Keeps the latest tables, so that a new fleet, month or seed is not solved again. */
function cachedSolve(request: ResolvedRequest, options: SolveOptions): PolicyTable {
  const key = JSON.stringify([scenarioHash(request), options]);
  const table = tables.get(key) ?? solve(request, options);
  tables.delete(key);
  tables.set(key, table);
  let bytes = 0;
  for (const [oldKey, old] of [...tables].reverse()) {
    bytes += old.bytes.length;
    if (bytes > KEPT_BYTES && oldKey !== key) tables.delete(oldKey);
  }
  return table;
}

const tasks = {
  backtest,
  breakEvens,
  evaluateStrategy,
  outcomeOf,
  outcomeWithYear: (request: ResolvedRequest, seed: number, context: AnalysisContext) =>
    outcomeWithYear(request, seed, context),
  simulate,
  sweepPoint,
  tornadoBar,
  wrongOutlook,
};

export type Tasks = typeof tasks;

/** `args` are all of the task's parameters but the last, its context. */
function run(name: keyof Tasks, args: unknown[], onProgress: (share: number) => void): unknown {
  let reported = performance.now();
  const context: AnalysisContext = {
    solve: cachedSolve,
    onProgress(share) {
      if (performance.now() - reported < PROGRESS_EVERY_MS) return;
      reported = performance.now();
      onProgress(share);
    },
  };
  return Reflect.apply(tasks[name], undefined, [...args, context]);
}

export type Run = typeof run;

expose(run);
