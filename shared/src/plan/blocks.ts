/**
 * Months that fill their demand from the sources in the same order share one block. Its demand is
 * cut into layers, as on a load-duration curve: the lowest is needed in all its months, and the
 * highest in the busiest only. That is exact, and needs a row for each layer and each technology
 * where the months apart would need one for each pair.
 */
import type { Month, Pool, PoolYear } from "./pool.ts";

export interface BlockSetting {
  /** The year's cap on CO2, if it has one. */
  co2Row: number | undefined;
  /** Layers overstate the work left undone where a technology's share meets seasonal renting. */
  mayLayerShares: boolean;
}

export function sharesMeetSeasonalRent({ maxRentedShare, years }: Pool): boolean {
  const meet = ({ sources }: Month): boolean =>
    sources[sources.length - 1].limit > 0 && sources.some(({ share }) => share < 1);
  return maxRentedShare === undefined && years.some(({ months }) => months.some(meet));
}

/** Months with the same key can share a block. */
function blockKey(pool: Pool, year: PoolYear, month: Month, setting: BlockSetting): string {
  const { sources, demand } = month;
  const rental = sources.length - 1;
  const shares = sources.map(({ share }) => share);
  const order = [...sources.keys()]
    .filter((i) => (i < rental ? shares[i] > 0 : pool.maxRentedShare !== 0))
    .sort((a, b) => sources[a].cost - sources[b].cost || sources[a].co2 - sources[b].co2);
  // Where the cheaper source is the dirtier, a cap on CO2 may reorder them in some months only.
  const disputed = order.some(
    (i, rank) => rank > 0 && sources[i].co2 < sources[order[rank - 1]].co2,
  );
  if (disputed && setting.co2Row !== undefined) return `month ${year.months.indexOf(month)}`;

  // In layers, no source may run less when demand is higher, nor make up for an earlier limit.
  const lastLimited = order.findLastIndex((i) => shares[i] < 1);
  const rentsInLayers =
    pool.maxRentedShare === undefined
      ? lastLimited < 0 || (setting.mayLayerShares && order.at(-1) === rental)
      : Number.isInteger(pool.maxRentedShare);
  return `${order} ${shares} ${lastLimited <= 0 && rentsInLayers ? "" : demand}`;
}

/** With no spare vehicle, no rental and no share, every vehicle held runs all year. */
export function isFullyUsed({ months, cap }: PoolYear): boolean {
  return months.every(
    ({ demand, sources }) =>
      demand === cap &&
      sources.every(({ limit }, i) => limit === (i < sources.length - 1 ? cap : 0)),
  );
}

/** Each block's months, lowest demand first. */
export function blocksOf(pool: Pool, year: PoolYear, setting: BlockSetting): number[][] {
  const blocks = new Map<string, number[]>();
  for (const [index, month] of [...year.months.entries()].sort(
    ([, a], [, b]) => a.demand - b.demand,
  )) {
    const key = blockKey(pool, year, month, setting);
    blocks.set(key, [...(blocks.get(key) ?? []), index]);
  }
  return [...blocks.values()];
}
