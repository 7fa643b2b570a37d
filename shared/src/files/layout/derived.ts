/** Series that no column holds, but that follow from the columns. */

import { DERIVED, fold, PER_UNIT, PRICE, RUNNING, TOTAL } from "../cells/vocabulary.ts";
import type { Column } from "../table/roles.ts";
import type { Bill } from "./bills.ts";
import { ALL_ROWS } from "./groups.ts";
import { numbersThings } from "./headings.ts";
import type { Candidate, Part } from "./types.ts";

/** A candidate before it is named. */
export type Offer = Omit<Candidate, "name">;

/** Each cell becomes an observation, and more would exhaust a browser's memory. */
const MOST_ADDED = 1_000_000;

function headed(offers: Offer[], test: (heading: string) => boolean): Offer[] {
  return offers.filter(({ heading }) => test(fold(heading)));
}

/** Each bill over its quantity. That is the price, unless a column states one. */
export function withPrices(offers: Offer[], bills: Bill[]): Offer[] {
  const offerOf = ({ index }: Column): Offer | undefined =>
    offers.find(({ parts }) => parts[0].column === index);
  const inBills = new Set(
    bills
      .filter(({ unsure }) => !unsure)
      .flatMap(({ bill, quantity }) => [offerOf(bill), offerOf(quantity)]),
  );
  const stated = headed(
    offers.filter((one) => !inBills.has(one)),
    (text) => PER_UNIT.test(text) || PRICE.test(text),
  );
  const ratios = bills.flatMap(({ bill, quantity, note, unsure }): Offer[] => {
    const offer = offerOf(bill);
    if (!offer) return [];
    const isAsked = bill.given || quantity.given;
    const heading = `${offer.heading} per ${offerOf(quantity)?.heading ?? quantity.key}`;
    const parts = [{ ...offer.parts[0], divisor: quantity.index }];
    const aside =
      !isAsked &&
      (unsure || stated.length > 0 || (note !== undefined && bills.some((one) => !one.note)));
    return [{ ...offer, heading, parts, derived: "ratio", aside, note }];
  });
  if (ratios.length > 0 && bills.some(({ bill, quantity }) => bill.given || quantity.given))
    return ratios;
  return [...offers.map((one) => (inBills.has(one) ? { ...one, aside: true } : one)), ...ratios];
}

/** A log has a row for each delivery, so its rows can be counted. */
function withCount(offers: Offer[], whole: Part): Offer[] {
  const { rows, table } = whole;
  const days = new Set(rows.map((row) => table.axis.days[row]));
  if (days.size > 0.8 * rows.length || days.size < 12) return offers;
  const aside = headed(offers, numbersThings).length < offers.length;
  const count: Offer = {
    heading: "Number of rows",
    context: "",
    parts: [whole],
    derived: "count",
    aside,
  };
  return [...offers.map((one) => (aside ? one : { ...one, aside: true })), count];
}

/** Depots side by side, with no total. */
function sums(offers: Offer[], { table, rows }: Part): Offer[] {
  const addable =
    offers.length > 1 &&
    offers.length * rows.length <= MOST_ADDED &&
    new Set(offers.map(({ heading }) => heading)).size === offers.length &&
    headed(offers, (text) => [TOTAL, PRICE, DERIVED, RUNNING].some((list) => list.test(text)))
      .length === 0;
  if (!addable) return [];
  const heading = table.grid.upright ? "all columns together" : ALL_ROWS;
  return [
    {
      heading,
      context: "",
      parts: offers.flatMap((one) => one.parts),
      derived: "sum",
      aside: true,
    },
  ];
}

/** `whole` is the columns' rows at their dates. `alone`: the table has no other such rows. */
export function withTotals(offers: Offer[], whole: Part, alone: boolean): Offer[] {
  const counted = withCount(offers, whole);
  return alone && counted === offers ? [...offers, ...sums(offers, whole)] : counted;
}
