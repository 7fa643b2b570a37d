export * from "./answer.ts";
export * from "./goals.ts";
export * from "./limits.ts";
export * from "./request.ts";
export { resolvePlan } from "./resolve.ts";
export * from "./saved.ts";
export * from "./schema.ts";
