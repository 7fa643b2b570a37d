/** For limits that are missed: the level budget that would meet them, or why none would. */
import type { Obstacle, Remedy } from "./answer.ts";
import { type Attempt, attempt, levelBudgetFor, roundedUp, withLimits } from "./attempt.ts";
import { formulate } from "./formulate.ts";
import { hasLimit } from "./limits.ts";
import { type Solver, shownMiss, withRelaxation } from "./optimise.ts";
import { poolOf } from "./pool.ts";
import type { Life, ResolvedPlan } from "./request.ts";

/** The search for the lowest budget ends within this share of it. */
const PRECISION = 0.01;

function withLives(plan: ResolvedPlan, changes: Partial<Life>): ResolvedPlan {
  const groups = plan.groups.map((group) => ({
    ...group,
    lives: Object.fromEntries(
      Object.entries(group.lives).map(([id, life]) => [id, { ...life, ...changes }]),
    ),
  }));
  return { ...plan, groups };
}

/** Lifts each thing that money cannot buy, on top of those before it, and sees whether that helps. */
function obstaclesTo(solver: Solver, unbudgeted: ResolvedPlan, { missed }: Attempt): Obstacle[] {
  const missOf = (plan: ResolvedPlan): number => {
    const formulation = formulate(
      plan,
      plan.groups.map((group) => poolOf(plan, group)),
      solver,
    );
    return withRelaxation(solver, formulation, (root) => shownMiss(formulation, root));
  };
  const lives = unbudgeted.groups.flatMap((group) => Object.values(group.lives));
  const lifts: [Obstacle, applies: boolean, (plan: ResolvedPlan) => ResolvedPlan][] = [
    [
      "leadTime",
      lives.some((life) => life.leadTimeMonths > 0),
      (plan) => withLives(plan, { leadTimeMonths: 0 }),
    ],
    [
      "depotPower",
      hasLimit(unbudgeted.limits, "maxZeroEmissionVehicles"),
      (plan) => withLimits(plan, { maxZeroEmissionVehicles: undefined }),
    ],
    ["minAge", true, (plan) => withLives(plan, { minAge: 0 })],
  ];
  const obstacles = new Set<Obstacle>();
  if (missed.some(({ limit }) => limit === "maxZeroEmissionVehicles")) obstacles.add("depotPower");
  let [plan, miss] = [unbudgeted, missOf(unbudgeted)];
  for (const [obstacle, applies, lift] of lifts) {
    if (!applies || miss < 1e-3) continue;
    plan = lift(plan);
    const less = missOf(plan);
    if (less < miss * (1 - 1e-6)) obstacles.add(obstacle);
    miss = less;
  }
  if (miss >= 1e-3 || obstacles.size === 0) obstacles.add("technology");
  return [...obstacles];
}

export function remedyFor(solver: Solver, plan: ResolvedPlan, missing: Attempt): Remedy {
  const unbudgeted = withLimits(plan, { budget: undefined });
  const free = hasLimit(plan.limits, "budget") ? attempt(solver, unbudgeted, "feasible") : missing;
  if (free.missed.length > 0) {
    return {
      budget: null,
      stillMissed: free.missed,
      obstacles: obstaclesTo(solver, unbudgeted, free),
    };
  }
  const formulation = formulate(plan, missing.pools, { ...solver, findBudget: true });
  const { budgetColumn = 0, money } = formulation;
  const divisible = withRelaxation(
    solver,
    formulation,
    ({ values }) => values[budgetColumn] * money,
  );

  // Whole vehicles need more. The figure given is one at which planning again does meet the limits.
  let [low, high] = [divisible, levelBudgetFor(free, plan.limits.budgetCarriesOver)];
  for (let rise = PRECISION / 2; high > low * (1 + PRECISION); rise *= 3) {
    const budget = roundedUp(Math.min(low * (1 + rise) || Infinity, (low + high) / 2));
    if (budget >= high) break;
    if (attempt(solver, withLimits(plan, { budget }), "feasible").missed.length > 0) low = budget;
    else high = budget;
  }
  return { budget: high, stillMissed: [], obstacles: [] };
}
