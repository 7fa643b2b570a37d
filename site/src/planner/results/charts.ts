/** The plan's charts, as data. */
import { range, sort, sum } from "d3-array";
import type { CostKind } from "#fleetmix/model";
import {
  hasLimit,
  limitIn,
  type PlanAnswer,
  type PlanSummary,
  type ResolvedPlan,
} from "#fleetmix/plan";
import {
  cashLabel,
  countIn,
  formatOf,
  formatValue,
  planCurrency,
  planTechnologies,
  planYearLabel,
} from "#fleetmix/report";
import { type Tone, technologyTone } from "../../charts/palette.ts";
import type { Axis, ChartSpec, Series } from "../../charts/spec.ts";

const VEHICLES: Axis = { label: "Vehicles", format: { digits: 0 } };
const TONNES: Axis = { label: "Tonnes of CO₂ a year", format: { digits: 0 } };

const moneyAxis = (plan: ResolvedPlan, label: string): Axis => ({
  label,
  format: formatOf(planCurrency(plan), "large-money"),
});

const yearAxis = (plan: ResolvedPlan): ChartSpec["x"] => ({
  label: "Year",
  values: range(plan.years).map((year) => planYearLabel(plan, year)),
});

const isUsed = ({ values }: Series): boolean => values.some((value) => Math.abs(value ?? 0) >= 0.5);

function byTechnology(plan: ResolvedPlan, value: (id: string, year: number) => number): Series[] {
  const technologies = planTechnologies(plan);
  // Engines, then hybrids, then zero-emission, so that a stack reads as a change of fuel.
  const height = ({ id }: { id: string }): number =>
    plan.groups.some(({ lives }) => lives[id]?.zeroEmission) ? 2 : Number(/hev|hybrid/.test(id));
  return sort(technologies, height)
    .map(
      ({ id, name }): Series => ({
        label: name,
        kind: "bar",
        tone: technologyTone(technologies, id),
        values: range(plan.years).map((year) => value(id, year)),
      }),
    )
    .filter(isUsed);
}

function limitSeries(plan: ResolvedPlan, name: "budget" | "co2Tonnes", label: string): Series[] {
  const values = range(plan.years).map((year) => limitIn(plan, name, year));
  return hasLimit(plan.limits, name) && values.some((value) => value !== null)
    ? [{ label, kind: "limit", tone: "ink", values }]
    : [];
}

function likeForLike({ baseline }: PlanAnswer, figure: "capital" | "co2Tonnes"): Series {
  const values = baseline.years.map((year) => year[figure]);
  return { label: "Like for like", tone: "grey", dashed: true, dots: true, values };
}

export function spendingChart(plan: ResolvedPlan, answer: PlanAnswer): ChartSpec {
  const spent = byTechnology(plan, (id, year) =>
    sum(answer.purchases, (one) =>
      one.technology === id && one.year === year ? one.count * one.unitCost : 0,
    ),
  );
  return {
    x: yearAxis(plan),
    y: moneyAxis(plan, "Spent on vehicles and chargers"),
    series: [...spent, ...limitSeries(plan, "budget", "Budget"), likeForLike(answer, "capital")],
    stacked: true,
  };
}

export function vehiclesChart(
  plan: ResolvedPlan,
  { years }: PlanAnswer,
  which: "buy" | "fleet",
): ChartSpec {
  const series = byTechnology(plan, (id, year) => countIn(years[year], which, id));
  const overdue: Series = {
    label: "Overdue",
    tone: "ink",
    dots: true,
    values: years.map((year) => year.overdue),
  };
  return {
    x: yearAxis(plan),
    y: VEHICLES,
    series: which === "fleet" && isUsed(overdue) ? [...series, overdue] : series,
    stacked: true,
    barValues: which === "buy",
    height: which === "fleet" ? "short" : "normal",
  };
}

/** From the bottom of the stack up: running costs, which are steady, under purchases, which are not. */
const CASH_TONES: Record<CostKind, Tone> = {
  fixed: "grey",
  upkeep: "purple",
  fuel: "orange",
  electricity: "green",
  carbon: "brown",
  rentals: "pink",
  vehicles: "blue",
  chargers: "sky",
  resale: "gold",
  grants: "ink",
};

export function cashChart(plan: ResolvedPlan, { years }: PlanAnswer): ChartSpec {
  const kinds = (Object.keys(CASH_TONES) as CostKind[]).map(
    (kind): Series => ({
      label: cashLabel(kind),
      kind: "bar",
      tone: CASH_TONES[kind],
      values: years.map(({ cash }) => cash[kind]),
    }),
  );
  const total: Series = {
    label: "All cash, with its range",
    kind: "points",
    tone: "ink",
    values: years.map(({ totalCash }) => totalCash),
    whiskers: {
      low: years.map(({ cashBand }) => cashBand.low),
      high: years.map(({ cashBand }) => cashBand.high),
    },
  };
  return {
    x: yearAxis(plan),
    y: moneyAxis(plan, "A year"),
    series: [...kinds.filter(isUsed), total],
    stacked: true,
  };
}

export function co2Chart(plan: ResolvedPlan, answer: PlanAnswer): ChartSpec {
  return {
    x: yearAxis(plan),
    y: TONNES,
    series: [
      {
        label: "This plan",
        kind: "bar",
        tone: "sky",
        values: answer.years.map(({ co2Tonnes }) => co2Tonnes),
      },
      likeForLike(answer, "co2Tonnes"),
      ...limitSeries(plan, "co2Tonnes", "Cap"),
    ],
    height: "short",
  };
}

export type BudgetMeasure = keyof Pick<PlanSummary, "overdue" | "cost" | "co2Tonnes">;

export function budgetsChart(
  plan: ResolvedPlan,
  { levels }: NonNullable<PlanAnswer["budgets"]>,
  measure: BudgetMeasure,
): ChartSpec {
  const y = {
    overdue: { ...VEHICLES, label: `Vehicles overdue in ${planYearLabel(plan, plan.years - 1)}` },
    cost: moneyAxis(plan, "Present cost, with the cost of overdue vehicles"),
    co2Tonnes: { ...TONNES, label: `Tonnes of CO₂ in ${plan.years} years` },
  }[measure];
  const { format } = moneyAxis(plan, "");
  return {
    x: {
      label: "Level budget a year",
      titled: true,
      values: levels.map(({ budget }) => formatValue(budget, format)),
    },
    y,
    series: [
      {
        label: y.label,
        kind: "bar",
        tone: "blue",
        tones: levels.map(({ missed, budget }) =>
          missed.length > 0 ? "grey" : budget === plan.limits.budget ? "blue" : "sky",
        ),
        values: levels.map((level) => level[measure]),
      },
    ],
    barValues: true,
    height: "short",
  };
}
