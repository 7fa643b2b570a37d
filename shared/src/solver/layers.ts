/** The sets of holdings that a scenario is solved for. */
import type { World } from "#fleetmix/model";

export interface LayerShape {
  /** Awaited holdings come first, then the dearest, which usually runs first. */
  holdings: number[];
  /** The monthly chance of moving to the first layer. */
  leaves: number;
}

/** One layer, or three where a technology may arrive: it is on sale, it may come, it never will. */
export function layersOf({ holdings, arrivalChance }: World): LayerShape[] {
  const dearestFirst = [...holdings.keys()].reverse();
  const today = dearestFirst.filter((i) => !holdings[i].awaited);
  const awaited = dearestFirst.filter((i) => holdings[i].awaited);
  const onSale = { holdings: [...awaited, ...today], leaves: 0 };
  // At chance 0 today's holdings are a scenario of their own, unless there are none.
  if (arrivalChance === 0 && today.length > 0) return [onSale];
  return [onSale, { holdings: today, leaves: arrivalChance }, { holdings: today, leaves: 0 }];
}
