import { findPreset } from "#fleetmix/scenario";
import { changed } from "../case.ts";

const { longRun, reversion, volatility } = findPreset("box-trucks").scenario.fuelPrice;

/** The price process fitted to US diesel in 2005-2025, which the present-day presets carry. */
export const REFIT = { longRun, reversion, volatility };

/** The Coca-Cola case under that outlook. */
export const CHEAP_FUEL = changed({
  "fuelPrice.longRun": longRun,
  "fuelPrice.reversion": reversion,
  "fuelPrice.volatility": volatility,
});
