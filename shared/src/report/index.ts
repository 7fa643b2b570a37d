/** Every table, sentence and number format, for the page, the command and downloads alike. */
export * from "./analyses/index.ts";
export * from "./answer/index.ts";
export * from "./files/index.ts";
export * from "./format/index.ts";
export * from "./inventory/index.ts";
export * from "./map/index.ts";
export * from "./plan/index.ts";
