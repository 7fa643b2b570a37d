export { answer, briefAnswer, tenDigits } from "./answer.ts";
export { type DraftCorrection, draftCorrection } from "./draft-correction.ts";
export { controlLimits } from "./limits.ts";
export { createPolicy } from "./policy.ts";
export { solve } from "./solve.ts";
export { decodeTable, TABLE_FORMAT, tablePrices } from "./table.ts";
export type * from "./types.ts";
export { checkWork, solveWork } from "./work.ts";
