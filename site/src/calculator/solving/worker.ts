/** Solves off the page's thread, and keeps recent tables so that a change of state is a look-up. */
import { expose } from "comlink";
import { checkWork, solve, solveWork } from "#fleetmix/policy";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { FleetmixError, type Problem, scenarioHash } from "#fleetmix/scenario";
import { type Job, type Tables, type View, viewOf } from "./view.ts";

export type Outcome = { view: View; solved: boolean } | { problems: Problem[] };

const CACHE_BYTES = 32e6;
/** A solve that is expected to take longer is preceded by a draft. */
const QUICK_MS = 60;
const PROGRESS_EVERY_MS = 100;

/** By scenario hash, the least recently used first. */
const cache = new Map<string, Tables>();
/** This device's speed, for one unit of `solveWork`: a guess, until the first exact solve. */
let msPerWork = 30;
let report = (_share: number): void => {};

function remember(hash: string, tables: Tables): void {
  cache.delete(hash);
  let bytes = 0;
  for (const [key, kept] of [...cache].reverse()) {
    for (const table of new Set([kept.today, kept.ahead])) bytes += table.bytes.length;
    if (bytes > CACHE_BYTES) cache.delete(key);
  }
  cache.set(hash, tables);
}

function solveTables(request: ResolvedRequest, draft: boolean): Tables {
  const parts = request.scenario.horizonMonths === undefined ? 1 : 2;
  const started = performance.now();
  let reported = started;
  const progress = (part: number) => (share: number) => {
    if (draft || performance.now() - reported < PROGRESS_EVERY_MS) return;
    reported = performance.now();
    report((part + share) / parts);
  };
  const today = solve(request, { draft, onProgress: progress(0) });
  const ahead =
    parts === 1 ? today : solve(request, { draft, everyMonth: true, onProgress: progress(1) });
  if (!draft) msPerWork = (performance.now() - started) / solveWork(request);
  return { today, ahead, draft };
}

const solver = {
  onProgress(listener: (share: number) => void): void {
    report = listener;
  },

  /** Unless `exact`, it gives a draft where the exact answer would keep the user waiting. */
  view(job: Job, exact: boolean): Outcome {
    try {
      checkWork(job.request);
      const hash = scenarioHash(job.request);
      const cached = cache.get(hash);
      const draft = !exact && solveWork(job.request) * msPerWork > QUICK_MS;
      const tables = cached && !(exact && cached.draft) ? cached : solveTables(job.request, draft);
      remember(hash, tables);
      return { view: viewOf(tables, job), solved: tables !== cached };
    } catch (error) {
      // An error loses its fields on the way to the page.
      if (error instanceof FleetmixError) return { problems: error.errors };
      throw error;
    }
  },
};

export type Solver = typeof solver;
expose(solver);
