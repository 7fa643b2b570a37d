/** What the best plan saves over staying with today's technology. */
import type { PathMonth } from "#fleetmix/analysis";
import type { Answer } from "#fleetmix/policy";
import {
  countOf,
  nameOf,
  type ResolvedRequest,
  type Scenario,
  vehicleNoun,
} from "#fleetmix/scenario";
import { formatPercent, money } from "../format/index.ts";

type Cost = Pick<Answer, "expectedCost" | "costPerYear" | "errorEstimate">;

export interface Saving {
  /** The technology that would be the only one bought. */
  id: string;
  /** A present value, and the level yearly payment that matches it. Both are 0 for a tie. */
  total: number;
  perYear: number;
  /** Of the cost of staying. */
  share: number;
}

/** The one that is owned most or, failing that, costs least to buy. Nothing if there is no other. */
export function todaysTechnology({ scenario, state }: ResolvedRequest): string | undefined {
  const owned = (id: string): number => countOf(state.fleet, id) + countOf(state.wornFleet, id);
  const [first] = scenario.technologies
    .filter((one) => one.arrivalChancePerMonth === undefined || state.arrived)
    .toSorted((a, b) => owned(b.id) - owned(a.id) || a.purchasePrice - b.purchasePrice);
  return scenario.technologies.length > 1 ? first.id : undefined;
}

/** A gap within the solver's error is a tie. */
export function savingOver(id: string, staying: Cost, best: Cost): Saving {
  const total = staying.expectedCost - best.expectedCost;
  const share = total / Math.abs(staying.expectedCost);
  const error = Math.max(1e-4, staying.errorEstimate, best.errorEstimate);
  if (!(share > error)) return { id, total: 0, perYear: 0, share: 0 };
  return { id, total, perYear: staying.costPerYear - best.costPerYear, share };
}

/** "The plan saves $30,400 a year (1.3%) over buying only diesels, or $415,000 in all." */
export function savingSentence(
  scenario: Scenario,
  { id, total, perYear, share }: Saving,
  year: PathMonth[],
): string {
  const staying = `only ${vehicleNoun(nameOf(scenario, id))}`;
  if (total === 0) return `Buying ${staying} costs about as little as any mix.`;
  const percent = share < 1 ? ` (${formatPercent(share, share < 0.001 ? 2 : 1)})` : "";
  const bought = year.flatMap((month) =>
    Object.entries(month.bought).filter(([other]) => other !== id),
  );
  const soon = bought.reduce((sum, [, count]) => sum + count, 0) >= 0.5;
  return `${soon ? "This" : "By adding other types later, this"} plan saves ${money(scenario, perYear)} a year${percent} over buying ${staying}, or ${money(scenario, total)} in all.`;
}
