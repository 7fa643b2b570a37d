/** Every analysis, by the name of its route and command. */
import { backtestAnalysis } from "./backtest.ts";
import { breakEvensAnalysis } from "./break-even.ts";
import { compareAnalysis } from "./compare.ts";
import type { Analysis } from "./define.ts";
import { simulateAnalysis } from "./simulate.ts";
import { sweepAnalysis } from "./sweep.ts";
import { tornadoAnalysis } from "./tornado.ts";
import { wrongOutlookAnalysis } from "./wrong-outlook.ts";

/** Those that need nothing but a request and a few options, and so have a route. */
export const SERVED_ANALYSES = {
  compare: compareAnalysis,
  simulate: simulateAnalysis,
  sweep: sweepAnalysis,
  "break-evens": breakEvensAnalysis,
  tornado: tornadoAnalysis,
  "wrong-outlook": wrongOutlookAnalysis,
};

export const ANALYSES = { ...SERVED_ANALYSES, backtest: backtestAnalysis };

export type ServedName = keyof typeof SERVED_ANALYSES;
export type AnalysisName = keyof typeof ANALYSES;
export type OptionsOf<Name extends AnalysisName> =
  (typeof ANALYSES)[Name] extends Analysis<infer Options> ? Options : never;
export type ResultOf<Name extends AnalysisName> = ReturnType<(typeof ANALYSES)[Name]["run"]>;

export const compare = compareAnalysis.run;
export const simulate = simulateAnalysis.run;
export const sweep = sweepAnalysis.run;
export const breakEvens = breakEvensAnalysis.run;
export const tornado = tornadoAnalysis.run;
export const wrongOutlook = wrongOutlookAnalysis.run;
export const backtest = backtestAnalysis.run;
