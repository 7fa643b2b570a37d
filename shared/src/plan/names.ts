/** Gives a solved plan the request's ids and names. It solves nothing, so a cached plan can use it. */
import { monthIndex, netPrice, scheduleOf, yearMonth } from "#fleetmix/scenario";
import type {
  GroupYear,
  PlanAnswer,
  Purchase,
  Schedule,
  SolvedPlan,
  VehiclePlan,
} from "./answer.ts";
import { planHash } from "./hash.ts";
import type { ResolvedPlan } from "./request.ts";
import { replacementsIn } from "./retirements.ts";
import { warningsFor } from "./warnings.ts";

type Fate = Pick<VehiclePlan, "retireYear" | "replacedBy" | "early"> & { count: number };

/** By technology and age at the start: what becomes of those vehicles, the first to go first. */
function fatesOf(years: GroupYear[]): Map<string, Fate[]> {
  const fates = new Map<string, Fate[]>();
  for (const [retireYear, group] of years.entries()) {
    const reasons = group.early.map((batch) => ({ ...batch }));
    for (const { technology, age, count, replacedBy } of replacementsIn(group)) {
      const early = reasons.find(
        (one) => one.technology === technology && one.age === age && one.count > 0,
      );
      if (early) early.count -= count;
      const key = `${technology} ${age - retireYear}`;
      const fate = { count, retireYear, replacedBy, ...(early && { early: early.reason }) };
      fates.set(key, [...(fates.get(key) ?? []), fate]);
    }
  }
  return fates;
}

/** Of equal vehicles, the earliest listed goes first. An entry with a count has a line for each fate. */
function vehiclesOf(plan: ResolvedPlan, { years }: Schedule<GroupYear[]>): VehiclePlan[] {
  return plan.groups.flatMap((group, i) => {
    const fates = fatesOf(years.map(({ groups }) => groups[i]));
    return group.vehicles.flatMap(({ id, technology, age, count: listed }) => {
      const queue = fates.get(`${technology} ${age}`) ?? [];
      const lines: VehiclePlan[] = [];
      for (let left = listed; left > 0; ) {
        const fate = queue[0] ?? { retireYear: null, replacedBy: null, count: left };
        const count = Math.min(left, fate.count);
        if (id !== undefined) lines.push({ id, group: group.id, technology, age, ...fate, count });
        left -= count;
        fate.count -= count;
        if (fate.count === 0) queue.shift();
      }
      return lines;
    });
  });
}

function purchasesOf(plan: ResolvedPlan, { years }: SolvedPlan): Purchase[] {
  const start = monthIndex(plan.start);
  const schedules = plan.groups.map(({ scenario }) => scheduleOf(scenario));
  return years.flatMap(({ groups }, year) =>
    plan.groups.flatMap(({ id: group, lives }, i) => {
      const delivery = start + 12 * year;
      const scenario = schedules[i](delivery);
      return scenario.technologies.flatMap((technology) => {
        const { id, chargerCost = 0 } = technology;
        const count = groups[i].buy[id];
        const orderBy = yearMonth(Math.max(start, delivery - Math.ceil(lives[id].leadTimeMonths)));
        const unitCost = netPrice(scenario, technology) + chargerCost;
        return count > 0 ? [{ year, group, technology: id, count, orderBy, unitCost }] : [];
      });
    }),
  );
}

export function planAnswer(plan: ResolvedPlan, solved: SolvedPlan): PlanAnswer {
  const { outlooks, baseline, ...rest } = solved;
  const named = ({ years }: Schedule<GroupYear[]>): Schedule["years"] =>
    years.map((year) => ({
      ...year,
      groups: Object.fromEntries(plan.groups.map(({ id }, i) => [id, year.groups[i]])),
    }));
  return {
    planHash: planHash(plan),
    ...rest,
    years: named(solved),
    purchases: purchasesOf(plan, solved),
    vehicles: vehiclesOf(plan, solved),
    baseline: { ...baseline, years: named(baseline), vehicles: vehiclesOf(plan, baseline) },
    ...(outlooks && {
      outlooks: {
        ...outlooks,
        purchases: outlooks.purchases.map((one) => ({ ...one, group: plan.groups[one.group].id })),
      },
    }),
    warnings: warningsFor(plan, solved),
  };
}
