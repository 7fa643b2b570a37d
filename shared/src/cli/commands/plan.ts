import { MAX_FILE_BYTES } from "#fleetmix/files";
import { readInventory } from "#fleetmix/inventory";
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
  assumedSentence,
  csvRows,
  listSentence,
  PLAN_TABLES,
  type PlanTableName,
  planBlocks,
  planCurrency,
  planWorkbook,
  textRows,
} from "#fleetmix/report";
import { decodeJsonText, invalid } from "#fleetmix/scenario";
import type { Command } from "../command.ts";
import type { Context, Result } from "../context.ts";
import { flag, numberFlag, OUTPUT, STDIN } from "../flags.ts";
import { flagNumber } from "../input/numbers.ts";
import { LIST_FLAGS, listOptions } from "./inventory.ts";

type Flags = {
  start?: string;
  years?: number;
  budget?: number;
  limitCosts?: boolean;
  budgets?: true | number[];
  outlooks?: boolean;
  table?: PlanTableName;
  xlsx?: string;
  save?: string;
};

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

/** A request, a saved plan or a list of vehicles, with what should be said about how it was read. */
async function readPlan(
  context: Context,
  flags: Flags,
  file: string,
): Promise<[PlanRequest, string[]]> {
  const bytes = await context.read(file, Math.max(MAX_FILE_BYTES, MAX_SAVED_PLAN_BYTES));
  const options = listOptions(flags);
  if (/\.json$/i.test(file) || /^\s*\{/.test(decodeJsonText(bytes.subarray(0, 1024)))) {
    const given = Object.entries(options).find(
      ([name, value]) => name !== "start" && value !== undefined,
    );
    if (given)
      throw invalid(
        given[0],
        "Must be left out: it is for a list of vehicles, and this file is JSON.",
      );
    return [loadPlan(bytes).request, []];
  }
  const list = await readInventory(bytes, options);
  const budget =
    flags.budget === undefined ? " The budget is assumed too: set yours with --budget." : "";
  const read = `${listSentence(list)} ${assumedSentence(list.vehicles)}`.trim();
  const assumed = `Prices and cycles are typical ones, which --table assumptions shows.${budget}`;
  return [
    list.request,
    [`${read} "fleetmix inventory" shows how each row was read.`, assumed, ...list.warnings],
  ];
}

async function plan(context: Context, flags: Flags, [file]: string[]): Promise<Result> {
  if (flags.xlsx !== undefined && !/\.xlsx$/i.test(flags.xlsx))
    throw invalid("xlsx", "Must end in .xlsx.");
  const [given, notes] = await readPlan(context, flags, file);
  const request = withFlags(given, flags);
  const { default: loadHighs } = await import("highs");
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
    warnings: [...notes, ...answer.warnings],
  };
}

export const commands: Command[] = [
  {
    name: "plan",
    summary: "which vehicles go in which year, within a budget and a mandate",
    arguments: [["<file>", `a list of vehicles, a JSON request or a saved plan; ${STDIN}`]],
    options: [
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
      ...LIST_FLAGS,
      ...OUTPUT,
    ],
    run: plan,
  },
];
