/** A plan as tables of raw numbers. */
import { COST_KINDS } from "#fleetmix/model";
import {
  carriedOver,
  hasLimit,
  limitIn,
  type PlanAnswer,
  type PlanSummary,
  type PlanYear,
  type Purchase,
  type ResolvedPlan,
  type Schedule,
  type VehiclePlan,
} from "#fleetmix/plan";
import { countOf, displayOf, FUEL_UNITS, nameOf } from "#fleetmix/scenario";
import { type Field, field, inPart, type Table, tabulate, type Unit } from "../format/index.ts";
import {
  cashLabel,
  EARLY_WORDS,
  groupsOf,
  inCurrency,
  planTechnologies,
  planYearLabel,
} from "./labels.ts";

type Row = PlanYear & { index: number };
type Figure = {
  [Key in keyof PlanYear]: PlanYear[Key] extends number ? Key : never;
}[keyof PlanYear];

/** A year's vehicles of one technology, in all groups. */
export function countIn(
  { groups }: PlanYear,
  which: "buy" | "arrive" | "fleet",
  id: string,
): number {
  return Object.values(groups).reduce((sum, group) => sum + countOf(group[which], id), 0);
}

function fuelHeading({ groups }: ResolvedPlan): string {
  const [unit, ...others] = new Set(groups.map(({ scenario }) => displayOf(scenario).fuelUnit));
  return `Fuel, ${others.length > 0 ? "in mixed units" : FUEL_UNITS[unit].many}`;
}

/**
 * One row a year. Its parts are `purchases`, `fleet`, `cash`, `totals` and `energy`.
 * Give the baseline as `schedule` for the same table of like-for-like replacement.
 */
export function planYearsTable(
  plan: ResolvedPlan,
  answer: PlanAnswer,
  schedule: Schedule = answer,
): Table {
  const figure = (key: Figure, label: string, unit: Unit) =>
    field<Row>(key, label, unit, (row) => row[key]);
  const counts = (which: "buy" | "fleet", suffix: string) =>
    planTechnologies(plan).map(({ id, name }) =>
      field<Row>(`${which}.${id}`, `${name} ${suffix}`, "amount", (row) => countIn(row, which, id)),
    );
  const limit = (name: "budget" | "co2Tonnes", label: string, unit: Unit): Field<Row>[] =>
    hasLimit(plan.limits, name)
      ? [field(`limits.${name}`, label, unit, ({ index }) => limitIn(plan, name, index))]
      : [];
  const besideBaseline = (key: Figure, label: string, unit: Unit): Field<Row>[] =>
    schedule === answer
      ? [field(`baseline.${key}`, label, unit, ({ index }) => answer.baseline.years[index][key])]
      : [];
  const retired = ({ groups }: Row): number =>
    Object.values(groups)
      .flatMap(({ retire }) => retire)
      .reduce((sum, { count }) => sum + count, 0);

  const rows = schedule.years.map((year, index) => ({ ...year, index }));
  const table = tabulate<Row>(rows, [
    field("year", "Year", "text", ({ index }) => planYearLabel(plan, index)),
    ...inPart("purchases", [
      ...counts("buy", "bought"),
      field("retired", "Retired", "amount", retired),
      figure("capital", "Spent on purchases", "money"),
      ...limit("budget", "Budget", "money"),
      ...(plan.limits.budgetCarriesOver && schedule === answer
        ? [
            field<Row>("carried", "Carried over", "money", ({ index }) =>
              carriedOver(plan, answer, index),
            ),
          ]
        : []),
    ]),
    ...inPart("fleet", [
      ...counts("fleet", "held"),
      figure("vehicles", "All held", "amount"),
      figure("overdue", "Overdue", "amount"),
      figure("averageAge", "Average age", "vehicles"),
      figure("zeroEmissionShare", "Zero-emission", "share"),
    ]),
    ...inPart(
      "cash",
      COST_KINDS.map((kind) =>
        field<Row>(`cash.${kind}`, cashLabel(kind), "money", ({ cash }) => cash[kind]),
      ),
    ),
    ...inPart("totals", [
      figure("totalCash", "All cash", "money"),
      field<Row>(
        "cashBand.low",
        "With cheap fuel, 1 year in 10",
        "money",
        ({ cashBand }) => cashBand.low,
      ),
      field<Row>(
        "cashBand.high",
        "With dear fuel, 1 year in 10",
        "money",
        ({ cashBand }) => cashBand.high,
      ),
      ...besideBaseline("totalCash", "Like-for-like cash", "money"),
      figure("overdueCost", "Overdue cost, not cash", "money"),
    ]),
    ...inPart("energy", [
      figure("fuel", fuelHeading(plan), "amount"),
      figure("kwh", "kWh", "amount"),
      figure("co2Tonnes", "CO₂, tonnes", "amount"),
      ...besideBaseline("co2Tonnes", "Like-for-like CO₂", "amount"),
      ...limit("co2Tonnes", "CO₂ cap", "amount"),
      figure("rented", "Rented, vehicle-months", "amount"),
      figure("workUndone", "Work undone, vehicle-months", "vehicles"),
    ]),
  ]);
  return inCurrency(plan, table);
}

/** For people: without the columns that hold only zeros. */
export function withoutZeroColumns(table: Table): Table {
  const used = table.columns.map(
    ({ key }, i) => key === "overdue" || table.rows.some((row) => row[i]),
  );
  const kept = (_: unknown, i: number): boolean => used[i];
  return {
    ...table,
    columns: table.columns.filter(kept),
    rows: table.rows.map((row) => row.filter(kept)),
  };
}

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
