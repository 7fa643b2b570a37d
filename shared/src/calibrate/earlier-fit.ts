import { rounded, type Series } from "#fleetmix/files";
import { invalid } from "#fleetmix/scenario";
import { fitFuelPrice, monthlyPrices } from "./fuel-price.ts";
import { clamp } from "./statistics.ts";
import type { FuelPriceFit, FuelPriceOptions } from "./types.ts";

/** A fitted long-run price this many times outside its own history is no forecast. */
const FAR = 2;

/** The fit that could have been made before the month `start`, as a back-test needs. */
export function fitBefore(
  series: Series,
  start: string,
  options: FuelPriceOptions = {},
): FuelPriceFit {
  const { from } = options;
  const earlier = monthlyPrices(series, { from }).filter(({ month }) => month < start);
  const to = earlier.at(-1)?.month;
  if (to === undefined) throw invalid("fit", `Needs prices from before ${start}. Start later.`);
  const fit = fitFuelPrice(series, { ...options, to });
  const prices = earlier.map(({ value }) => value);
  const range = { min: Math.min(...prices), max: Math.max(...prices) };
  const fitted = fit.fuelPrice.longRun;
  if (options.longRun !== undefined || (fitted <= FAR * range.max && fitted >= range.min / FAR))
    return fit;
  const longRun = clamp(fitted, range);
  const held = fitFuelPrice(series, { ...options, to, longRun });
  const warning = `The prices before ${start} fit a long-run price of ${rounded(fitted)}, far outside their own range. Their ${longRun < fitted ? "highest" : "lowest"}, ${rounded(longRun)}, stands in for it.`;
  return { ...held, warnings: [...held.warnings, warning] };
}
