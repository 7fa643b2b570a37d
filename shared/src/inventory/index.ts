/** Fleet lists to vehicles, and vehicles to a plan's request. */
export { type Assumption, assumptionsOf, convertSettings, type Scope } from "./assumptions.ts";
export { levelBudget } from "./budget.ts";
export { exampleList } from "./example.ts";
export { vehiclesOfGroups } from "./groups.ts";
export * from "./read.ts";
export { groupScenario, planRequest } from "./request.ts";
export * from "./settings.ts";
export * from "./types.ts";
