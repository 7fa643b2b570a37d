/** What a plan comes to, in a few sentences. Everything returned is plain text. */
import {
  firstDeliveryOf,
  LATER_YEARS,
  type PlanAnswer,
  type Purchase,
  type ResolvedPlan,
  totalOf,
} from "#fleetmix/plan";
import { listOf, nameOf } from "#fleetmix/scenario";
import { formatNumber, formatPercent, money, monthText, vehicleCount } from "../format/index.ts";
import { EARLY_WORDS, groupsOf, planCurrency, planYearLabel } from "./labels.ts";

/** More kinds than this are summed up, and left to the table. */
const KINDS_NAMED = 3;

export const counted = (count: number, noun: string, decimals = 0): string => {
  const digits = formatNumber(count, decimals);
  return `${digits} ${noun}${digits === "1" ? "" : "s"}`;
};

const sum = <Item>(items: Item[], read: (item: Item) => number): number =>
  items.reduce((total, item) => total + read(item), 0);

/** The orders to place now: each technology's first possible delivery. Later ones wait for next year's plan. */
export function ordersDue(plan: ResolvedPlan, { purchases }: PlanAnswer): Purchase[] {
  const groupOf = groupsOf(plan);
  return purchases.filter(
    ({ year, group, technology }) => year === firstDeliveryOf(groupOf(group).lives[technology]),
  );
}

const spending = (plan: ResolvedPlan, purchases: Purchase[]): string =>
  money(
    planCurrency(plan),
    sum(purchases, ({ count, unitCost }) => count * unitCost),
  );

function purchaseWords(plan: ResolvedPlan, purchases: Purchase[]): string {
  const groupOf = groupsOf(plan);
  const byName = new Map<string, number>();
  for (const { group, technology, count } of purchases) {
    const name = nameOf(groupOf(group).scenario, technology);
    byName.set(name, (byName.get(name) ?? 0) + count);
  }
  if (byName.size > KINDS_NAMED)
    return counted(
      sum(purchases, ({ count }) => count),
      "vehicle",
    );
  return listOf(
    [...byName].sort(([, a], [, b]) => b - a).map(([name, count]) => vehicleCount(count, name)),
  );
}

/** "Order 4 electric vans in 2027, for $246,000", with no full stop. */
export function planHeadline(plan: ResolvedPlan, answer: PlanAnswer): string {
  const orders = ordersDue(plan, answer);
  const year = planYearLabel(plan, 0);
  if (orders.length === 0) return `Order nothing in ${year}`;
  return `Order ${purchaseWords(plan, orders)} in ${year}, for ${spending(plan, orders)}`;
}

/** By when to order, and what goes in year 0. */
export function planTiming(plan: ResolvedPlan, answer: PlanAnswer): string {
  const orders = ordersDue(plan, answer);
  const [first, ...others] = [
    ...new Set((orders.length > 0 ? orders : answer.purchases).map(({ orderBy }) => orderBy)),
  ].sort();
  const deliveries = [...new Set(orders.map(({ year }) => year))];
  const retired = sum(
    Object.values(answer.years[0].groups).flatMap(({ retire }) => retire),
    ({ count }) => count,
  );
  const retiring = `${retired > 0 ? `Retire ${counted(retired, "vehicle")}` : "No vehicle retires"} in ${planYearLabel(plan, 0)}.`;
  if (first === undefined) return `Nothing is bought in the years shown. ${retiring}`;
  if (orders.length === 0) return `The first order is due by ${monthText(first)}. ${retiring}`;
  const last = others.at(-1);
  const when = last
    ? `The orders fall due from ${monthText(first)} to ${monthText(last)}`
    : `Order by ${monthText(first)}`;
  if (deliveries.length === 1)
    return `${when}, for delivery in ${planYearLabel(plan, deliveries[0])}. ${retiring}`;
  const parts = deliveries.map(
    (year) =>
      `${spending(
        plan,
        orders.filter((one) => one.year === year),
      )} in ${planYearLabel(plan, year)}`,
  );
  return `${when}. Each is paid on delivery: ${listOf(parts)}. ${retiring}`;
}

/** Cash and CO2 in the years shown, and the present cost, each beside like-for-like replacement. */
export function planSavings(plan: ResolvedPlan, answer: PlanAnswer): string[] {
  const { saving, baseline, years } = answer;
  const amount = (value: number): string => money(planCurrency(plan), Math.abs(value));
  const tonnes = (value: number): string => counted(Math.abs(value), "tonne");
  const than = (less: number, write: (value: number) => string): string =>
    Math.abs(less) < 0.5 ? "the same as" : `${write(less)} ${less > 0 ? "less" : "more"} than`;
  const cash = totalOf(answer, "totalCash");
  const period = plan.years === 1 ? `In ${planYearLabel(plan, 0)}` : `Over ${plan.years} years`;
  const sentences = [
    `${period} the plan ${cash < 0 ? "brings in" : "takes"} ${amount(cash)} in cash, with ${amount(totalOf(answer, "capital"))} spent on purchases. That is ${than(cash < 0 ? -saving.cash : saving.cash, amount)} replacing like for like at the end of each cycle.`,
    `It emits ${tonnes(totalOf(answer, "co2Tonnes"))} of CO₂, ${than(saving.co2Tonnes, tonnes)} like-for-like.`,
    `With the ${LATER_YEARS} years that follow, its present cost is ${money(planCurrency(plan), answer.cost)}, ${than(saving.cost, amount)} like-for-like.` +
      (answer.overdueCost >= 0.5
        ? ` That includes ${amount(answer.overdueCost)} for the breakdowns and downtime of overdue vehicles, which is not cash.`
        : ""),
  ];
  if (
    answer.missed.some(({ limit }) => limit === "work") &&
    totalOf(answer, "workUndone") > totalOf(baseline, "workUndone") + 0.05
  ) {
    sentences.push(
      "The plan leaves work undone that like-for-like does, so its lower figures are no saving.",
    );
  } else if (saving.cost < -0.5) {
    sentences.push("Like-for-like can cost less because it keeps none of the limits.");
  }
  const fewer = baseline.years[plan.years - 1].vehicles - years[plan.years - 1].vehicles;
  if (fewer > 0 && saving.cost > 0 && totalOf(answer, "workUndone") === 0) {
    sentences.push(
      `The plan ends with ${counted(fewer, "vehicle")} fewer than like-for-like, which replaces every one listed or on order.`,
    );
  }
  return sentences;
}

/** Overdue vehicles at the start and at the end. */
export function planBacklog(plan: ResolvedPlan, { years }: PlanAnswer): string {
  const atStart = sum(plan.groups, ({ vehicles, lives }) =>
    sum(vehicles, ({ technology, age, count }) => (age >= lives[technology].years ? count : 0)),
  );
  const start =
    atStart > 0
      ? `${counted(atStart, "vehicle")} ${atStart === 1 ? "is" : "are"}`
      : "No vehicle is";
  const last = years.findLastIndex(({ overdue }) => overdue > 0);
  const { overdue } = years[plan.years - 1];
  const end =
    overdue > 0
      ? `In ${planYearLabel(plan, last)}, ${formatNumber(overdue)} ${overdue === 1 ? "is" : "are"}.`
      : last < 0
        ? "The plan keeps none that is."
        : `From ${planYearLabel(plan, last + 1)} on, none is.`;
  const most = Math.max(...years.map((year) => year.overdue));
  const worst = planYearLabel(
    plan,
    years.findIndex((year) => year.overdue === most),
  );
  const peak =
    most > Math.max(atStart, overdue) ? ` That rises to ${formatNumber(most)} in ${worst}.` : "";
  return `${start} due or overdue at the start.${peak} ${end}`;
}

/** One sentence for each reason that some vehicles go before the end of their cycle. */
export function planEarlySentences({ years }: PlanAnswer): string[] {
  const early = years.flatMap(({ groups }) =>
    Object.values(groups).flatMap((group) => group.early),
  );
  const sentences = Object.entries(EARLY_WORDS).flatMap(([reason, { long }]) => {
    const count = sum(early, (batch) => (batch.reason === reason ? batch.count : 0));
    return count > 0
      ? [
          `${counted(count, "vehicle")} ${count === 1 ? "retires" : "retire"} early because ${long}.`,
        ]
      : [];
  });
  const keepsOlder = years.some(({ groups }, year) =>
    Object.entries(groups).some(([id, group]) =>
      group.early.some(({ technology, age }) =>
        years
          .slice(year + 1)
          .some((later, wait) =>
            later.groups[id].retire.some(
              (kept) => kept.technology === technology && kept.age - wait - 1 > age,
            ),
          ),
      ),
    ),
  );
  if (keepsOlder) {
    sentences.push(
      "Where a younger vehicle goes and an older one stays, the younger fetches more, and the older is replaced soon anyway.",
    );
  }
  return sentences;
}

export function planProof({ gap, missed }: PlanAnswer): string {
  const rival = missed.length > 0 ? "No plan that misses as little" : "No plan within these limits";
  if (gap === 0) return `${rival} costs less.`;
  // Rounded up, so that the sentence stays true.
  return `${rival} costs less by more than ${formatPercent(Math.ceil(gap * 1e4) / 1e4, 2)}.`;
}
