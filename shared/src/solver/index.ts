export * from "./capacity-grid.ts";
export * from "./fast/solve.ts";
export * from "./matrix.ts";
export * from "./plan.ts";
export * from "./price-grid.ts";
export * from "./size.ts";
export * from "./solution.ts";
export * from "./terms.ts";
