import loadHighs from "highs";
import {
  loadPlan,
  MAX_SAVED_PLAN_BYTES,
  type PlanRequest,
  planAnswer,
  type ResolvedPlan,
  resolvePlan,
  savePlan,
  solvePlan,
} from "#fleetmix/plan";
import {
  csvRows,
  PLAN_TABLES,
  type PlanTableName,
  planBlocks,
  planCurrency,
  planWorkbook,
  textRows,
} from "#fleetmix/report";
import { invalid } from "#fleetmix/scenario";
import type { Command } from "../command.ts";
import type { Context, Result } from "../context.ts";
import { flag, numberFlag, OUTPUT, STDIN } from "../flags.ts";
import { flagNumber } from "../input/numbers.ts";

interface Flags {
  start?: string;
  years?: number;
  budget?: number;
  limitCosts?: boolean;
  budgets?: true | number[];
  outlooks?: boolean;
  table?: PlanTableName;
  xlsx?: string;
  save?: string;
}

function withFlags(request: PlanRequest, flags: Flags): ResolvedPlan {
  const {
    start = request.start,
    years = request.years,
    budget = request.limits?.budget,
    table,
  } = flags;
  const { limitCosts, budgets, outlooks } = { ...request.include, ...flags };
  return resolvePlan({
    ...request,
    start,
    years,
    limits: { ...request.limits, budget },
    include: {
      limitCosts,
      budgets: budgets || table === "budgets",
      outlooks: outlooks || table === "outlooks",
    },
  });
}

async function plan(context: Context, flags: Flags, [file]: string[]): Promise<Result> {
  if (flags.xlsx !== undefined && !/\.xlsx$/i.test(flags.xlsx))
    throw invalid("xlsx", "Must end in .xlsx.");
  const request = withFlags(
    loadPlan(await context.read(file, MAX_SAVED_PLAN_BYTES)).request,
    flags,
  );
  const answer = planAnswer(
    request,
    solvePlan(await loadHighs(), request, { onProgress: context.onProgress }),
  );
  if (flags.xlsx !== undefined)
    await context.write(flags.xlsx, await planWorkbook(request, answer));
  if (flags.save !== undefined) await context.write(flags.save, savePlan(request));
  const table = () =>
    PLAN_TABLES[flags.table ?? "years"](request, answer) ?? { columns: [], rows: [] };
  return {
    json: answer,
    text: () =>
      flags.table
        ? [{ table: textRows(planCurrency(request), table()) }]
        : planBlocks(request, answer),
    csv: () => [csvRows(table()), { notes: [["planHash", answer.planHash]] }],
    warnings: answer.warnings,
  };
}

export const commands: Command[] = [
  {
    name: "plan",
    summary: "Which vehicles go in which year, within a budget and a mandate",
    arguments: [["<file>", `a plan's JSON request or a saved plan; ${STDIN}`]],
    options: [
      flag("--start <YYYY-MM>", "the first month of year 0"),
      numberFlag("--years", "the years shown, 1 to 25"),
      numberFlag("--budget", "a level budget for each year's purchases"),
      flag("--limit-costs", "plan again without each limit, to say what it costs"),
      flag("--budgets [a,b,c]", "plan again at several level budgets").argParser((list) =>
        list.split(",").map((one) => flagNumber("--budgets", one)),
      ),
      flag("--outlooks", "plan again for low and high fuel prices"),
      flag("--table <name>", "one table alone; with --csv, years by default").choices(
        Object.keys(PLAN_TABLES),
      ),
      flag("--xlsx <file>", "also write an Excel workbook"),
      flag("--save <file>", "also write the request as a saved plan, which the planner page opens"),
      ...OUTPUT,
    ],
    run: plan,
  },
];
