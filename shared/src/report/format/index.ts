export * from "./cells.ts";
export * from "./csv.ts";
export * from "./inputs.ts";
export * from "./numbers.ts";
export * from "./table.ts";
export * from "./value.ts";
export * from "./words.ts";
