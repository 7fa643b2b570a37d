/** Decides each row of a list: what vehicle it states, or why it is none. */
import {
  cellsOf,
  cellText,
  columnNumbers,
  isGap,
  isUsed,
  type List,
  leaveOut,
  type Row,
} from "#fleetmix/files";
import { yearIn, yearOfDate, yearOfVin } from "./dates.ts";
import { type Meaning, meaningOf } from "./describe.ts";
import type { DistanceReader } from "./distances.ts";
import { plain, statusOf } from "./meaning.ts";
import type { RoleName } from "./roles.ts";
import { type Correction, MAX_COUNT } from "./types.ts";

export type Fault = "year" | "distance" | "count" | "status";

/** What a row says, before anything is assumed. */
export interface Statement {
  row: Row;
  meaning: Meaning;
  id: string | null;
  year?: number;
  count?: number;
  kmPerYear: number | null;
  onOrder: boolean;
  /** What it gives that cannot be used. */
  faults: Fault[];
}

const OLDEST_YEAR = 1930;
const LIGHT = ["car", "patrol-car", "pickup", "van"];
const NO = /^(n|no|false|0|nao|non|nein)$/;
const YES = /^(y|yes|true|1|x|si|s|sim|oui|ja|j)$/;
export const SOLD = "sold or out of use";

function cachedBy<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** A statement for each row that is an item of the list. Those that are no vehicle are left out. */
export function readRows(
  list: List<RoleName>,
  startYear: number,
  distances: DistanceReader,
  corrections: Map<string, Correction>,
): Statement[] {
  const cell = Object.fromEntries(
    list.roles.map(({ name }) => [name, cellsOf(list, name)]),
  ) as Record<RoleName, ReturnType<typeof cellsOf>>;
  const text = (role: RoleName, row: Row): string => cellText(cell[role](row));
  const columnOf = (role: RoleName): number | undefined =>
    list.columns.find((column) => column.role === role)?.index;
  const [countOf, ageOf] = [cell.count, cell.age].map((read) => columnNumbers(list.rows.map(read)));
  const meanings = cachedBy((key: string) => meaningOf(JSON.parse(key), corrections));
  const statuses = cachedBy((status: string) => {
    const word = plain(status);
    return NO.test(word) ? "sold" : YES.test(word) || !word ? "kept" : statusOf(status);
  });
  const dated = cachedBy(yearOfDate);
  const ignored = list.columns.filter(({ role }) => role === "ignored" || role === "vin");
  const described = list.columns.filter(({ role }) => role === "class");
  const seen = new Set<string>();

  return list.rows.filter(isUsed).map((row) => {
    const texts = {
      class: described.map(({ index }) => cellText(list.grid.at(row.index, index))),
      make: text("make", row),
      model: text("model", row),
      fuel: text("fuel", row),
    };
    const meaning = meanings(JSON.stringify(texts));
    const faults: Fault[] = [];
    const age = ageOf(cell.age(row));
    const years = [
      yearIn(cell.year(row)),
      meaning.year,
      dated(cell.inService(row)),
      startYear - Math.round(age),
      yearOfVin(cell.vin(row), startYear + 1, LIGHT.includes(meaning.class ?? "")),
    ];
    const year = years.find((one) => one && one >= OLDEST_YEAR && one <= startYear + 2);
    if (!isGap(cell.year(row)) && (year === undefined || year !== years[0])) faults.push("year");

    const status = statuses(text("status", row));
    if (status === undefined) faults.push("status");
    if (status === "sold") leaveOut(row, SOLD, columnOf("status"));
    const disposal = cell.disposed(row);
    const soldIn =
      dated(disposal) ??
      (YES.test(plain(String(disposal))) || statusOf(String(disposal)) === "sold" ? 0 : Infinity);
    if (soldIn <= startYear || /^\W*sold\b|\bsold\W*$/i.test(text("class", row)))
      leaveOut(row, SOLD);
    if (meaning.reason) leaveOut(row, meaning.reason);

    const listed = countOf(cell.count(row));
    const count =
      Number.isInteger(listed) && listed > 0 && listed <= MAX_COUNT ? listed : undefined;
    if (listed === 0) leaveOut(row, "a count of 0");
    else if (count === undefined && columnOf("count") !== undefined) faults.push("count");

    // Two depots may each have a vehicle 12, so a repeat must agree in the other columns too.
    const id = text("id", row) || text("vin", row) || null;
    if (id !== null && isUsed(row)) {
      const others = ignored.map(({ index }) => list.grid.at(row.index, index));
      const identity = JSON.stringify([id, year, count, meaning.class, others]);
      if (seen.has(identity)) leaveOut(row, "a repeat");
      seen.add(identity);
    }

    const km = distances.kmPerYear(row, year === undefined ? undefined : startYear - year);
    if (Number.isNaN(km)) faults.push("distance");
    return {
      row,
      meaning,
      id,
      year,
      count,
      kmPerYear: km || null,
      onOrder: status === "ordered",
      faults,
    };
  });
}
