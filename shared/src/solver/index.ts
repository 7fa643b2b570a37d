export { buyCost, holdCost, ownershipCost, replacementUseCost, useCost } from "./bellman.ts";
export { monthsInAll, placeInTime } from "./calendar.ts";
export { solveFast, type Watchers } from "./fast/solve.ts";
export { apply, presentValue } from "./matrix.ts";
export * from "./price-grid.ts";
export { aimFor, refined } from "./refine.ts";
export { type Setup, type SetupOptions, setupFor } from "./setup.ts";
export { MAX_HOLDINGS, MAX_WORK, workOf } from "./size.ts";
export * from "./solution.ts";
