/** Whole plans near a given point: round it, anneal it, and have the solver add the later years. */
import { uniformFloat32 } from "pure-rand/distribution/uniformFloat32";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { anneal } from "./anneal.ts";
import { Draft } from "./draft.ts";
import type { Formulation, ShadowPrices } from "./formulate.ts";
import { lowestPrice } from "./pool.ts";
import type { Bounds, Relaxation } from "./relaxation.ts";
import { rounded } from "./rounding.ts";
import type { Aim } from "./search.ts";

/** The first annealing only mends the rounding, which is enough for a large fleet. */
const MENDING_STEPS_A_GROUP = 2000;
const STEPS = 100_000;
/** Temperatures, as shares of the dearest and of the cheapest group's price. */
const [HOT, COLD] = [0.003, 0.005];

/** The bounds that hold the years shown to the draft. */
function boundsOf({ groups }: Formulation, draft: Draft): Map<number, Bounds> {
  const bounds = new Map<number, Bounds>();
  for (const [index, { lots, cells }] of draft.groups.entries()) {
    for (const { counts, columns } of lots) {
      const total = counts.reduce((sum, count) => sum + count, 0);
      if (columns.bought !== undefined) bounds.set(columns.bought, [total, total]);
      for (const [sold, count] of counts.entries()) {
        // Vehicles that are kept need some later sale among the solver's columns.
        const column = columns.sales[Math.max(0, sold - columns.first)];
        if (count > 0) bounds.set(column, sold < draft.shown ? [count, count] : [0, Infinity]);
      }
    }
    for (const { year, held } of cells) {
      for (const [i, count] of held.entries())
        bounds.set(groups[index].held[year][i], [count, count]);
    }
  }
  return bounds;
}

export function improver(
  formulation: Formulation,
  lp: Relaxation,
  shadowPrices: ShadowPrices,
): Aim["improve"] {
  const draft = new Draft(formulation, lp, shadowPrices);
  const generator = xoroshiro128plus(1);
  const random = (): number => uniformFloat32(generator);
  const prices = formulation.pools.map((pool) => lowestPrice(pool) / formulation.money || 1);
  const [from, to] = [HOT * Math.max(...prices), COLD * Math.min(...prices)];
  const mending = { steps: MENDING_STEPS_A_GROUP * (prices.length + 2), from: to, to };
  const { meter } = lp;
  let [calls, due] = [0, 0];

  return (near, best) => {
    if (best && meter.spent < due) return undefined;
    const before = meter.spent;
    const cooling = calls++ === 0 ? mending : { steps: Math.max(STEPS, mending.steps), from, to };
    const start = best && calls % 2 === 1 ? best : near;
    draft.learn(start);
    draft.load(rounded(draft.groups, draft.countsAt(start), draft.shown));
    const isBetter = anneal(draft, random, cooling, best?.objective ?? Infinity);
    meter.spendSteps(cooling.steps);
    // Branch and bound gets a third of the work at least, however short its plunges are.
    if (calls > 1) due = meter.spent + (meter.spent - before) / 2;
    const outcome = isBetter ? lp.solve(boundsOf(formulation, draft)) : "stopped";
    if (typeof outcome === "string") return undefined;
    // The planes gain most where they were wrong, which is where annealing goes.
    draft.learn(outcome);
    return outcome;
  };
}
