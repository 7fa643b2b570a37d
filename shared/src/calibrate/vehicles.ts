import { rounded } from "#fleetmix/files";
import { invalid, RANGES } from "#fleetmix/scenario";
import { clamp, short } from "./statistics.ts";
import type { DemandFit, DemandOptions } from "./types.ts";

/** A scenario's demand, from the seasons and either a load per vehicle or a known peak. */
export function vehiclesOf(
  { seasonalIndex, level, noise }: Pick<DemandFit, "seasonalIndex" | "level" | "noise">,
  { loadPerVehicle, peakVehicles }: DemandOptions,
): DemandFit["demand"] {
  const busiest = Math.max(...seasonalIndex);
  const peak = loadPerVehicle ? (busiest * level) / loadPerVehicle : peakVehicles;
  if (peak === undefined) return undefined;
  if (peak > RANGES.demand.max) {
    const hint = loadPerVehicle
      ? " The load is what one vehicle carries in a whole month, in the file's unit."
      : "";
    throw invalid(
      loadPerVehicle ? "loadPerVehicle" : "peakVehicles",
      `That makes ${rounded(peak)} vehicles at the peak, and a scenario takes at most ${rounded(RANGES.demand.max)}.${hint}`,
    );
  }
  const monthly = seasonalIndex.map((value) =>
    Number(((value / busiest) * peak).toPrecision(peak < 1000 ? 4 : 7)),
  );
  return noise === null ? { monthly } : { monthly, noise: short(clamp(noise, RANGES.share)) };
}
