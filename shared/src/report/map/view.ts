/** What the policy map needs from a solved table. */
import { worldOf } from "#fleetmix/model";
import type { Answer, ControlLimits, PolicyTable } from "#fleetmix/policy";
import { controlLimits } from "#fleetmix/policy";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { countOf, scenarioAt, todayOf } from "#fleetmix/scenario";
import { type Corners, cornersOf } from "./corners.ts";
import { edgesOf, farOf } from "./edges.ts";
import { roundStep } from "./scale.ts";

export interface MapOptions {
  /** Across, then up. Default: the two that matter most in the answer. */
  ids?: readonly string[];
  /** The end of both axes. Default: enough for the demand, the fleet and its target. */
  upTo?: number;
}

export interface MapView {
  ids: string[];
  /** The technologies that could go on an axis: those on sale. */
  choices: string[];
  upTo: number;
  limits: ControlLimits;
  corners: Corners;
  /** More than two kinds of vehicle are solved on a coarser grid. */
  coarse: boolean;
}

const POINTS = 61;

export function mapView(
  table: PolicyTable,
  { scenario, state }: ResolvedRequest,
  answer: Answer,
  options: MapOptions = {},
): MapView {
  const byPrice = scenario.technologies.toSorted((a, b) => a.purchasePrice - b.purchasePrice);
  const onSale = byPrice.filter((one) => state.arrived || one.arrivalChancePerMonth === undefined);
  const choices = (onSale.length > 0 ? onSale : byPrice).map(({ id }) => id);
  const size = (id: string): number =>
    Math.max(countOf(state.fleet, id), countOf(answer.target, id));
  const largest = choices.toSorted((a, b) => size(b) - size(a)).slice(0, 2);
  const usable =
    options.ids?.every((id) => choices.includes(id)) && options.ids.length === largest.length;
  const ids =
    usable && options.ids ? [...options.ids] : choices.filter((id) => largest.includes(id));
  const { monthly, scale = 1 } = scenarioAt(scenario, todayOf(state) ?? 0).demand;
  const needed = Math.max(scale * Math.max(...monthly), answer.dispatch.demand, 4);
  const reach = Math.max(1.6 * needed, ...ids.map(size));
  const step = Math.max(1, roundStep(reach, 8));
  const upTo = options.upTo ?? step * Math.ceil(reach / step);

  // The others are held at their targets, so that the arrow ends on the region that is drawn.
  const held = {
    ...state,
    fleet: answer.target,
    ...(answer.wornTarget && { wornFleet: answer.wornTarget }),
  };
  const pair = ids.length > 1 ? ([ids[0], ids[1]] as [string, string]) : undefined;
  const request = { scenario, state: held };
  const limits = controlLimits(table, request, { ids: pair, upTo, points: POINTS });
  const coarse = worldOf(request).holdings.length > 2;
  const plane = { ids, edges: edgesOf(limits, ids, upTo, coarse), far: farOf(upTo) };
  return { ids, choices, upTo, limits, coarse, corners: cornersOf(table, request, answer, plane) };
}
