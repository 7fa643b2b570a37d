import { formatValue } from "#fleetmix/report";
import { monthIndex } from "#fleetmix/scenario";
import type { Choice } from "../kit/fields.tsx";

/** A month or a date as a fractional year, which is how charts take time. */
export function yearsOf(date: string): number {
  return (monthIndex(date.slice(0, 7)) + (Number(date.slice(8) || 1) - 1) / 31) / 12;
}

export function monthLabel(month: string): string {
  return formatValue(yearsOf(month), { style: "date" });
}

export function dateLabel(date: string): string {
  return `${Number(date.slice(8))} ${monthLabel(date)}`;
}

export function monthChoices(months: string[]): Choice[] {
  return months.map((value) => ({ value, label: monthLabel(value) }));
}
