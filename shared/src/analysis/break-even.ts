/** The long-run fuel price, and the purchase price, at which a technology starts to be bought. */

import { situationOf } from "#fleetmix/model";
import { briefAnswer, createPolicy, type PolicyTable, solveWork } from "#fleetmix/policy";
import { invalid, type ResolvedRequest, tidy } from "#fleetmix/scenario";
import {
  type AnalysisContext,
  during,
  type Provenance,
  provenance,
  rounded,
  tableFor,
} from "./context.ts";
import { defineWhole } from "./define.ts";
import { sum } from "./engine/totals.ts";
import { inputValue, nearestAllowed, withInput } from "./inputs.ts";
import { breakEvenOptionsSchema, HALF_A_VEHICLE } from "./options.ts";
import { centralPath } from "./outlook.ts";
import { efficientFirst } from "./strategy-ids.ts";
import { findThreshold, type Trial } from "./threshold.ts";

export interface BreakEven {
  /** `fuelPrice.longRun` or `technologies.<id>.purchasePrice`. */
  input: string;
  /** The request's own value. */
  current: number;
  /** Where buying starts. Null if the decision is the same all the way to `searchedTo`. */
  value: number | null;
  /** The furthest value that the search stepped out to. */
  searchedTo: number;
  /** The side of `value` on which the technology is bought. */
  boughtWhen: "above" | "below";
  /** The values that the search solved for, rising, with the vehicles bought at each. Most are drafts. */
  tried: { value: number; bought: number }[];
}

export interface BreakEvens extends Provenance {
  /** Its id. */
  technology: string;
  /** The months over which purchases count. */
  withinMonths: number;
  /** Vehicles of it bought in those months, as things stand. */
  bought: number;
  /** The break-even of the long-run fuel price. */
  longRunPrice: BreakEven;
  /** The break-even of its purchase price. */
  purchasePrice: BreakEven;
  /** False when a solve stopped at its cap. */
  converged: boolean;
}

interface Question {
  technology: string;
  withinMonths: number;
}

interface Purchase extends Omit<Trial, "value"> {
  bought: number;
  converged: boolean;
}

/** The search steps out by these factors. */
const STEPS = [1.2, 1.5, 2, 3, 5, 10];
/** Within this share of the break-even, only exact solves are shown. */
const BESIDE = 0.05;
/** The usual numbers of solves, for both searches together. */
const USUAL = { drafts: 16, exact: 7 };

function purchaseIn(table: PolicyTable, request: ResolvedRequest, question: Question): Purchase {
  const { technology, withinMonths } = question;
  const { world, decide, costWith, converged } = createPolicy(table);
  if (withinMonths > 1) {
    const path = centralPath(world, request.state, decide, withinMonths);
    const bought = sum(path.map((month) => month.bought[technology]));
    return { bought, buys: bought >= HALF_A_VEHICLE, converged };
  }
  const held = request.state.fleet[technology];
  const bought = Math.max(0, briefAnswer(table, request).target[technology] - held);
  const today = situationOf(world, request.state);
  const holding = world.holdings.findIndex(({ id }) => id === technology);
  // In a large fleet, one vehicle's gain would be lost in rounding.
  const some = Math.max(1, today.demand / 200);
  const buys = bought >= HALF_A_VEHICLE;
  // Where purchases creep past half a vehicle, the gain's zero is near that place but not on it.
  if (buys && bought < 3 * some) return { bought, buys, converged };
  const gain = costWith(today, holding, held) - costWith(today, holding, held + some);
  return { bought, buys, gain, converged };
}

function search(
  request: ResolvedRequest,
  { input, boughtWhen }: Pick<BreakEven, "input" | "boughtWhen">,
  now: Purchase,
  purchase: (request: ResolvedRequest, draft: boolean) => Purchase,
): BreakEven {
  const current = inputValue(request, input) ?? 0;
  const at = (value: number): ResolvedRequest => withInput(request, input, value);
  const upwards = now.buys === (boughtWhen === "below");
  const steps: number[] = [];
  for (const factor of STEPS) {
    const last = steps.at(-1) ?? current;
    const next = nearestAllowed(at, last, upwards ? current * factor : current / factor);
    if (next === last) break;
    steps.push(next);
  }
  const today = { ...now, value: current, draft: false };
  const trials = new Map([[current, today]]);
  const run = (draft: boolean) => (aim: number) => {
    const value = tidy(aim);
    const trial = { ...purchase(at(value), draft), value, draft };
    trials.set(value, trial);
    return trial;
  };
  const found = findThreshold({ today, steps, draft: run(true), exact: run(false) });
  // Beside the break-even, a draft may have decided otherwise than the exact solves.
  const isPast = (value: number): boolean => found !== null && value > found === upwards;
  const isBeside = (value: number): boolean => Math.abs(value / (found ?? 0) - 1) < BESIDE;
  const tried = [...trials.values()]
    .filter(({ value, draft }) => !(draft && isBeside(value)))
    .filter(({ value, buys }) => value === current || isPast(value) === (buys !== now.buys))
    .map(({ value, bought }) => ({ value, bought }))
    .sort((a, b) => a.value - b.value);
  return {
    input,
    current,
    value: found === null ? null : Number(found.toPrecision(4)),
    searchedTo: steps.find(isPast) ?? steps.at(-1) ?? current,
    boughtWhen,
    tried,
  };
}

function findBreakEvens(
  request: ResolvedRequest,
  question: Question,
  context: AnalysisContext,
): BreakEvens {
  const { technology } = question;
  let [share, converged] = [0, true];
  const purchase = (changed: ResolvedRequest, draft: boolean): Purchase => {
    // The number of solves is not known beforehand, so each takes a share of what is left.
    const part = during(context, share, share + (1 - share) / 8);
    share += (1 - share) / 8;
    const found = purchaseIn(tableFor(changed, part, draft ? { draft } : {}), changed, question);
    converged &&= found.converged;
    return found;
  };
  const now = purchase(request, false);
  // Dearer fuel favours every technology but the thirstiest.
  const onSale = efficientFirst(request);
  const isThirstiest = onSale.length > 1 && onSale.at(-1) === technology;
  const searches = [
    { input: "fuelPrice.longRun", boughtWhen: isThirstiest ? "below" : "above" },
    { input: `technologies.${technology}.purchasePrice`, boughtWhen: "below" },
  ] as const;
  const [longRunPrice, purchasePrice] = searches.map((one) => search(request, one, now, purchase));
  return {
    ...provenance(request),
    ...rounded({ ...question, bought: now.bought, longRunPrice, purchasePrice, converged }),
  };
}

export const breakEvensAnalysis = defineWhole({
  summary: "the fuel price, and the purchase price, at which a technology starts to be bought",
  description:
    "The long-run fuel price, and the purchase price, at which half a vehicle of one technology starts to be bought.",
  remedy: "Use fewer technologies or extensions",
  variesOutlook: true,
  options: breakEvenOptionsSchema,
  settle(request, { withinMonths, ...options }): Question {
    const onSale = efficientFirst(request);
    const { technology = onSale[0] } = options;
    if (onSale.includes(technology)) return { technology, withinMonths };
    throw invalid("technology", `Must be a technology on sale: ${onSale.join(", ") || "none is"}.`);
  },
  work: (request) =>
    USUAL.exact * solveWork(request) + USUAL.drafts * solveWork(request, { draft: true }),
  run: findBreakEvens,
});
