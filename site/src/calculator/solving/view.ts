/** Everything that the page shows for one request. The build and the Web Worker both make it. */
import {
  type FanMonth,
  type PathMonth,
  priceFan,
  strategyOptions,
  yearAhead,
} from "#fleetmix/analysis";
import { type Answer, answer, type PolicyTable, type SolveOptions } from "#fleetmix/policy";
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
  /** This month and the next eleven or twelve, as far as the horizon goes. */
  year: PathMonth[];
  fan: FanMonth[];
  saving?: Saving;
  /** From a coarse grid: an exact view follows. */
  draft: boolean;
}

export type Solve = [request: ResolvedRequest, options: SolveOptions];

const FAN_MONTHS = 120;

/** The solves behind a view. */
export function solvesOf({ request, saving }: Job): {
  today: Solve;
  staying?: Solve;
} {
  const id = saving && todaysTechnology(request);
  return {
    today: [request, {}],
    ...(id && { staying: [request, strategyOptions(request, `only-${id}`)] }),
  };
}

export function viewOf(job: Job, tableFor: (...solve: Solve) => PolicyTable, draft = false): View {
  const { request } = job;
  const { scenario, state } = request;
  const { today, staying } = solvesOf(job);
  const table = tableFor(...today);
  const best = answer(table, request);
  const id = todaysTechnology(request);
  // Unless each year is like the last, a table decides only the first twelve months.
  const repeats = scenario.horizonMonths === undefined && !scenario.changes?.length;
  return {
    request,
    answer: best,
    map: mapView(table, request, best, job.map),
    year: yearAhead(table, request, repeats ? 13 : 12),
    fan: priceFan(scenario, state, Math.min(FAN_MONTHS, scenario.horizonMonths ?? FAN_MONTHS)),
    ...(id &&
      staying && { saving: savingOver(id, answer(tableFor(...staying), staying[0]), best) }),
    draft,
  };
}
