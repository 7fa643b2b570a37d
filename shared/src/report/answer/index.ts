export * from "./changes.ts";
export * from "./doubts.ts";
export * from "./lines.ts";
export * from "./order.ts";
export * from "./saving.ts";
export * from "./summary.ts";
export * from "./vehicle-costs.ts";
export * from "./year.ts";
