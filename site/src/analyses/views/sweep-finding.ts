/** What a sweep shows, in a sentence or two. */

import type { Sweep, SweepPoint } from "#fleetmix/analysis";
import { CREDIT, SOCIAL_COST_OF_CARBON, TAX, technologyIds } from "#fleetmix/analysis";
import { formatCell, formatNumber, formatPercent, inputLabel, vehiclesOf } from "#fleetmix/report";
import type { ResolvedRequest, Scenario } from "#fleetmix/scenario";
import { countOf, listOf } from "#fleetmix/scenario";
import { inputPhrase, money } from "../words.ts";

function ends({ points }: Sweep): [SweepPoint, SweepPoint] {
  return [points[0], points[points.length - 1]];
}

/** "hybrids fall from 56 to 33", or null where they move by less than `least`. */
function course(request: ResolvedRequest, sweep: Sweep, id: string, least: number): string | null {
  const { scenario } = request;
  // In whole vehicles, as the headline counts them, so that the two agree where they meet.
  const counts = sweep.points.map(({ value, order }) => {
    const own = sweep.input === `fleet.${id}` ? value : countOf(request.state.fleet, id);
    return Math.round(Math.max(0, own + order[id]));
  });
  const [first, last] = [counts[0], counts[counts.length - 1]];
  const [lowest, highest] = [Math.min(...counts), Math.max(...counts)];
  const [name, from, to] = [vehiclesOf(scenario, id), formatNumber(first), formatNumber(last)];
  if (highest - Math.max(first, last) >= least) {
    return `${name} rise from ${from} to ${formatNumber(highest)}, then fall to ${to}`;
  }
  if (Math.min(first, last) - lowest >= least) {
    return `${name} fall from ${from} to ${formatNumber(lowest)}, then rise to ${to}`;
  }
  if (Math.abs(last - first) < least) return null;
  return `${name} ${last > first ? "rise" : "fall"} from ${from} to ${to}`;
}

export function fleetFinding(request: ResolvedRequest, sweep: Sweep): string {
  const { scenario } = request;
  const { unit } = inputLabel(scenario, sweep.input);
  const input = inputPhrase(scenario, sweep.input);
  const [from, to] = ends(sweep).map(({ value }) => formatCell(scenario, value, unit));
  const least = Math.max(1, 0.03 * Math.max(...scenario.demand.monthly));
  const moves = technologyIds(scenario)
    .reverse()
    .flatMap((id) => course(request, sweep, id, least) ?? []);
  if (moves.length === 0)
    return `This month’s best move barely changes as ${input} goes from ${from} to ${to}`;
  return `As ${input} goes from ${from} to ${to}, ${listOf(moves)}`;
}

export function changeFinding(
  name: string,
  sweep: Sweep,
  key: "expectedCost" | "co2TonnesPerYear",
): string {
  const [first, last] = ends(sweep).map((point) => point[key]);
  const share = first === 0 ? 0 : (last - first) / Math.abs(first);
  if (Math.abs(share) < 0.0005)
    return first === 0 && last !== 0 ? name : `${name} ends where it starts`;
  return `${name} ${share > 0 ? "rises" : "falls"} by ${formatPercent(Math.abs(share))}`;
}

/** Null unless the sweep is of a credit or a tax. */
export function abatementFinding(scenario: Scenario, { input, points }: Sweep): string | null {
  if (input !== CREDIT && input !== TAX) return null;
  const name = input === CREDIT ? "The credit" : "The tax";
  const costs = points.flatMap(({ abatement }) => abatement?.costPerTonne ?? []);
  if (costs.length === 0) return `${name} avoids no CO₂ in this range`;
  const range = new Set(
    [Math.min(...costs), Math.max(...costs)].map((cost) => money(scenario, cost)),
  );
  const payer = input === CREDIT ? "the public" : "the fleet";
  return `${name} costs ${payer} ${[...range].join(" to ")} for each tonne of CO₂ avoided`;
}

export function abatementNote({ input }: Sweep): string {
  const method =
    input === CREDIT
      ? "A credit is paid on every vehicle bought, including those that would have been bought anyway. Counting only the extra ones gives a lower bound."
      : "The fleet’s extra fuel bill, over the tonnes avoided. Most of it goes to the government as revenue.";
  const harms = SOCIAL_COST_OF_CARBON.map(({ dollars, source }) => `US$${dollars}, ${source}`);
  return `${method} The harm done by a tonne has been put at ${harms.join("; ")}.`;
}
