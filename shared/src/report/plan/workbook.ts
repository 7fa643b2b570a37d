/** The Excel workbook. Numbers are number cells, and text is text cells: none is ever a formula. */
import { utils, type WorkSheet, write } from "@e965/xlsx";
import { type PlanAnswer, type ResolvedPlan, totalOf } from "#fleetmix/plan";
import { capitalised } from "#fleetmix/scenario";
import type { Table, Unit, Value } from "../format/index.ts";
import { planCurrency } from "./labels.ts";
import { planBudgetSentence, planOutlookSentence } from "./limits.ts";
import { PLAN_TABLES, planParagraphs } from "./report.ts";
import { planHeadline } from "./summary.ts";

const WIDEST_COLUMN = 60;

function cellOf(value: Value, unit: Unit, currency: string) {
  if (typeof value !== "number") return value === null ? null : { t: "s", v: value, z: "@" };
  const sign = `"${currency.replaceAll('"', "")}"`;
  const formats: Partial<Record<Unit, string>> = {
    money: `${sign}#,##0;-${sign}#,##0`,
    amount: "#,##0",
    vehicles: "#,##0.0",
    share: "0.0#%",
  };
  return { t: "n", v: value, z: formats[unit] ?? "General" };
}

function sheetOf({ columns, rows }: Table, currency: string): WorkSheet {
  const cells = rows.map((row) => row.map((value, i) => cellOf(value, columns[i].unit, currency)));
  const sheet = utils.aoa_to_sheet([columns.map(({ label }) => label), ...cells], { dense: true });
  const widthOf = (value: Value): number =>
    typeof value === "string" ? value.length : 1.4 * (value?.toFixed(0).length ?? 0) + 3;
  sheet["!cols"] = columns.map(({ label }, i) => ({
    wch: Math.min(
      WIDEST_COLUMN,
      rows.reduce((most, row) => Math.max(most, widthOf(row[i])), label.length + 2) + 1,
    ),
  }));
  sheet["!autofilter"] = { ref: sheet["!ref"] ?? "A1" };
  return sheet;
}

function summarySheet(plan: ResolvedPlan, answer: PlanAnswer, currency: string): WorkSheet {
  const { baseline, budgets, outlooks } = answer;
  const compared = (
    label: string,
    unit: Unit,
    read: (schedule: PlanAnswer | typeof baseline) => number,
  ) => [
    label,
    ...[read(answer), read(baseline), read(answer) - read(baseline)].map((value) =>
      cellOf(value, unit, currency),
    ),
  ];
  const paragraphs = [
    ...planParagraphs(plan, answer),
    ...(budgets ? [planBudgetSentence(plan, budgets)] : []),
    ...(outlooks ? [planOutlookSentence(plan, outlooks)] : []),
    ...answer.warnings,
  ];
  const sheet = utils.aoa_to_sheet([
    [planHeadline(plan, answer)],
    [],
    ["", "This plan", "Like-for-like", "Difference"],
    compared("Purchases in the years shown", "money", (one) => totalOf(one, "capital")),
    compared("All cash in the years shown", "money", (one) => totalOf(one, "totalCash")),
    compared("CO₂ in the years shown, tonnes", "amount", (one) => totalOf(one, "co2Tonnes")),
    compared("Present cost, with the later years and overdue cost", "money", (one) => one.cost),
    compared("Of that, overdue cost, which is not cash", "money", (one) => one.overdueCost),
    ["Proven distance from the optimum, at most", cellOf(answer.gap, "share", currency)],
    [],
    // A sentence a row, since the cells do not wrap.
    ...paragraphs.flatMap((paragraph) =>
      paragraph.split(/(?<=\.) (?=[A-Z\d])/).map((sentence) => [sentence]),
    ),
    [],
    ["Plan hash", answer.planHash],
  ]);
  sheet["!cols"] = [50, 16, 16, 16].map((wch) => ({ wch }));
  return sheet;
}

export function writeWorkbook(plan: ResolvedPlan, answer: PlanAnswer): Uint8Array<ArrayBuffer> {
  const [book, currency] = [utils.book_new(), planCurrency(plan)];
  utils.book_append_sheet(book, summarySheet(plan, answer, currency), "Summary");
  for (const [name, tableOf] of Object.entries(PLAN_TABLES)) {
    const table = tableOf(plan, answer);
    if (table) utils.book_append_sheet(book, sheetOf(table, currency), capitalised(name));
  }
  return new Uint8Array(
    write(book, { type: "array", bookType: "xlsx", compression: true, bookSST: true }),
  );
}
