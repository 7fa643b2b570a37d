export * from "./labels.ts";
export * from "./sensitivity.ts";
export * from "./strategies.ts";
