/** Solves off the page's thread, and keeps recent tables so that a change of state is a look-up. */
import { expose } from "comlink";
import { checkWork, type PolicyTable, solve, solveWork } from "#fleetmix/policy";
import { FleetmixError, type Problem, scenarioHash } from "#fleetmix/scenario";
import { type Job, type Solve, solvesOf, type View, viewOf } from "./view.ts";

/** `solved` is true if the scenario's own table was new. */
export type Outcome = { view: View; solved: boolean } | { problems: Problem[] };

/** Solves that are expected to take longer are preceded by a draft. */
const QUICK_MS = 60;
const PROGRESS_EVERY_MS = 100;

const CACHED_TABLES = 12;

/** The least recently used first. A library for this would add 6 KB to the page's first load. */
const cache = new Map<string, PolicyTable>();
/** This device's speed, for one unit of `solveWork`: a guess, until the first exact solve. */
let msPerWork = 30;
let report = (_share: number): void => {};

const keyOf = ([request, options]: Solve, draft = false): string =>
  scenarioHash(request) + JSON.stringify([options, draft]);

function remember(key: string, table: PolicyTable): PolicyTable {
  cache.delete(key);
  cache.set(key, table);
  for (const old of [...cache.keys()].slice(0, -CACHED_TABLES)) cache.delete(old);
  return table;
}

function outcomeOf(job: Job, exact: boolean): Outcome {
  checkWork(job.request);
  const missing = Object.values(solvesOf(job)).filter((one) => !cache.has(keyOf(one)));
  const work = missing.reduce((sum, one) => sum + solveWork(...one), 0);
  const draft = !exact && work * msPerWork > QUICK_MS;
  let [done, solved, reported] = [0, false, performance.now()];
  const tableFor = (...wanted: Solve): PolicyTable => {
    const key = keyOf(wanted, draft && !cache.has(keyOf(wanted)));
    const known = cache.get(key);
    if (known) return remember(key, known);
    const [request, options] = wanted;
    const [size, started] = [solveWork(...wanted), performance.now()];
    const onProgress = (share: number): void => {
      if (draft || performance.now() - reported < PROGRESS_EVERY_MS) return;
      reported = performance.now();
      report((done + share * size) / work);
    };
    const table = solve(request, { ...options, draft, onProgress });
    done += size;
    if (request === job.request && Object.keys(options).length === 0) {
      solved = true;
      if (!draft) msPerWork = (performance.now() - started) / size;
    }
    return remember(key, table);
  };
  const view = viewOf(job, tableFor, draft);
  return { view, solved };
}

const solver = {
  onProgress(listener: (share: number) => void): void {
    report = listener;
  },

  /** Unless `exact`, it gives a draft where the exact answer would keep the user waiting. */
  view(job: Job, exact: boolean): Outcome {
    try {
      return outcomeOf(job, exact);
    } catch (error) {
      // An error loses its fields on the way to the page.
      if (error instanceof FleetmixError) return { problems: error.errors };
      throw error;
    }
  },
};

export type Solver = typeof solver;
expose(solver);
