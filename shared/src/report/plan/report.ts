/** A whole plan for the terminal, and its tables by name for CSV files and the workbook. */
import type { PlanAnswer, ResolvedPlan } from "#fleetmix/plan";
import { type Block, monthText, partOf, type Table, textRows } from "../format/index.ts";
import { planAssumptionsTable } from "./assumptions.ts";
import { planCurrency } from "./labels.ts";
import {
  planBindingSentences,
  planBudgetSentence,
  planMissSentences,
  planOutlookSentence,
} from "./limits.ts";
import {
  ordersDue,
  planBacklog,
  planEarlySentences,
  planHeadline,
  planProof,
  planSavings,
  planTiming,
} from "./summary.ts";
import {
  planBudgetsTable,
  planOutlooksTable,
  planPurchasesTable,
  planRetirementsTable,
  planVehiclesTable,
} from "./tables.ts";
import { planYearsTable, withoutZeroColumns } from "./years.ts";

/** `budgets` and `outlooks` are there only where those further solves were made. */
export const PLAN_TABLES = {
  years: planYearsTable,
  purchases: (plan, answer) => planPurchasesTable(plan, answer.purchases),
  vehicles: planVehiclesTable,
  retirements: planRetirementsTable,
  baseline: (plan, answer) => planYearsTable(plan, answer, answer.baseline),
  budgets: (plan, { budgets }) => budgets && planBudgetsTable(plan, budgets),
  outlooks: (plan, { outlooks }) => outlooks && planOutlooksTable(plan, outlooks),
  assumptions: planAssumptionsTable,
} satisfies Record<string, (plan: ResolvedPlan, answer: PlanAnswer) => Table | undefined>;
export type PlanTableName = keyof typeof PLAN_TABLES;

/** What follows the headline, a paragraph each. */
export function planParagraphs(plan: ResolvedPlan, answer: PlanAnswer): string[] {
  return [
    [planTiming(plan, answer)],
    planMissSentences(plan, answer),
    [...planSavings(plan, answer), planProof(answer)],
    planBindingSentences(plan, answer),
    [planBacklog(plan, answer), ...planEarlySentences(answer)],
  ]
    .map((sentences) => sentences.join(" "))
    .filter(Boolean);
}

export function planBlocks(plan: ResolvedPlan, answer: PlanAnswer): Block[] {
  const { budgets, outlooks } = answer;
  const section = (title: string, table: Table, ...text: string[]): Block[] => {
    const hasFigures = table.rows.length > 0 && table.columns.length > 1;
    const rows = hasFigures ? [{ table: textRows(planCurrency(plan), table) }] : [];
    return hasFigures || text.length > 0 ? [{ title }, ...text, ...rows] : [];
  };
  const years = withoutZeroColumns(planYearsTable(plan, answer));
  return [
    { title: planHeadline(plan, answer) },
    ...planParagraphs(plan, answer),
    ...section(
      "To order in the first year",
      planPurchasesTable(plan, ordersDue(plan, answer), monthText),
    ),
    ...section("Purchases", partOf(years, "purchases")),
    ...section("The fleet", partOf(years, "fleet")),
    ...section("Cash by kind", partOf(years, "cash")),
    ...section("Cash in all", partOf(years, "totals")),
    ...section("Energy and CO2", partOf(years, "energy")),
    ...(budgets
      ? section(
          "What a budget buys",
          planBudgetsTable(plan, budgets),
          planBudgetSentence(plan, budgets),
        )
      : []),
    ...(outlooks
      ? section(
          "Under other fuel prices",
          planOutlooksTable(plan, outlooks),
          planOutlookSentence(plan, outlooks),
        )
      : []),
  ];
}
