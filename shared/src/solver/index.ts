export * from "./bellman.ts";
export * from "./capacity-grid.ts";
export * from "./fast/solve.ts";
export * from "./matrix.ts";
export * from "./price-grid.ts";
export * from "./setup.ts";
export * from "./size.ts";
export * from "./solution.ts";
