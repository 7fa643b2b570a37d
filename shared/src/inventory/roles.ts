/** The roles that a fleet list's columns can have, and how each is told from its heading and cells. */
import {
  type Cell,
  type ColumnSample,
  isNumber,
  isUsed,
  type List,
  quoted,
  type Role,
  share,
} from "#fleetmix/files";
import { isVin, yearIn, yearOfDate } from "./dates.ts";
import { HEADINGS, isAside, unitIn } from "./headings.ts";
import { fuelInCell, isLeftOut, kindOf, NO, pattern, plain, statusOf, YES } from "./meaning.ts";
import { ENGINE_WORDS } from "./words.ts";

type Fit = (column: ColumnSample) => number;

const most = (cells: Cell[], test: (cell: Cell) => unknown): boolean =>
  share(cells, (cell) => Boolean(test(cell))) > 0.6;
const isDistinct = (cells: Cell[]): boolean => new Set(cells).size > 0.8 * cells.length;
const isWords = (cells: Cell[]): boolean => most(cells, (cell) => /\p{L}/u.test(String(cell)));
const isYears = (cells: Cell[]): boolean =>
  most(cells, (cell) => /^(19[4-9]|20[0-4])\d(\.0+)?(\s*[/-]\s*\d+)?$/.test(String(cell)));
const isDates = (cells: Cell[]): boolean => most(cells, yearOfDate);
const ENGINE = pattern(ENGINE_WORDS);

/** "Fuel type" and "Vehicle type" often hold fuels alone, where a description only mentions one. */
function isFuels(cells: Cell[]): boolean {
  return most(cells, (cell) => {
    const text = String(cell);
    return text.length > 1 && !kindOf(text) && (fuelInCell(text) || ENGINE.test(plain(text)));
  });
}

/** A heading such as "Hybrid" or "EV", over a yes or a no. */
export const namesFuel = (heading: string): boolean =>
  /^(is )?(plug in )?\S+( vehicle| y n)?$/.test(plain(heading)) &&
  plain(heading).length > 1 &&
  fuelInCell(heading.replace(/^is | vehicle$/i, "")) !== undefined;
const isFlags = (cells: Cell[]): boolean =>
  cells.every((cell) => YES.test(plain(String(cell))) || NO.test(plain(String(cell))));

/** A period in the heading makes a distance one of that period. "Miles 2020" may be either. */
function isRate({ heading, cells }: ColumnSample): boolean {
  const { yearly, monthly, weekly, daily, running } = HEADINGS;
  if ([yearly, monthly, weekly, daily].some((names) => names(heading)))
    return !/odo|end/.test(heading);
  const isFar = share(cells, (cell) => /^\d{3,}\D?\d{3}(\D|$)/.test(String(cell))) > 0.2;
  return !running(heading) && !isFar && /(^|\D)(fy ?|20)\d\d(\D|$)/.test(heading);
}

const isDistance: Fit = ({ heading, cells }) =>
  Number(
    HEADINGS.distance(heading) &&
      !/(?<!to )date|type|\bunits?$|hour/.test(heading.replace("per unit", "")) &&
      !HEADINGS.inService(heading) &&
      most(cells, isNumber),
  );

function role<Name extends string>(
  name: Name,
  label: string,
  fit: Fit,
  several?: true,
): Role<Name> {
  const guarded: Fit = (column) =>
    isAside(column.heading) || column.cells.length === 0 ? 0 : fit(column);
  return { name, label, fit: guarded, several };
}

export const ROLES = [
  role("id", "Id", ({ heading, cells }) => {
    if (
      HEADINGS.class(heading) ||
      HEADINGS.count(heading) ||
      HEADINGS.make(heading) ||
      HEADINGS.model(heading) ||
      (isYears(cells) && !HEADINGS.id(heading)) ||
      (isDates(cells) && /\D/.test(String(cells[0])))
    )
      return 0;
    // Under "Vehicle", "Bus 12" is an id, and "Ford F-150" is not.
    const isLabel = (cell: Cell): boolean =>
      /^\D{0,8}\d[\d-]*\w?$/.test(String(cell)) &&
      kindOf(String(cell).replace(/\d.*/, ""))?.meaning === kindOf(String(cell))?.meaning;
    const named = [
      HEADINGS.id(heading) && 4,
      HEADINGS.vehicle(heading) && most(cells, isLabel) && 2.5,
      HEADINGS.plate(heading) && 2,
      HEADINGS.number(heading) && 1.5,
      HEADINGS.vehicle(heading) && 1,
    ].find(Boolean);
    if (!named) return 0;
    if (isDistinct(cells)) return named + Number(!/vin|licen/.test(heading)) / 2;
    return new Set(cells).size > 0.4 * cells.length ? named / 4 - 0.3 : 0;
  }),
  role("year", "Year", ({ heading, cells }) => {
    if (HEADINGS.distance(heading) || HEADINGS.disposed(heading)) return 0;
    if (HEADINGS.period(heading) && !HEADINGS.inService(heading)) return 0;
    const named = HEADINGS.year(heading) && share(cells, (cell) => Boolean(yearIn(cell))) > 0.3;
    if (named) return 6 + Number(HEADINGS.modelYear(heading)) - Number(HEADINGS.inService(heading));
    return isYears(cells) ? 1.5 : 0;
  }),
  role("inService", "Date in service", ({ heading, cells }) => {
    const named = HEADINGS.inService(heading) || HEADINGS.modelYear(heading);
    if (HEADINGS.disposed(heading)) return 0;
    const isDated = heading.includes("date") || !HEADINGS.plate(heading) || !most(cells, isNumber);
    return named && isDated && isDates(cells) ? 4.8 : 0;
  }),
  role("age", "Age in years", ({ heading, cells }) =>
    HEADINGS.age(heading) && most(cells, isNumber) ? 7 : 0,
  ),
  role(
    "class",
    "Class or description",
    ({ heading, cells }) => {
      if (!isWords(cells) && !/class/.test(heading)) return 0;
      if (HEADINGS.trim(heading)) return 1;
      const kinds = cells.flatMap((cell) => kindOf(String(cell)) ?? []);
      const known = kinds.length / cells.length;
      if (HEADINGS.class(heading)) return known >= 0.2 ? 3 + known : 0;
      // A column of uses or of places may name boats and plant, but seldom names a vehicle.
      const roads = kinds.filter(({ meaning, note }) => !isLeftOut(meaning) && note !== "guess");
      return known > 0.6 && roads.length > 0.34 * cells.length ? 1 + known : 0;
    },
    true,
  ),
  role("make", "Make", ({ heading, cells }) => (HEADINGS.make(heading) && isWords(cells) ? 5 : 0)),
  role("model", "Model", ({ heading, cells }) =>
    HEADINGS.model(heading) && !HEADINGS.year(heading) && !isYears(cells) && !most(cells, isVin)
      ? 4.9
      : 0,
  ),
  role(
    "fuel",
    "Fuel",
    ({ heading, cells }) => {
      if (isFlags(cells)) return namesFuel(heading) ? 4.2 : 0;
      const isNamed = HEADINGS.fuel(heading) && cells.some((cell) => fuelInCell(String(cell)));
      return (isNamed ? 4.5 : 0) + (isFuels(cells) ? 4.2 : 0);
    },
    true,
  ),
  role("status", "Status", ({ heading, cells }) => {
    const isStatuses = most(cells, (cell) => statusOf(String(cell)));
    if (HEADINGS.status(heading)) return isStatuses ? 6 : /^(state|estado)$/.test(heading) ? 0 : 3;
    if (HEADINGS.active(heading) && (isFlags(cells) || isStatuses) && !HEADINGS.count(heading))
      return 3;
    return isStatuses && cells.some((cell) => statusOf(String(cell)) === "sold") ? 1 : 0;
  }),
  role("disposed", "Sold, or date sold", ({ heading, cells }) =>
    HEADINGS.disposed(heading) && (isDates(cells) || new Set(cells).size <= 3) ? 5 : 0,
  ),
  role("count", "Number of vehicles", ({ heading, cells }) => {
    if (
      !most(cells, (cell) => /^\d{1,3}([.,]?\d{3})?$/.test(String(cell))) ||
      HEADINGS.distance(heading) ||
      HEADINGS.parts(heading)
    )
      return 0;
    if (HEADINGS.count(heading)) return HEADINGS.active(heading) ? 5.5 : 5;
    const isBare =
      heading === "total" || (/^(number|no|numero)$/.test(heading) && !isDistinct(cells));
    return isBare && most(cells, (cell) => String(cell).length < 4) ? 2 : 0;
  }),
  role("odometer", "Odometer", (column) =>
    isRate(column) ? 0 : isDistance(column) * (5 + Number(HEADINGS.running(column.heading))),
  ),
  role("distancePerYear", "Distance a year", (column) =>
    isRate(column) ? isDistance(column) * (5 + Number(HEADINGS.yearly(column.heading))) : 0,
  ),
  role("unit", "Unit of distance", ({ heading, cells }) => {
    const isUnit = (cell: Cell): unknown => !/\d/.test(String(cell)) && unitIn(String(cell));
    return HEADINGS.unit(heading) && most(cells, isUnit) ? 5 : 0;
  }),
  role("vin", "VIN", ({ heading, cells }) =>
    most(cells, isVin) ? 5 + Number(HEADINGS.vin(heading)) : 0,
  ),
];

export type RoleName = (typeof ROLES)[number]["name"];

/** Takes back the proposals that the other columns speak against. */
export function settleRoles({ columns }: List<RoleName>): void {
  const hasIds = columns.some(({ role }) => role === "id" || role === "vin");
  const hasFuel = columns.some(({ role, heading }) => role === "fuel" && HEADINGS.fuel(heading));
  for (const column of columns.filter(({ given }) => !given)) {
    const { role, heading } = column;
    // Beside each vehicle's own id, a bare "Total" is a score or a sum.
    const isFalseCount = role === "count" && hasIds && !HEADINGS.count(heading);
    const isFalseFuel =
      role === "fuel" && hasFuel && !HEADINGS.fuel(heading) && !namesFuel(heading);
    if (isFalseCount || isFalseFuel) column.role = "ignored";
  }
}

/** Ids under a bare "Number" nearly always rise down the list, and counts seldom do. */
export function doubtfulCountWarnings({ columns, rows, grid }: List<RoleName>): string[] {
  const bare = columns.find(({ heading }) => /^(#|n[or°º]?|num|number|numero)\.?$/i.test(heading));
  const others = columns.filter((column) => column !== bare);
  if (!bare || bare.given || bare.role === "count") return [];
  if (others.some(({ role }) => role === "id" || role === "vin" || role === "count")) return [];
  const values = rows.filter(isUsed).map((row) => Number(grid.at(row.index, bare.index)));
  const mayCount = values.every((value) => value < 1000) && values.some((value) => value < 100);
  if (!mayCount || values.every((value, i) => i === 0 || value > values[i - 1])) return [];
  return [
    `Each row is taken as one vehicle. If the column ${quoted(bare.heading)} counts vehicles, choose it as their number.`,
  ];
}

/** A table of counts by fuel or by year has them in columns, which are not read. */
export function crossTableWarnings({ columns, rows, grid }: List<RoleName>): string[] {
  const counts = columns.filter(
    ({ role, heading, index }) =>
      role === "ignored" &&
      (namesFuel(heading) || isYears([heading])) &&
      rows.some((row) => isNumber(grid.at(row.index, index))),
  );
  if (counts.length < 2 || columns.some(({ role }) => role === "id")) return [];
  const names = counts.slice(0, 4).map(({ heading }) => quoted(heading));
  return [
    `The columns ${names.join(", ")}${counts.length > 4 ? ", …" : ""} seem to count vehicles, and are not read. Give one row for each type, fuel and year, with a count.`,
  ];
}
