/** Series that no column holds, but that follow from the columns. */

import * as word from "../cells/vocabulary.ts";
import { isTotal } from "../cells/vocabulary.ts";
import type { Purpose } from "../types.ts";
import { ALL_ROWS } from "./groups.ts";
import { namesFuel, numbersThings } from "./headings.ts";
import type { Candidate, Part } from "./types.ts";

type Offer = Omit<Candidate, "name">;

/** Each cell becomes an observation, and more would exhaust a browser's memory. */
const MOST_ADDED = 1_000_000;

function headed(columns: Offer[], test: (heading: string) => boolean): Offer[] {
  return columns.filter(({ heading }) => test(word.fold(heading)));
}

/** A fuel log may give each fill's litres and bill, and no price. */
function ratios(columns: Offer[]): Offer[] {
  if (headed(columns, (text) => word.PER_UNIT.test(text)).length > 0) return [];
  const isMoney = (text: string): boolean =>
    word.MONEY.test(text) || (word.TOTAL.test(text) && !word.VOLUME.test(text));
  const volumes = headed(
    columns,
    (text) =>
      word.VOLUME.test(text) && !isMoney(text) && !word.PRICE.test(text) && !/\d/.test(text),
  );
  if (volumes.length !== 1) return [];
  const [{ heading, parts }] = volumes;
  const isPriced = headed(columns, (text) => word.PRICE.test(text) && !word.TOTAL.test(text));
  return headed(columns, isMoney)
    .slice(0, 4)
    .map((bill) => ({
      ...bill,
      heading: `${bill.heading} per ${heading}`,
      parts: [{ ...bill.parts[0], divisor: parts[0].column }],
      made: "ratio",
      aside:
        isPriced.length > 0 ||
        (namesFuel(bill.heading) && !word.MONEY.test(word.fold(bill.heading))),
    }));
}

/** A log has a row for each delivery, so its rows can be counted. */
function withCount(columns: Offer[], whole: Part): Offer[] {
  const { rows, table } = whole;
  const days = new Set(rows.map((row) => table.axis.days[row]));
  if (days.size > 0.8 * rows.length || days.size < 12) return columns;
  const numbered = headed(columns, numbersThings);
  const aside = numbered.length < columns.length;
  const count: Offer = {
    heading: "Number of rows",
    context: "",
    parts: [whole],
    made: "count",
    aside,
  };
  return [...columns.map((one) => (aside ? one : { ...one, aside: true })), count];
}

/** Depots side by side, with no total. */
function sums(columns: Offer[], { table, rows }: Part): Offer[] {
  const addable =
    columns.length > 1 &&
    columns.length * rows.length <= MOST_ADDED &&
    new Set(columns.map(({ heading }) => heading)).size === columns.length &&
    !columns.some(({ heading }) => isTotal(heading)) &&
    headed(columns, (text) =>
      [word.PRICE, word.DERIVED, word.RUNNING].some((list) => list.test(text)),
    ).length === 0;
  if (!addable) return [];
  const heading = table.grid.upright ? "all columns together" : ALL_ROWS;
  const parts = columns.flatMap((one) => one.parts);
  return [{ heading, context: "", parts, made: "sum", aside: true }];
}

/** `whole` is the columns' rows at their dates. `alone`: the table has no other such rows. */
export function withMade(columns: Offer[], whole: Part, purpose: Purpose, alone: boolean): Offer[] {
  if (purpose === "fuel-price") return [...columns, ...ratios(columns)];
  const counted = withCount(columns, whole);
  return alone && counted === columns ? [...columns, ...sums(columns, whole)] : counted;
}
