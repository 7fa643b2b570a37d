/** A plan's purchases, vehicles and further solves, as tables of raw numbers. */
import type { PlanAnswer, PlanSummary, Purchase, ResolvedPlan, VehiclePlan } from "#fleetmix/plan";
import { nameOf } from "#fleetmix/scenario";
import { field, type Table, tabulate } from "../format/index.ts";
import { EARLY_WORDS, groupsOf, inCurrency, planYearLabel } from "./labels.ts";

/** Give `ordersDue(plan, answer)` for this year's orders, or `answer.purchases` for all; `monthText` for people. */
export function planPurchasesTable(
  plan: ResolvedPlan,
  purchases: Purchase[],
  writeMonth = (month: string) => month,
): Table {
  const groupOf = groupsOf(plan);
  const table = tabulate(purchases, [
    field("year", "Delivered", "text", ({ year }) => planYearLabel(plan, year)),
    field("group", "Group", "text", ({ group }) => groupOf(group).name),
    field("technology", "Technology", "text", (one) =>
      nameOf(groupOf(one.group).scenario, one.technology),
    ),
    field("count", "Vehicles", "amount", ({ count }) => count),
    field("orderBy", "Order by", "text", ({ orderBy }) => writeMonth(orderBy)),
    field("unitCost", "Each, net, with charger", "money", ({ unitCost }) => unitCost),
    field("capital", "In all", "money", ({ count, unitCost }) => count * unitCost),
  ]);
  return inCurrency(plan, table);
}

/** One row for each listed vehicle with an id. */
export function planVehiclesTable(plan: ResolvedPlan, { vehicles, baseline }: PlanAnswer): Table {
  const groupOf = groupsOf(plan);
  const keyOf = ({ group, technology, age }: VehiclePlan): string =>
    `${group} ${technology} ${age}`;
  // Like-for-like replacement treats equal vehicles alike.
  const usual = new Map(baseline.vehicles.map((one) => [keyOf(one), one.retireYear]));
  const year = (index: number | null = null) =>
    index === null ? null : planYearLabel(plan, index);
  const name = ({ group }: VehiclePlan, id: string | null) =>
    id && nameOf(groupOf(group).scenario, id);
  const counted =
    vehicles.some(({ count }) => count > 1) ||
    plan.groups.some((group) => group.vehicles.some(({ id, count }) => id && count > 1));
  return tabulate<VehiclePlan>(vehicles, [
    field("id", "Vehicle", "text", ({ id }) => id),
    field("group", "Group", "text", ({ group }) => groupOf(group).name),
    field("technology", "Technology", "text", (one) => name(one, one.technology)),
    ...(counted ? [field<VehiclePlan>("count", "Vehicles", "amount", ({ count }) => count)] : []),
    field("age", "Age at the start", "amount", ({ age }) => age),
    field("retireYear", "Retires", "text", ({ retireYear }) => year(retireYear)),
    field("replacedBy", "Replaced by", "text", (one) => name(one, one.replacedBy)),
    field("early", "Why early", "text", ({ early }) => (early ? EARLY_WORDS[early].short : null)),
    field("baseline.retireYear", "Like-for-like", "text", (one) => year(usual.get(keyOf(one)))),
  ]);
}

/** Every retirement, of listed vehicles and of those that the plan itself buys. */
export function planRetirementsTable(plan: ResolvedPlan, { years }: PlanAnswer): Table {
  const rows = years.flatMap(({ groups }, year) =>
    plan.groups.flatMap((group) => {
      const { retire, early } = groups[group.id];
      const due = retire.filter(({ technology, age }) => age >= group.lives[technology].years);
      return [...due.map((batch) => ({ ...batch, reason: undefined })), ...early].map((batch) => ({
        ...batch,
        year,
        group,
      }));
    }),
  );
  return tabulate(rows, [
    field("year", "Year", "text", ({ year }) => planYearLabel(plan, year)),
    field("group", "Group", "text", ({ group }) => group.name),
    field("technology", "Technology", "text", ({ group, technology }) =>
      nameOf(group.scenario, technology),
    ),
    field("age", "Age", "amount", ({ age }) => age),
    field("count", "Vehicles", "amount", ({ count }) => count),
    field("early", "Why early", "text", ({ reason }) =>
      reason ? EARLY_WORDS[reason].short : null,
    ),
  ]);
}

export function planBudgetsTable(
  plan: ResolvedPlan,
  { levels }: NonNullable<PlanAnswer["budgets"]>,
): Table {
  const misses = ({ missed }: PlanSummary): string =>
    missed.length === 0 ? "Met" : missed.includes("work") ? "Work undone" : "Missed";
  const table = tabulate(levels, [
    field("budget", "Budget a year", "money", ({ budget }) => budget),
    field("capital", `Spent in ${plan.years} years`, "money", ({ capital }) => capital),
    field("cost", "Present cost, with overdue cost", "money", ({ cost }) => cost),
    field(
      "overdue",
      `Overdue in ${planYearLabel(plan, plan.years - 1)}`,
      "amount",
      ({ overdue }) => overdue,
    ),
    field(
      "co2Tonnes",
      `CO₂ in ${plan.years} years, tonnes`,
      "amount",
      ({ co2Tonnes }) => co2Tonnes,
    ),
    field("missed", "Other limits", "text", misses),
  ]);
  return inCurrency(plan, table);
}

export function planOutlooksTable(
  plan: ResolvedPlan,
  { purchases }: NonNullable<PlanAnswer["outlooks"]>,
): Table {
  const groupOf = groupsOf(plan);
  return tabulate(purchases, [
    field("group", "Group", "text", ({ group }) => groupOf(group).name),
    field("technology", "Technology", "text", (one) =>
      nameOf(groupOf(one.group).scenario, one.technology),
    ),
    field("planned", "In the plan", "amount", ({ planned }) => planned),
    field("low", "With cheap fuel", "amount", ({ low }) => low),
    field("high", "With dear fuel", "amount", ({ high }) => high),
    field("firm", "In all three", "amount", ({ firm }) => firm),
  ]);
}
