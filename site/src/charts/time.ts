/** Time on an axis: calendar dates where the request has a year, and else years from now. */
import { changeSentence, happenings } from "#fleetmix/report";
import { lastMonthBefore, monthIndex, type ResolvedRequest, todayOf } from "#fleetmix/scenario";
import type { ChartSpec } from "./spec.ts";

interface Today {
  year?: number;
  month: number;
}

/** Where a month lies on the axis, given the months that have elapsed by then. */
export function timeAt({ year, month }: Today, elapsed: number): number {
  return year === undefined ? elapsed / 12 : (12 * year + month - 1 + elapsed) / 12;
}

export function timeAxis(today: Today, elapsed: number[]): ChartSpec["x"] {
  const values = elapsed.map((months) => timeAt(today, months));
  return today.year === undefined
    ? { label: "Years from now", values }
    : { label: "Month", values, format: { style: "date" } };
}

/** The dated changes that happen within the coming months, earliest first. */
export function scheduleEvents(
  request: ResolvedRequest,
  months: number,
): NonNullable<ChartSpec["events"]> {
  const today = todayOf(request.state) ?? 0;
  return happenings(request.scenario)
    .filter((one) => monthIndex(one.at) > today && lastMonthBefore(one) + 1 < today + months)
    .sort((a, b) => lastMonthBefore(a) - lastMonthBefore(b))
    .map((one) => ({
      from: one.from === undefined ? undefined : monthIndex(one.from) / 12,
      at: monthIndex(one.at) / 12,
      label: changeSentence(request, one),
    }));
}
