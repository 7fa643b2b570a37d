import type { AnalysisName, ResultOf } from "#fleetmix/analysis";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { backtestReport } from "./backtest.ts";
import { breakEvensReport } from "./break-evens.ts";
import { compareReport } from "./compare.ts";
import type { AnalysisReport } from "./report.ts";
import { simulateReport } from "./simulate.ts";
import { sweepReport } from "./sweep.ts";
import { tornadoReport } from "./tornado.ts";
import { wrongOutlookReport } from "./wrong-outlook.ts";

export * from "./backtest.ts";
export * from "./break-evens.ts";
export * from "./compare.ts";
export * from "./labels.ts";
export * from "./measures.ts";
export * from "./pinned.ts";
export { type AnalysisReport, unconverged } from "./report.ts";
export * from "./simulate.ts";
export * from "./sweep.ts";
export * from "./tornado.ts";
export * from "./words.ts";
export * from "./wrong-outlook.ts";

/** `monthly` asks for each month in place of the totals, where a result has months. */
export const ANALYSIS_REPORTS: {
  [Name in AnalysisName]: (
    request: ResolvedRequest,
    result: ResultOf<Name>,
    monthly?: boolean,
  ) => AnalysisReport;
} = {
  compare: compareReport,
  simulate: simulateReport,
  sweep: sweepReport,
  "break-evens": breakEvensReport,
  tornado: tornadoReport,
  "wrong-outlook": wrongOutlookReport,
  backtest: backtestReport,
};
