/** Public measures: a purchase credit, a grant, a fuel tax or a carbon price, lasting or dated. */
import {
  invalid,
  MAX_CHANGE_YEARS,
  modelInputs,
  monthIndex,
  type ResolvedRequest,
  todayOf,
  yearMonth,
} from "#fleetmix/scenario";
import { changesAhead, levelOf, withInput, withLevel } from "./inputs.ts";

export const CREDIT = "purchaseCredit";
export const TAX = "fuelPrice.tax";
export const CARBON_PRICE = "carbonPrice";

/** Estimates of the damage that a tonne of CO2 does, in US dollars. */
export const SOCIAL_COST_OF_CARBON = [
  { id: "tol-median", dollars: 14, source: "Tol (2005), median of published estimates" },
  { id: "tol-mean", dollars: 93, source: "Tol (2005), mean of published estimates" },
  { id: "epa", dollars: 215, source: "US EPA (2023), for 2026 at a 2% rate, in 2020 dollars" },
] as const;

/** The public pays a subsidy, and the fleet a levy. Undefined for an input that is no measure. */
export function measureKind(input: string): "subsidy" | "levy" | undefined {
  if (input === TAX || input === CARBON_PRICE) return "levy";
  return input === CREDIT || /^technologies\.[^.]+\.grant$/.test(input) ? "subsidy" : undefined;
}

export interface MeasureInForce {
  /** Its query name. */
  input: string;
  /** Today's value or, if it starts later, its highest. */
  value: number;
  /** Whether it changes over time. */
  dated: boolean;
}

/** Those that apply today or later. */
export function measuresInForce(request: ResolvedRequest): MeasureInForce[] {
  return modelInputs(request)
    .filter(measureKind)
    .sort()
    .flatMap((input) => {
      const value = levelOf(request, input);
      return value ? { input, value, dated: changesAhead(request, input).length > 0 } : [];
    });
}

export interface MeasureDates {
  /** The measure's first month, as YYYY-MM. */
  starts?: string;
  /** The first month without it again. */
  ends?: string;
}

export function checkDates({ state }: ResolvedRequest, input: string, dates: MeasureDates): void {
  const { starts, ends } = dates;
  if (starts === undefined && ends === undefined) return;
  const path = starts === undefined ? "ends" : "starts";
  if (!measureKind(input))
    throw invalid(path, "Only a credit, grant, tax or carbon sweep takes dates.");
  const today = todayOf(state);
  if (today === undefined) throw invalid(path, "Needs state.year: today's year, such as 2027.");
  const first = Math.max(today, starts === undefined ? today : monthIndex(starts));
  if (ends !== undefined && monthIndex(ends) <= first) {
    throw invalid("ends", `Must be after the measure's first month (${yearMonth(first)}).`);
  }
  const latest = today + 12 * MAX_CHANGE_YEARS;
  if (monthIndex(ends ?? starts ?? "") > latest) {
    throw invalid(
      ends === undefined ? "starts" : "ends",
      `Must be ${yearMonth(latest)} or earlier.`,
    );
  }
}

/** The request with a measure at one level. Without dates of its own, it keeps the scenario's. */
export function withMeasure(
  request: ResolvedRequest,
  field: string,
  value: number,
  { starts, ends }: MeasureDates,
): ResolvedRequest {
  if (starts === undefined && ends === undefined) return withLevel(request, field, value);
  const changes = [
    ...(request.scenario.changes ?? []).filter((change) => change.field !== field),
    ...(starts === undefined ? [] : [{ field, value, at: starts }]),
    ...(ends === undefined ? [] : [{ field, value: 0, at: ends }]),
  ];
  const scenario = { ...request.scenario, changes };
  return withInput({ ...request, scenario }, field, starts === undefined ? value : 0);
}
