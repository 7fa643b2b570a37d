/** All the planner's slow work. HiGHS and the spreadsheet library load only when they are needed. */
import { expose } from "comlink";
import type { Highs } from "highs";
import highsUrl from "highs/runtime?url";
import { MAX_FILE_BYTES, openFile, type Sheet } from "#fleetmix/files";
import {
  type InventoryOptions,
  levelBudget,
  planRequest,
  type Review,
  reviewList,
  type Settings,
  type Vehicle,
} from "#fleetmix/inventory";
import {
  co2Today,
  type Goals,
  limitsOfGoals,
  type PlanAnswer,
  type PlanExtras,
  planAnswer,
  planExtras,
  type ResolvedPlan,
  resolvePlan,
  type SolvedPlan,
  type StartingPoint,
  solvePlan,
} from "#fleetmix/plan";
import { planWorkbook } from "#fleetmix/report";
import { FleetmixError, type Problem } from "#fleetmix/scenario";
import { unpack } from "./packed.ts";

export interface Question {
  fleet: Vehicle[] | ResolvedPlan;
  settings: Settings;
  goals: Goals;
}

export interface View {
  plan: ResolvedPlan;
  answer: PlanAnswer;
  /** What the further solves start from. */
  solved: SolvedPlan;
  today: StartingPoint;
}

/** A refusal travels as data, since an error loses its fields between threads. */
export type Outcome<Result> = { result: Result } | { problems: Problem[] };

async function outcomeOf<Result>(work: () => Promise<Result>): Promise<Outcome<Result>> {
  try {
    return { result: await work() };
  } catch (error) {
    if (error instanceof FleetmixError) return { problems: error.errors };
    throw error;
  }
}

let loading: Promise<Highs> | undefined;
function highs(): Promise<Highs> {
  loading ??= import("highs").then(({ default: load }) => load({ locateFile: () => highsUrl }));
  return loading;
}

/** Each correction reads the list again, but not the file. */
let opened: { data: string; encoding?: string; sheets: Sheet[] } | undefined;

/** No more often than the page can show it. */
function throttled(report: (share: number) => void): (share: number) => void {
  let last = performance.now();
  return (share) => {
    if (performance.now() - last < 200) return;
    last = performance.now();
    report(share);
  };
}

const api = {
  review: (data: string, options: InventoryOptions) =>
    outcomeOf(async (): Promise<Review> => {
      const { encoding } = options;
      if (opened?.data !== data || opened.encoding !== encoding) {
        const sheets = await openFile(await unpack(data, MAX_FILE_BYTES), encoding);
        opened = { data, encoding, sheets };
      }
      return reviewList(opened.sheets, options);
    }),

  plan: (
    { fleet, settings, goals }: Question,
    onProgress: (share: number) => void,
    onDraft: (draft: View) => void,
  ) =>
    outcomeOf(async (): Promise<View> => {
      const solver = highs();
      const given = resolvePlan(
        Array.isArray(fleet) ? planRequest(fleet, settings) : { ...fleet, years: settings.years },
      );
      const today = { suggestedBudget: levelBudget(given), co2Tonnes: co2Today(given) };
      const plan = { ...given, limits: limitsOfGoals(given, goals, today) };
      const viewOf = (solved: SolvedPlan): View => ({
        plan,
        answer: planAnswer(plan, solved),
        solved,
        today,
      });
      return viewOf(
        solvePlan(await solver, plan, {
          onProgress: throttled(onProgress),
          onDraft: (draft) => onDraft(viewOf(draft)),
        }),
      );
    }),

  further: (plan: ResolvedPlan, solved: SolvedPlan, extra: keyof PlanExtras) =>
    outcomeOf(async (): Promise<Partial<PlanAnswer>> => {
      const found = planExtras(await highs(), plan, solved, { [extra]: true });
      return { [extra]: planAnswer(plan, { ...solved, ...found })[extra] };
    }),

  workbook: planWorkbook,
};

export type Api = typeof api;
expose(api);
