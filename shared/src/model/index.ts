export { COST_KINDS, type CostKind } from "./costs.ts";
export * from "./demand.ts";
export * from "./ledger.ts";
export * from "./month.ts";
export * from "./price.ts";
export type { Holding, Terms } from "./terms.ts";
export * from "./world.ts";
