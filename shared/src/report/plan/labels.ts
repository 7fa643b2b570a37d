/** A plan's years, groups, technologies and kinds of cash, as people name them. */
import type { CostKind } from "#fleetmix/model";
import type { EarlyReason, ResolvedGroup, ResolvedPlan } from "#fleetmix/plan";
import { capitalised, displayOf, listOf, nameOf, vehicleNoun } from "#fleetmix/scenario";
import type { Table } from "../format/index.ts";

export const planCurrency = ({ groups }: ResolvedPlan): string =>
  displayOf(groups[0].scenario).currency;

export const inCurrency = (plan: ResolvedPlan, table: Table): Table => ({
  ...table,
  currency: planCurrency(plan),
});

/** "2027", or "2027–28" for a year that does not start in January. */
export function planYearLabel({ start }: Pick<ResolvedPlan, "start">, year: number): string {
  const first = Number.parseInt(start, 10) + year;
  return start.endsWith("-01") ? `${first}` : `${first}–${String(first + 1).slice(2)}`;
}

/** "2027 to 2030 and 2033", from years in order. */
export function planYearsText(plan: ResolvedPlan, years: number[]): string {
  const runs: number[][] = [];
  for (const year of years) {
    if (runs.at(-1)?.at(-1) === year - 1) runs[runs.length - 1].push(year);
    else runs.push([year]);
  }
  if (years.length === plan.years && plan.years > 2) return "every year";
  const label = (year: number): string => planYearLabel(plan, year);
  return listOf(
    runs.flatMap((run) =>
      run.length > 2 ? `${label(run[0])} to ${label(run[run.length - 1])}` : run.map(label),
    ),
  );
}

/** Looks a group up by its id. */
export function groupsOf({ groups }: ResolvedPlan): (id: string) => ResolvedGroup {
  const byId = new Map(groups.map((group) => [group.id, group]));
  return (id) => byId.get(id) ?? groups[0];
}

/** Every technology id of any group, under the first words that its names share: "Electric". */
export function planTechnologies({ groups }: ResolvedPlan): { id: string; name: string }[] {
  const shared = new Map<string, string[]>();
  for (const { scenario } of groups) {
    for (const { id } of scenario.technologies) {
      const words = nameOf(scenario, id).split(" ");
      const differs = (shared.get(id) ?? words).findIndex((word, i) => word !== words[i]);
      shared.set(id, (shared.get(id) ?? words).slice(0, differs < 0 ? undefined : differs));
    }
  }
  // Beside "Petrol" and "Hybrid", a fuel that only one group has must not read "Diesel truck".
  for (const [id, words] of groups.length > 1 ? shared : []) {
    const fuel = /^(Diesel|Petrol|Hybrid|Electric|Natural gas)\b/.exec(words.join(" "));
    const isOnlyOne = [...shared.values()].filter((other) => other[0] === words[0]).length === 1;
    if (fuel && isOnlyOne) shared.set(id, [fuel[0]]);
  }
  return [...shared].map(([id, words]) => {
    const name = words.join(" ") || id;
    const isAlone = [...shared.values()].filter((other) => other.join(" ") === name).length <= 1;
    return {
      id,
      name:
        name !== id && isAlone
          ? name
          : capitalised(vehicleNoun(id, false).replace(/ vehicle$/, "")),
    };
  });
}

const CASH_LABELS: Partial<Record<CostKind, string>> = { fixed: "Fixed costs" };

export const cashLabel = (kind: CostKind): string => CASH_LABELS[kind] ?? capitalised(kind);

/** `short` fits a table's cell; `long` follows "because". */
export const EARLY_WORDS: Record<EarlyReason, { short: string; long: string }> = {
  maxAge: { short: "Maximum age", long: "the maximum age comes before the end of the cycle" },
  surplus: { short: "Not needed", long: "the work is done more cheaply without a replacement" },
  emissions: {
    short: "Emissions limit",
    long: "a limit on emissions needs a cleaner vehicle sooner",
  },
  purchaseShare: {
    short: "Share of purchases",
    long: "a zero-emission successor makes up the share of purchases, so that other vehicles can be bought",
  },
  price: { short: "Price will rise", long: "the successor will cost more by the end of the cycle" },
  budget: {
    short: "Room in the budget",
    long: "the budget has more room then than at the end of the cycle",
  },
  running: { short: "Successor runs cheaper", long: "the successor is cheaper to run" },
  resale: {
    short: "Resale and upkeep",
    long: "higher resale and lower upkeep outweigh buying sooner",
  },
};
