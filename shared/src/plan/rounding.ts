/** Whole counts near divisible ones. They keep the ages and each group's size, but not the shared limits. */
import type { Lot } from "./lots.ts";

function roundGroup(lots: Lot[], divisible: Float64Array[], shown: number): Float64Array[] {
  const states = lots.map((lot, i) => ({
    lot,
    sales: divisible[i],
    counts: new Float64Array(shown + 1),
    /** Vehicles still there: in the divisible plan, in the whole one last year, and now. */
    wanted: divisible[i].reduce((sum, count) => sum + count, 0),
    before: lot.listed ? lot.columns.count : Infinity,
    now: lot.columns.count,
  }));
  for (let year = 0; year < shown; year++) {
    const present = states.filter(({ lot }) => lot.born <= year);
    const least = ({ lot, before }: (typeof states)[0]): number =>
      year < lot.first && before < Infinity ? before : 0;
    const most = ({ lot, before }: (typeof states)[0]): number => (year >= lot.last ? 0 : before);
    let missing = 0;
    for (const state of present) {
      state.wanted -= state.sales[year];
      state.now = Math.max(least(state), Math.min(most(state), Math.floor(state.wanted + 1e-6)));
      missing += state.wanted - state.now;
    }
    const step = Math.sign(Math.round(missing));
    for (let left = Math.abs(Math.round(missing)); left > 0; left--) {
      const open = present.filter((state) => state.now !== (step > 0 ? most(state) : least(state)));
      if (open.length === 0) break;
      open.reduce((a, b) => (step * (b.wanted - b.now) > step * (a.wanted - a.now) ? b : a)).now +=
        step;
    }
    for (const state of present) {
      if (state.before < Infinity) state.counts[year] = state.before - state.now;
      state.before = state.now;
    }
  }
  for (const { counts, now } of states) counts[shown] = now;
  return states.map(({ counts }) => counts);
}

/** `divisible` has a list by year of sale for each lot of each group, in order. */
export function rounded(
  groups: { lots: Lot[] }[],
  divisible: Float64Array[],
  shown: number,
): Float64Array[] {
  let at = 0;
  return groups.flatMap(({ lots }) => {
    at += lots.length;
    return roundGroup(lots, divisible.slice(at - lots.length, at), shown);
  });
}
