/** Which limits are missed or bind, what they cost, and what the further solves found. */
import {
  LIMIT_WORDS,
  limitIn,
  type Miss,
  type Obstacle,
  type PlanAnswer,
  type ResolvedPlan,
} from "#fleetmix/plan";
import { listOf } from "#fleetmix/scenario";
import { formatMoney, formatNumber, money } from "../format/index.ts";
import { planCurrency, planYearLabel, planYearsText } from "./labels.ts";
import { counted } from "./summary.ts";

const OBSTACLES: Record<Obstacle, string> = {
  leadTime: "vehicles cannot be delivered in time",
  depotPower: "the depot's power allows too few zero-emission vehicles",
  minAge: "too many vehicles are too young to sell",
  technology: "no mix of the vehicles on sale can do it",
};

function missSentence(plan: ResolvedPlan, limit: Miss["limit"], misses: Miss[]): string {
  const when = planYearsText(
    plan,
    misses.map(({ year }) => year),
  );
  const worst = misses.reduce((a, b) => (b.by > a.by ? b : a));
  const amount = (by: number, unit: string): string =>
    counted(by, unit, by < 0.1 ? 4 : by < 10 ? 1 : 0);
  if (limit === "work") {
    const total = misses.reduce((sum, { by }) => sum + by, 0);
    return `Work is left undone in ${when}: ${amount(total, "vehicle-month")}${misses.length > 1 ? " in all" : ""}.`;
  }
  const by =
    limit === "co2Tonnes"
      ? amount(worst.by, "tonne")
      : counted(Math.ceil(worst.by - 1e-6), "vehicle");
  const verb = limit === "co2Tonnes" || limit === "maxZeroEmissionVehicles" ? "exceeded" : "missed";
  return `The ${LIMIT_WORDS[limit]} is ${verb} in ${when}, by ${misses.length > 1 ? "up to " : ""}${by}.`;
}

/** Each limit that is missed, then the budget that would meet them or why none would. */
export function planMissSentences(plan: ResolvedPlan, { missed, remedy }: PlanAnswer): string[] {
  const limits = [...new Set(missed.map(({ limit }) => limit))];
  const sentences = limits.map((limit) =>
    missSentence(
      plan,
      limit,
      missed.filter((miss) => miss.limit === limit),
    ),
  );
  if (!remedy) return sentences;
  if (remedy.budget !== null) {
    return [
      ...sentences,
      `A level budget of ${money(planCurrency(plan), remedy.budget)} a year would meet every limit.`,
    ];
  }
  const left = [...new Set(remedy.stillMissed.map(({ limit }) => limit))].map((limit) => {
    const years = remedy.stillMissed.filter((miss) => miss.limit === limit).map(({ year }) => year);
    return `${limit === "work" ? "do all the work" : `meet the ${LIMIT_WORDS[limit]}`} in ${planYearsText(plan, years)}`;
  });
  return [
    ...sentences,
    `No budget would ${listOf(left)}: ${listOf(remedy.obstacles.map((one) => OBSTACLES[one]))}.`,
  ];
}

/** A budget can bind and still be far from spent, where vehicles are dear beside it. */
function unspentSentence(plan: ResolvedPlan, { years, binding }: PlanAnswer): string[] {
  const binds = binding.find(({ limit }) => limit === "budget")?.years ?? [];
  const lean = binds.filter(
    (year) => years[year].capital < 0.75 * (limitIn(plan, "budget", year) ?? 0),
  );
  if (lean.length === 0 || plan.limits.budgetCarriesOver) return [];
  return [
    `In ${planYearsText(plan, lean)}, over a quarter of the budget stays unspent, since it is too little for a further vehicle worth buying. Carrying it over may help.`,
  ];
}

/** Each limit that holds the plan back, with what it costs where `limitCosts` was asked for. */
export function planBindingSentences(plan: ResolvedPlan, answer: PlanAnswer): string[] {
  const { binding, limitCosts = [], missed, gap, cost } = answer;
  const currency = planCurrency(plan);
  const limits = new Set([
    ...binding.map(({ limit }) => limit),
    ...limitCosts.map(({ limit }) => limit),
  ]);
  const sentences = [...limits].flatMap((limit) => {
    const binds = binding.find((one) => one.limit === limit);
    const priced = limitCosts.find((one) => one.limit === limit);
    const subject = `The ${LIMIT_WORDS[limit]}`;
    const holds = binds && `${subject} holds the plan back in ${planYearsText(plan, binds.years)}.`;
    // Costs compare only between plans that miss the same limits.
    if (
      priced &&
      missed.some((miss) => miss.limit !== limit && !priced.without.missed.includes(miss.limit))
    ) {
      return `${holds ?? `${subject} holds the plan back.`} Without it, ${priced.without.missed.length > 0 ? "fewer" : "no"} limits would be missed.`;
    }
    if (priced && priced.cost > Math.max(0.5, Math.min(gap, 0.001) * Math.abs(cost))) {
      const saved = money(currency, priced.cost);
      return holds
        ? `${holds} Without it, the present cost would be ${saved} lower.`
        : `${subject} adds ${saved} to the present cost.`;
    }
    if (priced && missed.length === 0)
      return holds
        ? `${holds} It costs next to nothing.`
        : `${subject} does not hold the plan back.`;
    if (!binds || !holds) return [];
    if (limit !== "budget" || missed.length > 0) return holds;
    const most = Math.max(...binds.shadowPrices);
    const year = planYearLabel(plan, binds.years[binds.shadowPrices.indexOf(most)]);
    const unit = 1000;
    return `${holds} Each ${formatMoney(unit, currency)} more in ${year} would cut the present cost by about ${money(currency, Number((unit * most).toPrecision(2)))}.`;
  });
  return [...sentences, ...unspentSentence(plan, answer)];
}

export function planBudgetSentence(
  plan: ResolvedPlan,
  { clearsBacklog }: NonNullable<PlanAnswer["budgets"]>,
): string {
  const last = planYearLabel(plan, plan.years - 1);
  if (clearsBacklog === null)
    return `Even with no limit on the budget, the plan has vehicles overdue in ${last}.`;
  if (clearsBacklog === 0) return `No vehicle is overdue in ${last}, whatever the budget.`;
  return `The lowest level budget that leaves no vehicle overdue in ${last} is about ${money(planCurrency(plan), clearsBacklog)} a year.`;
}

export function planOutlookSentence(
  plan: ResolvedPlan,
  { purchases }: NonNullable<PlanAnswer["outlooks"]>,
): string {
  const total = (key: "planned" | "firm"): number =>
    purchases.reduce((sum, one) => sum + one[key], 0);
  const [planned, firm, year] = [total("planned"), total("firm"), planYearLabel(plan, 0)];
  const either = "whether fuel turns out cheap or dear";
  if (purchases.length === 0) return `Nothing is ordered in ${year}, ${either}.`;
  if (planned === 0)
    return `The plan orders nothing in ${year}, but it would under another outlook for fuel.`;
  if (firm === planned) return `Every order in ${year} holds ${either}.`;
  if (planned === 1) return `The one order in ${year} depends on the price of fuel.`;
  const holding = firm === 0 ? "None" : formatNumber(firm);
  return `${holding} of the ${counted(planned, "vehicle")} ordered in ${year} ${firm > 1 ? "hold" : "holds"} at both a low and a high fuel price.`;
}
