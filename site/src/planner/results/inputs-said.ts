/** The inputs in words, a name and a value each: for the printed report, and to tell two plans apart. */
import { sum } from "d3-array";
import { assumptionsOf, CLASS_IDS, type Scope } from "#fleetmix/inventory";
import { hasLimit, type LimitName, type Target } from "#fleetmix/plan";
import {
  formatMoney,
  formatNumber,
  formatPercent,
  monthText,
  planCurrency,
  planYearLabel,
} from "#fleetmix/report";
import { COUNTRIES, classLabel } from "#fleetmix/scenario";
import { assumptionText } from "../inputs/boxes.ts";
import type { Work } from "../state/work.ts";
import type { View } from "../state/worker.ts";

export type Said = [name: string, value: string];

export const NO_LIMIT = "No limit";

export function fleetSaid({ plan }: View, { fleet }: Work): string {
  const size = sum(plan.groups, ({ vehicles }) => sum(vehicles, ({ count }) => count));
  const source = fleet?.kind === "groups" ? "Typed groups" : fleet?.name;
  return `${source}: ${formatNumber(size)} ${size === 1 ? "vehicle" : "vehicles"}`;
}

export function limitsSaid({ plan, today }: View, { goals }: Work): Said[] {
  const { budget, purchases, fleet, co2, depot } = goals;
  const label = (year: number): string =>
    planYearLabel(plan, year - Number.parseInt(plan.start, 10));
  const target = (goal: Target | undefined, words: string) =>
    goal &&
    `${formatPercent(goal.share)} ${words} ${label(goal.year)}${goal.evenSteps ? ", in even steps" : ""}`;
  const budgetWords = budget && [
    `${formatMoney(budget.amount ?? today.suggestedBudget, planCurrency(plan))} a year`,
    budget.growth &&
      `${budget.growth > 0 ? "growing" : "shrinking"} ${formatPercent(Math.abs(budget.growth))}`,
    budget.carriesOver && "carried over",
  ];
  const lines: [LimitName, string, string | undefined][] = [
    ["budget", "Budget", budgetWords?.filter(Boolean).join(", ")],
    ["zeroEmissionPurchaseShare", "Zero-emission purchases", target(purchases, "from")],
    ["co2Tonnes", "CO₂", target(co2, "less by")],
    ["zeroEmissionFleetShare", "Zero-emission fleet", target(fleet, "by")],
    [
      "maxZeroEmissionVehicles",
      "Charging",
      depot &&
        `Room for ${formatNumber(depot.vehicles)}${depot.until ? ` until ${label(depot.until)}` : ""}`,
    ],
  ];
  return lines.map(([limit, name, words]) => [
    name,
    words ?? (hasLimit(plan.limits, limit) ? "As in the request" : NO_LIMIT),
  ]);
}

/** Every input, but for figures that are still assumed. */
export function inputsSaid(view: View, work: Work): Said[] {
  const { fleet, settings } = work;
  const own = (["fleet", ...CLASS_IDS] as Scope[]).flatMap((scope) =>
    assumptionsOf(scope, settings)
      .filter(({ assumed }) => !assumed)
      .map(
        (row): Said => [
          [scope !== "fleet" && classLabel(scope), row.technology, row.label]
            .filter(Boolean)
            .join(": "),
          assumptionText(row, row.value),
        ],
      ),
  );
  const corrections =
    fleet?.kind === "list" ? Object.keys(fleet.options.corrections ?? {}).length : 0;
  const country = fleet?.kind !== "request" && COUNTRIES.find(({ id }) => id === settings.country);
  return [
    [
      "Fleet",
      fleetSaid(view, work) +
        (corrections ? `, with ${corrections} of its descriptions corrected` : ""),
    ],
    ["Years", `${view.plan.years} from ${monthText(view.plan.start)}`],
    ["Country", country ? country.name : "As in the request"],
    ...limitsSaid(view, work),
    ...own,
  ];
}
