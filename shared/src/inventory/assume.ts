/** Fills in what a list does not say, and marks each such value. */
import { greatest, group, median, rollup, sum } from "d3-array";
import { type ClassId, MAX_NAME_LENGTH, VEHICLE_CLASSES } from "#fleetmix/scenario";
import type { Statement } from "./rows.ts";
import type { Assumed, Vehicle } from "./types.ts";

export function vehiclesOf(statements: Statement[], startYear: number): Vehicle[] {
  const named = statements.filter(({ meaning }) => meaning.class);
  const sizes = rollup(
    named,
    (some) => sum(some, ({ count = 1 }) => count),
    (one) => one.meaning.class,
  );
  const commonest = greatest(sizes, ([, size]) => size)?.[0] ?? "van";
  const classOf = ({ meaning }: Statement): ClassId => meaning.class ?? commonest;
  const medianYears = rollup(
    statements,
    (some) => median(some.flatMap(({ year, count = 1 }) => (year ? Array(count).fill(year) : []))),
    classOf,
  );
  const byId = group(statements, ({ id }) => id?.slice(0, MAX_NAME_LENGTH));
  return statements.map((statement) => {
    const { row, meaning, id, year, count = 1, kmPerYear, onOrder, faults } = statement;
    const kind = classOf(statement);
    const { fuel, years } = VEHICLE_CLASSES[kind];
    const isUnique = id !== null && id.length <= MAX_NAME_LENGTH && byId.get(id)?.length === 1;
    const missing: Record<Assumed, boolean> = {
      year: year === undefined && !onOrder,
      class: !meaning.class || meaning.doubtful.includes("class"),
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
      fuel: meaning.fuel ?? fuel,
      count,
      kmPerYear,
      ...(onOrder && { onOrder }),
      assumed: (Object.keys(missing) as Assumed[]).filter((key) => missing[key]),
    };
  });
}
