/** A first budget, found without solving. */
import {
  type PlanRequest,
  type ResolvedGroup,
  type ResolvedPlan,
  resolvePlan,
} from "#fleetmix/plan";
import { netPrice } from "#fleetmix/scenario";

interface Cohort {
  due: number;
  count: number;
  price: number;
  cycle: number;
}

/** Cheapest first, each with its charger. */
function offersOf({ scenario, lives }: ResolvedGroup): { id: string; price: number }[] {
  return scenario.technologies
    .filter(({ id }) => lives[id].forSale)
    .map((one) => ({ id: one.id, price: netPrice(scenario, one) + (one.chargerCost ?? 0) }))
    .sort((a, b) => a.price - b.price);
}

function cohortsOf({ groups }: ResolvedPlan): Cohort[] {
  return groups.flatMap((group) => {
    const { vehicles, lives } = group;
    const offers = offersOf(group);
    const cohorts = new Map<string, Cohort>();
    for (const { technology, age, count } of offers.length > 0 ? vehicles : []) {
      const { id, price } = offers.find((one) => one.id === technology) ?? offers[0];
      const due = Math.max(
        lives[technology].years - age,
        Math.round(lives[id].leadTimeMonths / 12),
      );
      const cohort = cohorts.get(`${id} ${due}`) ?? {
        due,
        count: 0,
        price,
        cycle: lives[id].years,
      };
      cohorts.set(`${id} ${due}`, { ...cohort, count: cohort.count + count });
    }
    return [...cohorts.values()];
  });
}

/** Whether replacing like for like, longest overdue first, leaves none overdue in the last year. */
function clearsBacklog(cohorts: Cohort[], years: number, budget: number): boolean {
  const queue = cohorts.map((cohort) => ({ ...cohort }));
  for (let year = 0; year < years; year++) {
    let left = budget;
    for (const cohort of queue
      .filter(({ due, count }) => due <= year && count > 0)
      .sort((a, b) => a.due - b.due)) {
      const count = Math.min(cohort.count, Math.floor(left / cohort.price));
      if (count > 0) queue.push({ ...cohort, count, due: year + cohort.cycle });
      cohort.count -= count;
      left -= count * cohort.price;
    }
  }
  // A wave that falls due in the last two years is not a backlog yet.
  return queue.every(({ due, count }) => count === 0 || due >= Math.max(1, years - 2));
}

/**
 * A round, level budget: enough to replace the fleet once a cycle, and to clear its backlog within
 * the years shown.
 */
export function levelBudget(request: PlanRequest): number {
  const resolved = resolvePlan({ ...request, limits: undefined });
  const cohorts = cohortsOf(resolved);
  const steady = cohorts.reduce((sum, { count, price, cycle }) => sum + (count * price) / cycle, 0);
  const everything = cohorts.reduce((sum, { count, price }) => sum + count * price, 0);
  const roundUp = (amount: number): number => {
    const unit = 10 ** Math.floor(Math.log10(amount) - 1);
    return Math.ceil(amount / unit) * unit;
  };
  // A small fleet's budget must not rule a technology out.
  const prices = resolved.groups.flatMap(offersOf).map(({ price }) => price);
  let budget = roundUp(Math.max(1, steady, ...prices));
  while (budget < everything && !clearsBacklog(cohorts, resolved.years, budget))
    budget = roundUp(budget + 1);
  return budget;
}
