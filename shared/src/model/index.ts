export * from "./demand.ts";
export * from "./month.ts";
export * from "./price.ts";
export * from "./world.ts";
