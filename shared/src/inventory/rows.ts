/** Decides each row of a list: what vehicle it states, or why it is none. */
import {
  cellsOf,
  cellText,
  columnNumbers,
  headingsByRole,
  isGap,
  isUsed,
  leaveOut,
  type Row,
  remembered,
} from "#fleetmix/files";
import { yearIn, yearOfDate, yearOfPlate, yearOfVin } from "./dates.ts";
import { type Meaning, meaningOf } from "./describe.ts";
import type { DistanceReader } from "./distances.ts";
import { HEADINGS } from "./headings.ts";
import { hintReader } from "./hints.ts";
import { NO, plain, statusOf, YES } from "./meaning.ts";
import type { RoleName } from "./roles.ts";
import type { FleetList } from "./sheets.ts";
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
const OLDEST_SALE = 1971;
const LIGHT = ["car", "patrol-car", "pickup", "van"];
export const SOLD = "sold or out of use";

/** Under "Status", N may be new and S sold, so only a heading such as "Active" takes them. */
function statusIn(cell: string, heading: string): ReturnType<typeof statusOf> {
  const word = plain(cell);
  if (/^[ns]$/.test(word) && !HEADINGS.active(heading)) return undefined;
  if (NO.test(word) || word === "i") return "sold";
  return YES.test(word) || word === "a" || !word ? "kept" : statusOf(cell);
}

/** A statement for each row that is an item of the list. Those that are no vehicle are left out. */
export function readRows(
  list: FleetList,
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
  const meanings = remembered((key: string) => meaningOf(JSON.parse(key), corrections));
  const headings = headingsByRole(list);
  const statuses = remembered((status: string) => statusIn(status, headings.status ?? ""));
  const dated = remembered(yearOfDate);
  const ignored = list.columns.filter(({ role }) => role === "ignored" || role === "vin");
  const described = list.columns.filter(({ role }) => role === "class");
  const fuels = list.columns.filter(({ role }) => role === "fuel");
  const plate = list.columns.find(
    ({ role, heading }) => (role === "id" || role === "ignored") && HEADINGS.plate(heading),
  );
  // A column headed "Hybrid" names the fuel of the rows that say yes.
  const fuelsIn = fuels.map(({ heading }) =>
    remembered((own: string) => (YES.test(plain(own)) ? heading : NO.test(plain(own)) ? "" : own)),
  );
  const hintOf = hintReader(list);
  const ageUnit = HEADINGS.monthly(headings.age ?? "") ? 12 : 1;
  const seen = new Set<string>();

  return list.rows.filter(isUsed).map((row) => {
    const id = text("id", row) || text("vin", row) || null;
    const texts = {
      class: described.map(({ index }) => cellText(list.grid.at(row.index, index))),
      make: text("make", row),
      model: text("model", row),
      fuel: fuels.map(({ index }, i) => fuelsIn[i](cellText(list.grid.at(row.index, index)))),
      hint: hintOf(row),
    };
    const meaning = meanings(JSON.stringify(texts));
    const faults: Fault[] = [];
    const age = ageOf(cell.age(row)) / ageUnit;
    const years = [
      yearIn(cell.year(row)),
      meaning.year,
      dated(cell.inService(row)),
      startYear - Math.round(age),
      yearOfVin(cell.vin(row), startYear + 1, LIGHT.includes(meaning.class ?? "")),
      plate && yearOfPlate(list.grid.at(row.index, plate.index)),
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
    // Systems write 1900 for no date.
    const isGone = soldIn === 0 || (soldIn >= OLDEST_SALE && soldIn <= startYear);
    if (isGone || /^\W*sold\b|\bsold\W*$/i.test(text("class", row))) leaveOut(row, SOLD);
    if (meaning.reason) leaveOut(row, meaning.reason);

    const listed = countOf(cell.count(row));
    const count =
      Number.isInteger(listed) && listed > 0 && listed <= MAX_COUNT ? listed : undefined;
    if (listed === 0) leaveOut(row, "a count of 0");
    else if (count === undefined && columnOf("count") !== undefined) faults.push("count");

    // Two depots may each have a vehicle 12, so a repeat must agree in the other columns too.
    // An id such as "TBD" or "0" tells no vehicle from another.
    if (id !== null && /[1-9]/.test(id) && isUsed(row)) {
      const others = ignored.map(({ index }) => list.grid.at(row.index, index));
      const identity = JSON.stringify([id, year, count, meaning.class, others]);
      if (seen.has(identity)) leaveOut(row, "a repeat");
      seen.add(identity);
    }

    const km = distances.kmPerYear(
      row,
      year === undefined ? undefined : startYear - year,
      count ?? 1,
    );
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
