/** Series to a scenario's parameters. */
export { applyDemand, applyFuelPrice } from "./apply.ts";
export { fitDemand } from "./demand.ts";
export { fitBefore } from "./earlier-fit.ts";
export { calibrateDemand, calibrateFuelPrice } from "./from-file.ts";
export { fitFuelPrice, monthlyPrices } from "./fuel-price.ts";
export { checkOptions } from "./options.ts";
export type * from "./types.ts";
export { vehiclesOf } from "./vehicles.ts";
