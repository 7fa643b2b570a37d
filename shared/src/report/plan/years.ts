/** A plan year by year, as a table of raw numbers. */
import { COST_KINDS } from "#fleetmix/model";
import {
  carriedOver,
  hasLimit,
  limitIn,
  type PlanAnswer,
  type PlanYear,
  type ResolvedPlan,
  type Schedule,
} from "#fleetmix/plan";
import { countOf, displayOf, FUEL_UNITS } from "#fleetmix/scenario";
import { type Field, field, inPart, type Table, tabulate, type Unit } from "../format/index.ts";
import { cashLabel, inCurrency, planTechnologies, planYearLabel } from "./labels.ts";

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
