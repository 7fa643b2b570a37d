import type { Month } from "./pool.ts";

/** What each source runs, cheapest first, and last the work left undone. A tonne costs `carbon` more. */
export function cheapestRuns(
  { demand, sources }: Month,
  held: ArrayLike<number>,
  carbon = 0,
): number[] {
  const runs: number[] = Array(sources.length + 1).fill(-1);
  let left = demand;
  // Annealing calls this often, so it picks each next source without sorting.
  for (let turn = 0; turn < sources.length; turn++) {
    let [next, lowest] = [-1, Infinity];
    for (let i = 0; i < sources.length; i++) {
      const rate = sources[i].cost + carbon * sources[i].co2;
      if (runs[i] < 0 && rate < lowest) [next, lowest] = [i, rate];
    }
    runs[next] = Math.max(
      0,
      Math.min(left, sources[next].limit, next < held.length ? held[next] : Infinity),
    );
    left -= runs[next];
  }
  runs[sources.length] = left < 1e-9 ? 0 : left;
  return runs;
}
