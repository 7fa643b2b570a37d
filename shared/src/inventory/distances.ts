/** How far each vehicle goes in a year. */
import {
  cellsOf,
  columnNumbers,
  headingsByRole,
  isGap,
  type List,
  type Row,
  remembered,
} from "#fleetmix/files";
import { DISTANCE_UNITS, type Units } from "#fleetmix/scenario";
import { HEADINGS, unitIn } from "./headings.ts";
import type { RoleName } from "./roles.ts";

type DistanceUnit = Units["distanceUnit"];

/** Outside these, a figure is a slip or a placeholder. */
const KM_PER_YEAR = { min: 50, max: 350_000 };
const MAX_ODOMETER_KM = 3e6;
const WORKING_DAYS = 250;

export interface DistanceReader {
  /** Null where the row gives none, and NaN where what it gives is impossible. */
  kmPerYear(row: Row, age: number | undefined, count: number): number | null;
  /** About the rows read so far. */
  warnings: Set<string>;
}

function periodsIn(heading: string): number {
  if (HEADINGS.yearly(heading)) return 1;
  if (HEADINGS.monthly(heading)) return 12;
  return HEADINGS.weekly(heading) ? 52 : HEADINGS.daily(heading) ? WORKING_DAYS : 1;
}

/** A row's own unit wins over its heading's, and that over `usual`. */
export function distanceReader(list: List<RoleName>, usual: DistanceUnit): DistanceReader {
  const warnings = new Set<string>();
  const headings = headingsByRole(list);
  const [unitOf, unitsIn] = [cellsOf(list, "unit"), remembered(unitIn)];
  const [yearly, odometer] = (["distancePerYear", "odometer"] as const).map((role) => {
    const [heading = "", cellOf] = [headings[role], cellsOf(list, role)];
    const periods = role === "odometer" ? 1 : periodsIn(heading);
    const isShared = HEADINGS.total(heading) && !HEADINGS.each(heading);
    const numberOf = columnNumbers(list.rows.map(cellOf));
    return (row: Row, count: number): number | null => {
      const cell = cellOf(row);
      if (isGap(cell)) return null;
      const own = unitsIn(`${unitOf(row)} ${String(cell).replace(/[\d.,]/g, "")}`);
      const named = own ?? unitsIn(heading);
      if (named === "hour") return null;
      const unit = DISTANCE_UNITS[named ?? usual];
      if (!named) warnings.add(`"${heading}" names no unit, and is taken as ${unit.many}.`);
      if (periods === WORKING_DAYS)
        warnings.add(`"${heading}" is counted for ${periods} days a year.`);
      if (isShared && count > 1) warnings.add(`"${heading}" is shared among each row's vehicles.`);
      return (numberOf(cell) * unit.km * periods) / (isShared ? count : 1);
    };
  });
  const checked = (km: number): number =>
    km >= KM_PER_YEAR.min && km <= KM_PER_YEAR.max ? Math.round(km) : Number.NaN;
  return {
    warnings,
    kmPerYear(row, age, count) {
      const own = yearly(row, count);
      if (own !== null) return checked(own);
      const total = odometer(row, count);
      // A vehicle of this year has driven for too short a time to tell.
      if (total === null || age === undefined || age < 1) return null;
      return total > MAX_ODOMETER_KM ? Number.NaN : checked(total / age);
    },
  };
}
