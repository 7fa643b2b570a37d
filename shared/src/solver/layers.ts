/** The sets of holdings that a scenario is solved for. */
import type { World } from "#fleetmix/model";

export interface Layer {
  /** The holding on each axis. Awaited ones come last, so that fleets without them come first. */
  holdings: number[];
  /** The monthly chance of moving to the first layer. */
  leaves: number;
}

/** One layer, or three where a technology may arrive: it is on sale, it may come, it never will. */
export function layersOf({ holdings, arrivalChance }: World, among: number[]): Layer[] {
  const today = among.filter((i) => !holdings[i].awaited);
  const awaited = among.filter((i) => holdings[i].awaited);
  const onSale = { holdings: [...today, ...awaited], leaves: 0 };
  // At chance 0 today's holdings are a scenario of their own, unless there are none.
  if (awaited.length === 0 || (arrivalChance === 0 && today.length > 0)) return [onSale];
  return [onSale, { holdings: today, leaves: arrivalChance }, { holdings: today, leaves: 0 }];
}
