/** Strategies compared, simulation, sweeps, break-evens, sensitivities and the back-test. */

export type { Abatement, Effect } from "./abatement.ts";
export type { Backtest, BacktestStrategy } from "./backtest.ts";
export { type YearlyBasis, yearlyBasisOf } from "./basis.ts";
export type { Breakdown } from "./books.ts";
export type { BreakEven, BreakEvens } from "./break-even.ts";
export type { Comparison, StrategyResult } from "./compare.ts";
export type { AnalysisContext } from "./context.ts";
export type { Analysis, Unfinished } from "./define.ts";
export type { BandMonth, BandYear } from "./engine/bands.ts";
export type { PathMonth } from "./engine/months.ts";
export type { Band } from "./engine/percentiles.ts";
export { sum } from "./engine/totals.ts";
export type { YearlyFigures } from "./engine/yearly.ts";
export { COMPOUNDS, changesAhead, inputsOf, inputValue, withInput } from "./inputs.ts";
export { CARBON_PRICE, CREDIT, measureKind, SOCIAL_COST_OF_CARBON, TAX } from "./measures.ts";
export * from "./options.ts";
export { type Outcome, outcomeAnalysis } from "./outcome.ts";
export { type FanMonth, priceFan, yearAhead } from "./outlook.ts";
export * from "./registry.ts";
export type { SimulatedCost, Simulation } from "./simulate.ts";
export { ownsVehicles, startingAfresh } from "./start.ts";
export {
  boughtBy,
  efficientFirst,
  NPV_RULE,
  OPTIMAL,
  strategyIds,
  strategyOptions,
  technologyIds,
} from "./strategy-ids.ts";
export type { Sweep, SweepPoint } from "./sweep.ts";
export { readySweeps, requestAt } from "./sweep-values.ts";
export type { Tornado, TornadoBar } from "./tornado.ts";
export {
  LEAST_REVERSION,
  type Outlook,
  otherLongRuns,
  type WrongCase,
  type WrongOutlook,
} from "./wrong-outlook.ts";
