/** Dated changes: calendar months, and the values in force in each. */
import { scenarioValue, withScenarioValue } from "./inputs.ts";
import type { Change, Scenario, State } from "./types.ts";

export const YEAR_MONTH = /^(19|2[0-2])\d\d-(0[1-9]|1[0-2])$/;

/** Months since January of year 0, from "YYYY-MM". */
export function monthIndex(yearMonth: string): number {
  return 12 * Number(yearMonth.slice(0, 4)) + Number(yearMonth.slice(5, 7)) - 1;
}

/** The inverse of `monthIndex`. */
export function yearMonth(index: number): string {
  return `${Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, "0")}`;
}

/** Today's month index, where the state has a year. */
export function todayOf({ year, month }: Pick<State, "year" | "month">): number | undefined {
  return year === undefined ? undefined : 12 * year + month - 1;
}

/** The last month in which the field still has its earlier value. */
export function lastMonthBefore({ at, from }: Change): number {
  return from === undefined ? monthIndex(at) - 1 : monthIndex(from);
}

export function inDateOrder(changes: readonly Change[] = []): Change[] {
  const key = ({ at, field }: Change): string => `${at} ${field}`;
  return changes.toSorted((a, b) => (key(a) < key(b) ? -1 : Number(key(a) > key(b))));
}

/** Returns the scenario in force in any month, which has no changes of its own. */
export function scheduleOf({ changes, ...own }: Scenario): (month: number) => Scenario {
  const spans = inDateOrder(changes).map((change) => ({
    ...change,
    start: lastMonthBefore(change),
    end: monthIndex(change.at),
  }));
  return (month) => {
    const values = new Map<string, number>();
    for (const { field, value, start, end } of spans) {
      if (month >= end) values.set(field, value);
      else if (month > start) {
        const earlier = values.get(field) ?? scenarioValue(own, field) ?? 0;
        values.set(field, earlier + ((value - earlier) * (month - start)) / (end - start));
      }
    }
    return [...values].reduce<Scenario>((now, set) => withScenarioValue(now, ...set), own);
  };
}

export function scenarioAt(scenario: Scenario, month: number): Scenario {
  return scheduleOf(scenario)(month);
}

/** Months from `today` until the last change is complete. */
export function monthsOfChange({ changes = [] }: Scenario, today: number): number {
  return Math.max(0, ...changes.map(({ at }) => monthIndex(at) - today));
}
