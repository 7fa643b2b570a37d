/** In most months a fleet that has vehicles stays put whatever changes, which hides the best mix. */
import { type ResolvedRequest, resolveRequest, type State } from "#fleetmix/scenario";

export function ownsVehicles({ fleet, wornFleet }: State): boolean {
  return [fleet, wornFleet].some((counts) =>
    Object.values(counts ?? {}).some((count) => count > 0),
  );
}

/** The request with no vehicles, in the next busiest month. The same object, if it is that already. */
export function startingAfresh(request: ResolvedRequest): ResolvedRequest {
  const { scenario, state } = request;
  const { monthly } = scenario.demand;
  const peak = Math.max(...monthly);
  const month = monthly[state.month - 1] === peak ? state.month : monthly.indexOf(peak) + 1;
  if (month === state.month && !ownsVehicles(state)) return request;
  const { price, arrived } = state;
  const year = state.year && state.year + Number(month < state.month);
  return resolveRequest({ scenario, state: { month, year, price, arrived, fleet: {} } });
}
