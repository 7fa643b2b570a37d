/**
 * fleetmix's public API. Every function takes a request as `POST /policy` does, returns plain data
 * and throws a `FleetmixError` on bad input. Reading files is in `fleetmix/calibrate`, and the
 * replacement plan in `fleetmix/plan`.
 */
import * as analysis from "#fleetmix/analysis";
import type { Answer, ControlLimits, LimitOptions, PolicyTable } from "#fleetmix/policy";
import * as policies from "#fleetmix/policy";
import * as report from "#fleetmix/report";
import type { PolicyRequest, Preset, ResolvedRequest } from "#fleetmix/scenario";
import * as scenarios from "#fleetmix/scenario";

export type {
  Backtest,
  BacktestOptions,
  BreakEvenOptions,
  BreakEvens,
  CompareOptions,
  Comparison,
  SimulateOptions,
  Simulation,
  Sweep,
  SweepOptions,
  Tornado,
  TornadoOptions,
  WrongOutlook,
  WrongOutlookOptions,
} from "#fleetmix/analysis";
export type { Answer, ControlLimits, LimitOptions, PolicyTable } from "#fleetmix/policy";
export type {
  PolicyRequest,
  Preset,
  ResolvedRequest,
  Scenario,
  State,
  Technology,
  UnitChanges,
} from "#fleetmix/scenario";
export { type ErrorCode, FleetmixError, type Problem } from "#fleetmix/scenario";

export interface Progress {
  /** Called with the share of the work done, from 0 to 1. Throw from it to cancel. */
  onProgress?: (share: number) => void;
}

/** These are not refused, since programs written against 0.1.0 may pass them. */
function unknownOptions(options: unknown, known: string[]): string[] {
  return Object.keys(Object(options))
    .filter((key) => !known.includes(key))
    .map((key) => `The option "${key}" is unknown, and was ignored. Allowed: ${known.join(", ")}.`);
}

/** A table has no warnings of its own, so its answers carry them. */
const solveWarnings = new WeakMap<PolicyTable, string[]>();

/** The request in full: its preset applied, its defaults filled in and every rule checked. */
export function resolveRequest(request: PolicyRequest = {}): ResolvedRequest {
  return scenarios.resolveSaved(request);
}

/**
 * What to buy or sell this month, and what the fleet will cost.
 *
 * @example policy({ scenario: { preset: "vans-2026" }, state: { fleet: { diesel: 60 } } }).order
 */
export function policy(request?: PolicyRequest, options?: Progress): Answer {
  return answer(solve(request, options), request);
}

/** Solves a scenario once, for `answer` to look up any state. `bytes` is the form to store. */
export function solve(request?: PolicyRequest, options: Progress = {}): PolicyTable {
  const table = policies.solve(resolveRequest(request), { onProgress: options?.onProgress });
  solveWarnings.set(table, unknownOptions(options, ["onProgress"]));
  return table;
}

/** The same as `policy`, from a table solved for the request's scenario. */
export function answer(table: PolicyTable, request?: PolicyRequest): Answer {
  const found = policies.answer(table, resolveRequest(request));
  return { ...found, warnings: [...found.warnings, ...(solveWarnings.get(table) ?? [])] };
}

/** The buy-up-to and sell-down-to limits at the state's month and price. */
export function controlLimits(
  table: PolicyTable,
  request?: PolicyRequest,
  options?: LimitOptions,
): ControlLimits & { warnings?: string[] } {
  const limits = policies.controlLimits(table, resolveRequest(request), options);
  const warnings = unknownOptions(options, ["ids", "points", "upTo"]);
  return warnings.length > 0 ? { ...limits, warnings } : limits;
}

/** A table from its stored bytes. On the code `bad-table`, solve again. */
export function decodeTable(bytes: Uint8Array | ArrayBuffer): PolicyTable {
  return policies.decodeTable(bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes));
}

function analyse<Options, Result>(
  run: (request: ResolvedRequest, options: Options, context: Progress) => Result,
  request: PolicyRequest | undefined,
  given: (Options & Progress) | undefined,
): Result {
  const { onProgress, ...options } = given ?? ({} as Progress);
  return run(resolveRequest(request), options as Options, { onProgress });
}

/** The optimal policy beside each technology alone and the NPV rule. */
export function compare(
  request?: PolicyRequest,
  options?: analysis.CompareOptions & Progress,
): analysis.Comparison {
  return analyse(analysis.compare, request, options);
}

/** Seeded futures under one strategy: a sample path, and percentile bands. */
export function simulate(
  request?: PolicyRequest,
  options?: analysis.SimulateOptions & Progress,
): analysis.Simulation {
  return analyse(analysis.simulate, request, options);
}

/** The answer at several values of one input. */
export function sweep(
  request: PolicyRequest,
  options: analysis.SweepOptions & Progress,
): analysis.Sweep {
  return analyse(analysis.sweep, request, options);
}

/** Every strategy, replayed on monthly prices that really happened. */
export function backtest(
  request: PolicyRequest,
  options: analysis.BacktestOptions & Progress,
): analysis.Backtest {
  return analyse(analysis.backtest, request, options);
}

/** The long-run fuel price, and the purchase price, at which a technology starts to be bought. */
export function breakEvens(
  request?: PolicyRequest,
  options?: analysis.BreakEvenOptions & Progress,
): analysis.BreakEvens {
  return analyse(analysis.breakEvens, request, options);
}

/** Which inputs move the answer most. */
export function tornado(
  request?: PolicyRequest,
  options?: analysis.TornadoOptions & Progress,
): analysis.Tornado {
  return analyse(analysis.tornado, request, options);
}

/** The cost of following the policy made for one price outlook when another comes true. */
export function wrongOutlook(
  request?: PolicyRequest,
  options?: analysis.WrongOutlookOptions & Progress,
): analysis.WrongOutlook {
  return analyse(analysis.wrongOutlook, request, options);
}

/** The ready-made scenarios, with their notes and sources. Each call returns fresh copies. */
export function presets(): Preset[] {
  return structuredClone([...scenarios.PRESETS]);
}

/** An answer's order in English: "Buy 47 hybrids and 40 diesels this month". */
export function orderSentence(request: PolicyRequest, result: Answer): string {
  return report.orderSentence(resolveRequest(request).scenario, result);
}

/** The same fleet in other units, so with the same plan. */
export function convertUnits(
  request: PolicyRequest,
  changes: scenarios.UnitChanges,
): ResolvedRequest {
  return resolveRequest(scenarios.convertUnits(resolveRequest(request), changes));
}

/** A saved scenario's JSON text, which every later version opens. */
export function saveRequest(request: PolicyRequest): string {
  return scenarios.saveRequest(resolveRequest(request));
}

/** A saved scenario or a plain request, from a file's bytes or text. */
export function loadRequest(file: Uint8Array | string): ResolvedRequest {
  return scenarios.loadRequest(file);
}
