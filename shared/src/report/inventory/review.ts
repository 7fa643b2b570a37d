/** What was read from a fleet list, what was assumed and what was left out. */
import { groups, median, rollups, sum } from "d3-array";
import type { Review, Vehicle } from "#fleetmix/inventory";
import { capitalised, classLabel, FUEL_LABELS, listOf } from "#fleetmix/scenario";
import { field, formatNumber, type Table, tabulate } from "../format/index.ts";

const sizeOf = (vehicles: Vehicle[]): number => sum(vehicles, ({ count }) => count);
const counted = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;

/** "2,977 vehicles, from 4,109 rows. Left out: 480 (a trailer) and 70 (a boat)." */
export function listSentence({
  rows,
  vehicles,
  skipped,
}: Pick<Review, "rows" | "vehicles" | "skipped">): string {
  const reasons = rollups(
    skipped,
    ({ length }) => length,
    ({ reason }) => reason,
  )
    .sort(([, a], [, b]) => b - a)
    .map(([reason, count]) => `${formatNumber(count)} (${reason})`);
  const leftOut = skipped.length > 0 ? `Left out: ${listOf(reasons)}.` : "No row is left out.";
  return `${counted(sizeOf(vehicles), "vehicle")}, from ${counted(rows, "row")}. ${leftOut}`;
}

/** "Assumed: the fuel of 2,400 vehicles and the year of 3.", or nothing. */
export function assumedSentence(vehicles: Vehicle[]): string {
  const parts = (["fuel", "class", "year", "count"] as const).flatMap((what) => {
    const count = sizeOf(vehicles.filter(({ assumed }) => assumed.includes(what)));
    return count > 0 ? [`the ${what} of ${counted(count, "vehicle")}`] : [];
  });
  return parts.length > 0 ? `Assumed: ${listOf(parts)}.` : "";
}

export function classTable(vehicles: Vehicle[]): Table {
  const classes = groups(vehicles, (one) => one.class).sort(
    ([, a], [, b]) => sizeOf(b) - sizeOf(a),
  );
  type Class = (typeof classes)[number];
  const fuels = Object.entries(FUEL_LABELS).filter(([id]) =>
    vehicles.some(({ fuel }) => fuel === id),
  );
  return tabulate<Class>(classes, [
    field("class", "Class", "text", ([id]) => classLabel(id)),
    field("count", "Vehicles", "amount", ([, some]) => sizeOf(some)),
    ...fuels.map(([id, label]) =>
      field<Class>(id, label, "amount", ([, some]) =>
        sizeOf(some.filter(({ fuel }) => fuel === id)),
      ),
    ),
    {
      ...field<Class>(
        "medianYear",
        "Median year",
        "number",
        ([, some]) =>
          median(some.flatMap(({ year, count }) => Array<number>(count).fill(year))) ?? null,
      ),
      format: { style: "year" },
    },
  ]);
}

/** Each description with what it was taken for, largest first. */
export function descriptionTable(values: Review["values"]): Table {
  return tabulate(values, [
    field("description", "In the list", "text", (one) => one.description),
    field("count", "Vehicles", "amount", (one) => one.count),
    field("class", "Read as", "text", (one) =>
      one.class ? classLabel(one.class) : `Left out: ${one.reason}`,
    ),
    field("fuel", "Fuel", "text", ({ fuel }) => fuel && FUEL_LABELS[fuel]),
    field("assumed", "Assumed", "text", ({ assumed }) => capitalised(listOf(assumed))),
  ]);
}

/** Every row of the list, in its order. */
export function rowTable({ vehicles, skipped }: Pick<Review, "vehicles" | "skipped">): Table {
  type Row = Partial<Omit<Vehicle, "assumed">> & {
    row: number;
    assumed?: string[];
    reason?: string;
    text?: string;
  };
  const rows: Row[] = [...vehicles, ...skipped].sort((a, b) => a.row - b.row);
  return tabulate(rows, [
    field("row", "Line", "number", (one) => one.row),
    field("id", "Id", "text", (one) => one.id ?? null),
    field("description", "In the list", "text", (one) => one.description ?? one.text ?? null),
    field("year", "Year", "number", (one) => one.year ?? null),
    field("class", "Class", "text", (one) => one.class ?? null),
    field("fuel", "Fuel", "text", (one) => one.fuel ?? null),
    field("count", "Vehicles", "amount", (one) => one.count ?? null),
    field("kmPerYear", "Km a year", "amount", (one) => one.kmPerYear ?? null),
    field("assumed", "Assumed", "text", (one) => one.assumed?.join(" ") ?? null),
    field("leftOut", "Left out as", "text", (one) => one.reason ?? null),
  ]);
}
