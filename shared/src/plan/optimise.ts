/** The best whole plan: first the least misses, goal by goal, and then the least cost. */
import type { Highs } from "highs";
import type { Decisions } from "./accounts.ts";
import { AIM, type Effort, searchWork } from "./effort.ts";
import { type Formulation, formulate, type ShadowPrices } from "./formulate.ts";
import { improver } from "./improve.ts";
import { type Meter, tooMuchWork } from "./meter.ts";
import type { Pool } from "./pool.ts";
import { type Point, Relaxation } from "./relaxation.ts";
import { LIMIT_NAMES, type LimitName, type ResolvedPlan } from "./request.ts";
import { type Aim, search } from "./search.ts";
import { runsIn } from "./work.ts";

export interface Solver {
  highs: Highs;
  meter: Meter;
  /** The most columns that HiGHS may start with, which bounds its memory. */
  maxColumns: number;
}

export interface Task {
  effort: Effort;
  /** Takes the first whole plan, if the search then goes on. */
  onDraft?: (draft: Optimum) => void;
}

export interface Optimum {
  decisions: Decisions[];
  /** No plan that misses as little costs less. */
  bound: number;
  shadowPrices: ShadowPrices;
}

/** A unit of each goal against the dearest vehicle. The weights steer, and the stages make the order exact. */
const WEIGHTS = [1e5, 3e3, 300, 30];
const STAGE_BOOST = 300;
/** A stage's share of the search's work. */
const WORK_A_STAGE = 0.15;
const NO_MISS = 1e-6;

/** In a larger program, months apart would take too long for the little that they change. */
const UNLAYERED_UP_TO = 30_000;

/** Solves the divisible program under the goals' weights, and hands it to `use`. */
export function withRelaxation<T>(
  solver: Solver,
  formulation: Formulation,
  use: (root: Point, lp: Relaxation) => T,
): T {
  const { program, money } = formulation;
  for (const [goal, column] of program.goalColumns.entries())
    program.cost[column] = WEIGHTS[goal] * money;
  const lp = new Relaxation(solver.highs, program, money, solver.meter);
  try {
    const root = lp.solve();
    if (typeof root === "string") throw tooMuchWork();
    return use(root, lp);
  } finally {
    lp.dispose();
  }
}

/** How badly a point misses the limits of the years shown. */
export function shownMiss({ program }: Formulation, { values }: Point): number {
  return program.goalColumns
    .slice(0, -1)
    .reduce(
      (sum, column, goal) => sum + (values[column] > NO_MISS ? values[column] * WEIGHTS[goal] : 0),
      0,
    );
}

function decisionsAt({ groups, wholes, pools }: Formulation, { values }: Point): Decisions[] {
  for (const column of wholes) values[column] = Math.round(values[column]);
  return groups.map(({ cohorts, work }, group) => ({
    cohorts: cohorts
      .filter(({ bought }) => bought === undefined || values[bought] > 1e-9)
      .map(({ bought, first, sales, ...cohort }) => ({
        ...cohort,
        count: bought === undefined ? cohort.count : values[bought],
        sold: Array.from(
          { length: pools[0].years.length + 1 },
          (_, year) => values[sales[year - first]] ?? 0,
        ),
      })),
    runs: work.map((layers, year) => runsIn(pools[group].years[year], layers, values)),
  }));
}

function shadowPricesOf({ limitRows, cuts, money }: Formulation, lp: Relaxation): ShadowPrices {
  const savings = lp.marginalSavings(
    Object.values(limitRows)
      .flat()
      .filter((row) => row !== undefined),
    cuts,
  );
  const pricesOf = (name: LimitName): number[] =>
    limitRows[name].map((row) => money * (savings.get(row) ?? 0));
  return Object.fromEntries(LIMIT_NAMES.map((name) => [name, pricesOf(name)])) as ShadowPrices;
}

export function optimise(
  solver: Solver,
  plan: ResolvedPlan,
  pools: Pool[],
  task: Task,
  mayLayerShares = true,
): Optimum {
  const { meter, maxColumns } = solver;
  const { effort } = task;
  let { onDraft } = task;
  const formulation = formulate(plan, pools, { mayLayerShares, maxColumns });
  const { program, wholes, money } = formulation;
  const goals = program.goalColumns;
  const vehicles = pools.reduce((sum, { years }) => sum + years[0].cap, 0);

  const optimum = withRelaxation(solver, formulation, (firstRoot, lp) => {
    const penaltyOf = ({ values }: Point): number =>
      goals.reduce((sum, j) => sum + values[j] * lp.cost[j], 0);
    const costOf = (point: Point): number => Math.abs(point.objective - penaltyOf(point));
    let shadowPrices = shadowPricesOf(formulation, lp);
    const optimumAt = (point: Point, bound: number): Optimum => ({
      decisions: decisionsAt(formulation, point),
      bound: bound * money,
      shadowPrices,
    });
    const aimAt = (root: Point, sizeOf: (point: Point) => number, share: number): Aim => {
      const from = meter.spent;
      return {
        slight: (AIM / 50) * sizeOf(root),
        isEnough(best, bound) {
          if (effort === "feasible" && shownMiss(formulation, best) === 0) return true;
          const size = sizeOf(best);
          if (best.objective - bound <= AIM * size) return true;
          onDraft?.(optimumAt(best, bound - penaltyOf(best)));
          onDraft = undefined;
          // A miss that may be the search's own fault is worth more work than a little cost.
          const isDoubtful = effort !== "best" && penaltyOf(best) > penaltyOf(root) + size / 10;
          const work = searchWork(
            isDoubtful ? "feasible" : effort,
            vehicles,
            (best.objective - bound) / size,
            goals.some((column) => best.values[column] > NO_MISS),
          );
          return meter.spent - from > share * work;
        },
      };
    };

    const improve = improver(formulation, lp, shadowPrices);
    const first = search(lp, wholes, firstRoot, { ...aimAt(firstRoot, costOf, 1), improve });
    if (!first.best) throw tooMuchWork();
    let best = first.best;
    let bound = first.bound - penaltyOf(best);
    const stage = (sizeOf: (point: Point) => number, isLast = false): void => {
      const root = lp.solve();
      if (typeof root === "string") return;
      if (isLast) shadowPrices = shadowPricesOf(formulation, lp);
      const found = search(lp, wholes, root, aimAt(root, sizeOf, WORK_A_STAGE), lp.reweigh(best));
      best = found.best ?? best;
      if (isLast) bound = Math.max(bound, found.bound);
    };

    const misses = (column: number): boolean => best.values[column] > NO_MISS;
    if (effort !== "feasible" && goals.some(misses)) {
      for (const [goal, column] of goals.entries()) {
        const weight = WEIGHTS[goal] * STAGE_BOOST;
        if (misses(column)) {
          lp.setCost(column, weight);
          stage(({ values }) => weight * Math.max(0.1, values[column]));
        }
        lp.setCost(column, 0);
        lp.cap(column, Math.max(0, best.values[column]) * (1 + 1e-9) + 1e-9);
      }
      bound = first.bound - goals.reduce((sum, j, goal) => sum + best.values[j] * WEIGHTS[goal], 0);
      stage(costOf, true);
    }
    return optimumAt(best, bound);
  });

  const leavesWork = optimum.decisions.some(
    ({ runs }, i) =>
      formulation.groups[i].layersShares &&
      runs.flat().some((month) => month[month.length - 1] > NO_MISS),
  );
  const isAffordable = !meter.isSpent && program.cost.length <= UNLAYERED_UP_TO;
  return leavesWork && isAffordable ? optimise(solver, plan, pools, { effort }, false) : optimum;
}
