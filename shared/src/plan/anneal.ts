/**
 * Simulated annealing on a draft. A constraint may be broken on the way, at its shadow price plus a
 * weight that rises while it is broken and sinks while it holds.
 */
import type { Draft } from "./draft.ts";
import { Moves } from "./moves.ts";

export interface Cooling {
  steps: number;
  /** Temperatures, in the draft's money. */
  from: number;
  to: number;
}

const STEPS_A_ROUND = 200;
const [RISE, FALL] = [1.1, 0.95];
/** At first unused room is not a full loss, so that a dear vehicle can leave a year that is full. */
const FIRST_FIRMNESS = 0.3;
const HOLDS = 1e-7;

/** Leaves the draft at the best plan seen that keeps the hard constraints, if one is below `toBeat`. */
export function anneal(
  draft: Draft,
  random: () => number,
  cooling: Cooling,
  toBeat: number,
): boolean {
  const { first, applying, excess, penalties, prices } = draft.constraints;
  const moves = new Moves(draft, random);
  const lightest = prices.map((price, i) => (i < first.work ? price + 0.1 : 1));
  const weights = lightest.slice();
  let [best, firmness] = [toBeat, FIRST_FIRMNESS];

  /** The draft's cost under today's weights. A new best plan is kept, whatever that is. */
  const judge = (): number => {
    let weighed = draft.value();
    let objective = weighed;
    for (const i of applying) {
      if (excess[i] <= HOLDS) weighed += (1 - firmness) * prices[i] * excess[i];
      else {
        weighed += Math.min(penalties[i], prices[i] + firmness * weights[i]) * excess[i];
        objective += penalties[i] * excess[i];
      }
    }
    if (objective < best - HOLDS) {
      best = objective;
      moves.markBest();
    }
    return weighed;
  };

  for (let round = 0; round * STEPS_A_ROUND < cooling.steps; round++) {
    const done = (round * STEPS_A_ROUND) / cooling.steps;
    const temperature = cooling.from * (cooling.to / cooling.from) ** done;
    firmness = FIRST_FIRMNESS ** (1 - done);
    if (round % 10 === 0) moves.survey();
    let current = judge();
    for (let step = 0; step < STEPS_A_ROUND; step++) {
      if (!moves.make()) continue;
      const tried = judge();
      if (
        moves.isAtBest ||
        tried <= current ||
        random() < Math.exp((current - tried) / temperature)
      ) {
        moves.keep();
        current = tried;
      } else moves.undo();
    }
    draft.value();
    for (const i of applying) {
      weights[i] =
        excess[i] > HOLDS
          ? Math.min(1e9, weights[i] * RISE)
          : Math.max(lightest[i], weights[i] * FALL);
    }
  }
  moves.returnToBest();
  return best < toBeat;
}
