/** The best whole plan: first the least misses, goal by goal, and then the least cost. */
import type { Highs } from "highs";
import { FleetmixError } from "#fleetmix/scenario";
import type { Decisions } from "./accounts.ts";
import { type Formulation, formulate, type Variant } from "./formulate.ts";
import type { Meter } from "./meter.ts";
import type { Pool } from "./pool.ts";
import { type Point, Relaxation } from "./relaxation.ts";
import { LIMIT_NAMES, type LimitName, type ResolvedPlan } from "./request.ts";
import { Search } from "./search.ts";

export interface Solver {
  highs: Highs;
  meter: Meter;
}

export interface Optimum {
  decisions: Decisions[];
  /** No plan that misses as little costs less. */
  bound: number;
  /** By limit and year: what one more unit of room saves where vehicles are divisible. */
  shadowPrices: Record<LimitName, number[]>;
}

/** What a unit of each goal weighs against the dearest vehicle. They steer; the stages make the order exact. */
const WEIGHTS = [1e5, 3e3, 300, 30];
const STAGE_BOOST = 300;
const NO_MISS = 1e-6;

function tooMuchWork(): FleetmixError {
  const message =
    "This plan takes more work than is allowed here. Use fewer groups or years, or run `fleetmix plan` on your own computer.";
  return new FleetmixError("too-large", [{ path: "groups", message }]);
}

function withRelaxation<T>(
  solver: Solver,
  formulation: Formulation,
  use: (lp: Relaxation, root: Point) => T,
): T {
  const { program, money, budgetColumn } = formulation;
  // Beside an unknown budget, the cost only breaks ties.
  const lp = new Relaxation(
    solver.highs,
    program,
    budgetColumn === undefined ? money : 1000 * money,
    solver.meter,
  );
  try {
    for (const [goal, column] of program.goalColumns.entries()) lp.setCost(column, WEIGHTS[goal]);
    if (budgetColumn !== undefined) lp.setCost(budgetColumn, 1);
    const root = lp.solve();
    if (typeof root === "string") throw tooMuchWork();
    return use(lp, root);
  } finally {
    lp.dispose();
  }
}

/** How badly the limits of the years shown are missed at best, were vehicles divisible. */
export function leastMiss(solver: Solver, plan: ResolvedPlan, pools: Pool[]): number {
  const formulation = formulate(plan, pools);
  const shown = formulation.program.goalColumns.slice(0, -1);
  return withRelaxation(solver, formulation, (_, { values }) =>
    shown.reduce((sum, column, goal) => sum + values[column] * WEIGHTS[goal], 0),
  );
}

function decisionsAt({ groups, program }: Formulation, { values }: Point): Decisions[] {
  for (const { column } of program.wholes) values[column] = Math.round(values[column]);
  const total = (columns: number[]): number =>
    Math.max(
      0,
      columns.reduce((sum, j) => sum + values[j], 0),
    );
  return groups.map(({ services, work }) => ({
    services: services
      .filter(({ column }) => values[column] > 1e-9)
      .map(({ column, ...service }) => ({ ...service, count: values[column] })),
    runs: work.map((months) => months.map((sources) => sources.map(total))),
  }));
}

export function optimise(
  solver: Solver,
  plan: ResolvedPlan,
  pools: Pool[],
  variant: Variant = {},
): Optimum {
  const { meter } = solver;
  const formulation = formulate(plan, pools, variant);
  const { program, money, limitRows } = formulation;
  const goals = program.goalColumns;

  return withRelaxation(solver, formulation, (lp, firstRoot) => {
    const search = new Search(lp, program.wholes);
    const penalty = ({ values }: Point): number =>
      goals.reduce((sum, j) => sum + values[j] * lp.cost[j], 0);
    const share = variant.findBudget ? 0.01 : 0.001;
    const costTolerance = (point: Point): number =>
      share * Math.abs(point.objective - penalty(point));
    const effort = (work: number) => {
      const until = meter.spent + work;
      return () => meter.spent > until;
    };

    let root = firstRoot;
    const first = search.run(root, { tolerance: costTolerance, isOutOfEffort: effort(1e7) });
    if (!first.best) throw tooMuchWork();
    let best = first.best;
    let bound = first.bound - penalty(best);
    const stage = (tolerance: (point: Point) => number, work: number): number | undefined => {
      const outcome = search.solveAt(undefined);
      if (typeof outcome === "string") return undefined;
      root = outcome;
      const found = search.run(root, { tolerance, isOutOfEffort: effort(work) }, lp.reweigh(best));
      best = found.best ?? best;
      return found.bound;
    };

    if (goals.some((column) => best.values[column] > NO_MISS)) {
      for (const [goal, column] of goals.entries()) {
        const weight = WEIGHTS[goal] * STAGE_BOOST;
        if (best.values[column] > NO_MISS) {
          lp.setCost(column, weight);
          stage(({ values }) => weight * Math.max(1e-4, 1e-3 * values[column]), 5e6);
        }
        lp.setCost(column, 0);
        lp.setBounds(column, 0, best.values[column] * (1 + 1e-9) + 1e-9);
      }
      bound =
        stage(costTolerance, 5e6) ??
        first.bound - goals.reduce((sum, j, goal) => sum + best.values[j] * WEIGHTS[goal], 0);
    }

    if (best.values[goals[0]] + best.values[goals[3]] > NO_MISS && formulation.layersShares) {
      return optimise(solver, plan, pools, { ...variant, mayLayerShares: false });
    }
    const pricesOf = (name: LimitName): number[] =>
      limitRows[name].map((row) => (row === undefined ? 0 : Math.max(0, -root.duals[row] * money)));
    return {
      decisions: decisionsAt(formulation, best),
      bound: bound * money,
      shadowPrices: Object.fromEntries(
        LIMIT_NAMES.map((name) => [name, pricesOf(name)]),
      ) as Optimum["shadowPrices"],
    };
  });
}
