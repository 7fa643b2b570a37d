export * from "./assumptions.ts";
export * from "./download.ts";
export {
  cashLabel,
  EARLY_WORDS,
  planCurrency,
  planTechnologies,
  planYearLabel,
  planYearsText,
} from "./labels.ts";
export * from "./limits.ts";
export * from "./report.ts";
export {
  ordersDue,
  planBacklog,
  planEarlySentences,
  planHeadline,
  planProof,
  planSavings,
  planTiming,
} from "./summary.ts";
export * from "./tables.ts";
export * from "./years.ts";
