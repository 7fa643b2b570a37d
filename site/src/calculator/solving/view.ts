/** Everything that the page shows for one request. The build and the Web Worker both make it. */
import type { PathMonth } from "#fleetmix/analysis";
import { type FanMonth, priceFan, yearAhead } from "#fleetmix/analysis";
import type { Answer, PolicyTable } from "#fleetmix/policy";
import { answer, solve } from "#fleetmix/policy";
import { type MapOptions, type MapView, mapView, type Saving } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";

export interface Job {
  request: ResolvedRequest;
  map: MapOptions;
}

export interface Tables {
  today: PolicyTable;
  /** On a finite horizon, a table that also decides later months. Otherwise `today` again. */
  ahead: PolicyTable;
  draft: boolean;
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

const FAN_MONTHS = 120;

export function viewOf({ today, ahead, draft }: Tables, { request, map }: Job): View {
  const { scenario, state } = request;
  const answered = answer(today, request);
  return {
    request,
    answer: answered,
    map: mapView(today, request, answered, map),
    year: yearAhead(ahead, request, 13),
    fan: priceFan(scenario, state, Math.min(FAN_MONTHS, scenario.horizonMonths ?? FAN_MONTHS)),
    draft,
  };
}

/** The view of an endless horizon, solved on the spot: for the build. */
export function solvedView(request: ResolvedRequest): View {
  const table = solve(request);
  return viewOf({ today: table, ahead: table, draft: false }, { request, map: {} });
}
