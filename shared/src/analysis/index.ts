/** Strategies compared, simulation, sweeps, break-evens, sensitivities and the back-test. */

export { type Abatement, SOCIAL_COST_OF_CARBON } from "./abatement.ts";
export type { Backtest, BacktestStrategy } from "./backtest.ts";
export {
  type BreakEven,
  type BreakEvens,
  efficientFirst,
  HALF_A_VEHICLE,
} from "./break-even.ts";
export {
  assembleComparison,
  type Comparison,
  evaluateStrategy,
  type StrategyResult,
} from "./compare.ts";
export type { AnalysisContext } from "./context.ts";
export type { Analysis, Unfinished } from "./define.ts";
export type { BandMonth, BandYear } from "./engine/bands.ts";
export type { Breakdown } from "./engine/ledger.ts";
export { sum } from "./engine/ledger.ts";
export type { PathMonth } from "./engine/months.ts";
export type { Band, Percentiles } from "./engine/percentiles.ts";
export type { YearlyFigures } from "./engine/yearly.ts";
export { inputsOf, inputValue, withInput } from "./inputs.ts";
export * from "./legacy.ts";
export * from "./options.ts";
export { type Outcome, outcomeAnalysis, outcomeOf, outcomeWithYear } from "./outcome.ts";
export { type FanMonth, priceFan, yearAhead } from "./outlook.ts";
export { monthText } from "./price-window.ts";
export * from "./registry.ts";
export type { SimulatedCost, Simulation } from "./simulate.ts";
export { ownsVehicles, startingAfresh } from "./start.ts";
export {
  boughtBy,
  CREDIT,
  NPV_RULE,
  OPTIMAL,
  strategyIds,
  TAX,
  technologyIds,
} from "./strategy-ids.ts";
export { assembleSweep, type Sweep, type SweepPoint, sweepPoint } from "./sweep.ts";
export { planSweep, readySweeps, type SweepPlan } from "./sweep-plan.ts";
export {
  assembleTornado,
  type Tornado,
  type TornadoBar,
  tornadoBar,
  tornadoInputs,
} from "./tornado.ts";
export {
  type Outlook,
  otherLongRuns,
  type WrongCase,
  type WrongOutlook,
} from "./wrong-outlook.ts";
