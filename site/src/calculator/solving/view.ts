/** Everything that the page shows for one request. The build and the Web Worker both make it. */
import { type FanMonth, type PathMonth, priceFan, yearAhead } from "#fleetmix/analysis";
import { type Answer, answer, type PolicyTable, type SolveOptions, solve } from "#fleetmix/policy";
import {
  type MapOptions,
  type MapView,
  mapView,
  type Saving,
  savingOver,
  todaysTechnology,
} from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";

export interface Job {
  request: ResolvedRequest;
  map: MapOptions;
  /** Also find the saving over staying with today's technology, which takes another table. */
  saving?: boolean;
}

export interface View {
  request: ResolvedRequest;
  answer: Answer;
  map: MapView;
  /** This month and the next twelve, or as many as the horizon holds. */
  year: PathMonth[];
  fan: FanMonth[];
  saving?: Saving;
  /** From a coarse grid: an exact view follows. */
  draft: boolean;
}

export type Solve = [request: ResolvedRequest, options: SolveOptions];

const FAN_MONTHS = 120;

/** The solves behind a view. On a finite horizon, `ahead` is the table that decides later months. */
export function solvesOf({ request, saving }: Job): {
  today: Solve;
  ahead?: Solve;
  staying?: Solve;
} {
  const id = saving && todaysTechnology(request);
  return {
    today: [request, {}],
    ...(request.scenario.horizonMonths && { ahead: [request, { everyMonth: true }] }),
    ...(id && { staying: [request, { buyOnly: id }] }),
  };
}

export function viewOf(job: Job, tableFor: (...solve: Solve) => PolicyTable, draft = false): View {
  const { request } = job;
  const { scenario, state } = request;
  const { today, ahead, staying } = solvesOf(job);
  const table = tableFor(...today);
  const best = answer(table, request);
  const id = todaysTechnology(request);
  return {
    request,
    answer: best,
    map: mapView(table, request, best, job.map),
    year: yearAhead(ahead ? tableFor(...ahead) : table, request, 13),
    fan: priceFan(scenario, state, Math.min(FAN_MONTHS, scenario.horizonMonths ?? FAN_MONTHS)),
    ...(id &&
      staying && { saving: savingOver(id, answer(tableFor(...staying), staying[0]), best) }),
    draft,
  };
}

/** Solved on the spot: for the build. */
export function solvedView(request: ResolvedRequest): View {
  return viewOf({ request, map: {}, saving: true }, solve);
}
