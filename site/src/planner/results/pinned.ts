/** A plan in brief, kept to compare with another. It is plain JSON, and holds no vehicle's id. */
import { sum } from "d3-array";
import { LATER_YEARS, totalOf } from "#fleetmix/plan";
import {
  type Format,
  formatOf,
  formatValue,
  planCurrency,
  planYearLabel,
  type TableData,
} from "#fleetmix/report";
import type { Work } from "../state/work.ts";
import type { View } from "../state/worker.ts";
import { inputsSaid, type Said } from "./inputs-said.ts";

export interface Pinned {
  hash: string;
  currency: string;
  inputs: Said[];
  figures: { label: string; value: number; format: Format }[];
  years: {
    label: string;
    capital: number;
    totalCash: number;
    co2Tonnes: number;
    overdue: number;
  }[];
}

export function pinnedOf(view: View, work: Work): Pinned {
  const { plan, answer } = view;
  const currency = planCurrency(plan);
  const [money, count] = [formatOf(currency, "large-money"), formatOf(currency, "amount")];
  const last = answer.years[plan.years - 1];
  const figures: [string, number, Format][] = [
    ["Vehicles bought", sum(answer.purchases, (one) => one.count), count],
    ["Spent on purchases", totalOf(answer, "capital"), money],
    ["All cash", totalOf(answer, "totalCash"), money],
    [`Present cost, with ${LATER_YEARS} more years and downtime`, answer.cost, money],
    ["CO₂, tonnes", totalOf(answer, "co2Tonnes"), count],
    ["CO₂ in the last year, tonnes", last.co2Tonnes, count],
    ["Zero-emission in the last year", last.zeroEmissionShare, formatOf(currency, "share")],
    ["Overdue in the last year", last.overdue, count],
    ["Limits missed", new Set(answer.missed.map(({ limit }) => limit)).size, count],
  ];
  return {
    hash: answer.planHash,
    currency,
    inputs: inputsSaid(view, work),
    figures: figures.map(([label, value, format]) => ({ label, value, format })),
    years: answer.years.map(({ capital, totalCash, co2Tonnes, overdue }, year) => ({
      label: planYearLabel(plan, year),
      capital,
      totalCash,
      co2Tonnes,
      overdue,
    })),
  };
}

const SIDES = ["Pinned", "This plan"];

/** Only the inputs that differ. */
export function inputsTable(...plans: [Pinned, Pinned]): TableData {
  const [a, b] = plans.map(({ inputs }) => new Map(inputs));
  const rows = [...new Set([...a.keys(), ...b.keys()])]
    .map((name) => [name, a.get(name) ?? "Assumed", b.get(name) ?? "Assumed"])
    .filter(([, before, now]) => before !== now);
  return { columns: ["Input", ...SIDES].map((label) => ({ label })), rows };
}

/** Sums over other years, or in another currency, have no difference worth stating. */
export function areAlike(a: Pinned, b: Pinned): boolean {
  const yearsOf = ({ years }: Pinned): string => years.map(({ label }) => label).join();
  return a.currency === b.currency && yearsOf(a) === yearsOf(b);
}

export function figuresTable(pinned: Pinned, now: Pinned): TableData {
  const alike = areAlike(pinned, now);
  const rows = now.figures.map(({ label, value, format }, i) => {
    const before = pinned.figures[i];
    const change = formatValue(value - before.value, { ...format, signed: true }).replace(
      "%",
      " points",
    );
    return [
      label,
      formatValue(before.value, before.format),
      formatValue(value, format),
      ...(alike ? [change] : []),
    ];
  });
  const sides = [...SIDES, ...(alike ? ["Change"] : [])].map((label) => ({ label, figures: true }));
  return { columns: [{ label: "In the years shown" }, ...sides], rows };
}
