/** Fills in what a list does not say, and marks each such value. */
import { greatest, group, median, rollup, sum } from "d3-array";
import { type ClassId, type Fuel, MAX_NAME_LENGTH, VEHICLE_CLASSES } from "#fleetmix/scenario";
import type { Statement } from "./rows.ts";
import type { Assumed, Vehicle } from "./types.ts";

/** The countries where a class usually burns the other fuel than its preset's. */
const LOCAL_FUELS: Partial<Record<ClassId, [Fuel, string[]]>> = {
  van: ["gasoline", ["us", "ca", "mx"]],
  "shuttle-bus": ["gasoline", ["us", "ca"]],
  pickup: ["diesel", ["gb", "eu", "ch", "au", "in"]],
};

function usualFuel(kind: ClassId, country: string): Fuel {
  const [fuel, countries] = LOCAL_FUELS[kind] ?? [];
  return fuel && countries?.includes(country) ? fuel : VEHICLE_CLASSES[kind].fuel;
}

export function vehiclesOf(statements: Statement[], startYear: number, country: string): Vehicle[] {
  const sizeOf = (some: Statement[]): number => sum(some, ({ count = 1 }) => count);
  const sure = (kind: ClassId): number =>
    sizeOf(statements.filter(({ meaning }) => meaning.class === kind && !meaning.anyBus));
  // Among school buses, a bare "bus" is one more.
  const bus = sure("school-bus") > sure("transit-bus") ? "school-bus" : "transit-bus";
  const namedClass = ({ meaning }: Statement): ClassId | undefined =>
    meaning.anyBus ? bus : meaning.class;
  const sizes = rollup(statements.filter(namedClass), sizeOf, namedClass);
  const commonest = greatest(sizes, ([, size]) => size)?.[0] ?? "van";
  const classOf = (statement: Statement): ClassId => namedClass(statement) ?? commonest;
  const medianYears = rollup(
    statements,
    (some) => median(some.flatMap(({ year, count = 1 }) => (year ? Array(count).fill(year) : []))),
    classOf,
  );
  const byId = group(statements, ({ id }) => id?.slice(0, MAX_NAME_LENGTH));
  return statements.map((statement) => {
    const { row, meaning, id, year, count = 1, kmPerYear, onOrder, faults } = statement;
    const kind = classOf(statement);
    const { years } = VEHICLE_CLASSES[kind];
    const isUnique = id !== null && id.length <= MAX_NAME_LENGTH && byId.get(id)?.length === 1;
    const missing: Record<Assumed, boolean> = {
      year: year === undefined && !onOrder,
      class: kind !== meaning.class || meaning.doubtful.includes("class"),
      fuel: !meaning.fuel || meaning.doubtful.includes("fuel"),
      count: faults.includes("count"),
    };
    return {
      row: row.line,
      id,
      key: isUnique ? id : `${id?.slice(0, 60) ?? ""} (line ${row.line})`.trim(),
      description: meaning.description,
      year:
        year ?? Math.round(onOrder ? startYear : (medianYears.get(kind) ?? startYear - years / 2)),
      class: kind,
      fuel: meaning.fuel ?? usualFuel(kind, country),
      count,
      kmPerYear,
      ...(onOrder && { onOrder }),
      assumed: (Object.keys(missing) as Assumed[]).filter((key) => missing[key]),
    };
  });
}
