/** How far each vehicle goes in a year. */
import {
  cellsOf,
  columnNumbers,
  headingsByRole,
  isGap,
  type List,
  type Row,
} from "#fleetmix/files";
import { DISTANCE_UNITS, type Units } from "#fleetmix/scenario";
import { HEADINGS, type RoleName } from "./roles.ts";

type DistanceUnit = Units["distanceUnit"];

/** Outside these, a figure is a slip or a placeholder. */
const KM_PER_YEAR = { min: 50, max: 350_000 };
const MAX_ODOMETER_KM = 3e6;
const WORKING_DAYS = 250;

export interface DistanceReader {
  /** Null where the row gives none, and NaN where what it gives is impossible. */
  kmPerYear(row: Row, age: number | undefined): number | null;
  warnings: string[];
}

/** A heading's own unit wins over `usual`. */
export function distanceReader(list: List<RoleName>, usual: DistanceUnit): DistanceReader {
  const warnings: string[] = [];
  const headings = headingsByRole(list);
  const [yearly, odometer] = (["distancePerYear", "odometer"] as const).map((role) => {
    const [heading = "", cellOf] = [headings[role], cellsOf(list, role)];
    const named = HEADINGS.km(heading) ? "km" : HEADINGS.miles(heading) ? "mile" : undefined;
    const unit = DISTANCE_UNITS[named ?? usual];
    const isRead = heading && (role === "distancePerYear" || !headings.distancePerYear);
    if (isRead && !named)
      warnings.push(`"${heading}" names no unit, and is taken as ${unit.many}.`);
    const isYearly = role === "odometer" || HEADINGS.yearly(heading);
    const periods = isYearly
      ? 1
      : HEADINGS.monthly(heading)
        ? 12
        : HEADINGS.daily(heading)
          ? WORKING_DAYS
          : 1;
    if (periods === WORKING_DAYS)
      warnings.push(`"${heading}" is counted for ${periods} days a year.`);
    const numberOf = columnNumbers(list.rows.map(cellOf));
    return (row: Row): number | null =>
      isGap(cellOf(row)) ? null : numberOf(cellOf(row)) * unit.km * periods;
  });
  const checked = (km: number): number =>
    km >= KM_PER_YEAR.min && km <= KM_PER_YEAR.max ? Math.round(km) : Number.NaN;
  return {
    warnings,
    kmPerYear(row, age) {
      const [own, total] = [yearly(row), odometer(row)];
      if (own !== null) return checked(own);
      // A vehicle of this year has driven for too short a time to tell.
      if (total === null || age === undefined || age < 1) return null;
      return total > MAX_ODOMETER_KM ? Number.NaN : checked(total / age);
    },
  };
}
