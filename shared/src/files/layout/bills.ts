/** A fuel log may give each fill's volume and bill, and no price. */

import { least, pairs, range, sum } from "d3-array";
import { readNumber } from "../cells/number.ts";
import {
  AMOUNT,
  CONSUMED,
  DERIVED,
  fold,
  INDEX,
  MONEY,
  OTHER_FUEL,
  PER_UNIT,
  PRICE,
  TAX,
  TOTAL,
  terms,
  VOLUME,
} from "../cells/vocabulary.ts";
import { quoted } from "../messages.ts";
import { remembered } from "../remembered.ts";
import { type Grid, samplePlaces } from "../sheet.ts";
import { median, roughness } from "../statistics.ts";
import type { Column } from "../table/roles.ts";
import { namesFuel } from "./headings.ts";

export interface Bill {
  bill: Column;
  quantity: Column;
  /** Said where the figures decided it, and the headings would not have. */
  note?: string;
  /** No heading names either, so their ratio is only offered. */
  unsure?: boolean;
}

const MOST_COLUMNS = 30;
/** Volumes usually move by more than this from one row to the next, and prices by less. */
const VARIED = 0.05;
/** A quantity this many times its price is no price itself. */
const BULK = 20;
/** In dollars, euros or pounds. Other currencies give more. */
const [LEAST_BILL, LEAST_PRICE] = [10, 0.25];
const SHORT_VOLUME = terms("l lt lts gal");

const isMoney = (text: string): boolean =>
  MONEY.test(text) || (TOTAL.test(text) && !VOLUME.test(text));
const isVolume = (text: string): boolean =>
  [VOLUME, SHORT_VOLUME, CONSUMED].some((words) => words.test(text)) &&
  !MONEY.test(text) &&
  !PRICE.test(text) &&
  !/\d/.test(text);

/** A bill moves one for one with its quantity, and a price does not. */
function movesWith(bills: number[], quantities: number[]): boolean {
  // A handful of rows can move together by chance.
  if (bills.filter((bill, i) => Number.isFinite(bill / quantities[i])).length < 6) return false;
  const volume = roughness(quantities);
  const ratio = roughness(bills.map((bill, i) => bill / quantities[i]));
  if (volume > VARIED) return ratio < 0.5 * Math.min(roughness(bills), volume);
  // Fills of nearly one size show it only on the whole: by the slope of one change on the other.
  const steps = pairs(range(bills.length), (a, b) =>
    [quantities, bills].map((values) => Math.log(values[b] / values[a])),
  ).filter(([x, y]) => Number.isFinite(x + y));
  const squares = sum(steps, ([x]) => x * x);
  const slope = sum(steps, ([x, y]) => x * y) / squares;
  const error = Math.sqrt(sum(steps, ([x, y]) => (y - slope * x) ** 2) / squares / steps.length);
  return Math.abs(slope - 1) < 0.3 && error < 0.2;
}

/** Proposes the roles of bill and quantity among columns of numbers. */
export function findBills(grid: Grid, rows: number[], numeric: Column[]): Bill[] {
  const sample = samplePlaces(rows.length).map((place) => rows[place]);
  const valuesOf = remembered(({ index }: Column) =>
    sample
      .map((row) => grid.at(row, index))
      .map((cell) => readNumber(cell, ".") || readNumber(cell, ",")),
  );
  const says = ({ heading }: Column, ...lists: RegExp[]): boolean =>
    lists.some((words) => words.test(fold(heading)));
  const givenOr = (role: string, proposed: Column[]): Column[] => {
    const given = numeric.filter((one) => one.given && one.role === role);
    return given.length > 0 ? given : proposed;
  };
  const free = numeric.filter((one) => !one.given && !says(one, PER_UNIT)).slice(0, MOST_COLUMNS);
  const named = givenOr(
    "quantity",
    free.filter(({ heading }) => isVolume(fold(heading))),
  );
  const quantities =
    named.length > 0
      ? named
      : free.filter((one) => !says(one, PRICE, MONEY, TOTAL, TAX, INDEX, DERIVED, AMOUNT));

  return givenOr(
    "bill",
    free.filter((one) => !named.includes(one)),
  ).flatMap((bill): Bill[] => {
    const ratioWith = (one: Column): number =>
      roughness(valuesOf(bill).map((value, i) => value / valuesOf(one)[i]));
    const others = quantities.filter((one) => one !== bill);
    const quantity = least(others, ratioWith) ?? others[0];
    if (!quantity) return [];
    const [paid, bought] = [bill, quantity].map(valuesOf);
    const varies = roughness(bought) > VARIED;
    // "Diesel litre" may head a price, and "Consumption" a rate.
    const isVolumeAlone =
      named.length > 0 &&
      (!(namesFuel(quantity.heading) || says(quantity, CONSUMED)) ||
        (median(bought) ** 2 > BULK * median(paid) &&
          says(bill, OTHER_FUEL) === says(quantity, OTHER_FUEL)));
    // Two prices move together too, but little.
    const moves = (varies || isVolumeAlone) && movesWith(paid, bought);
    const isNamed = isVolumeAlone || (named.length > 0 && (quantity.given || moves));
    const isBill = isMoney(fold(bill.heading));
    // Beside steady volumes, only its size tells "Diesel ($)" the bill from "Diesel ($)" the price.
    const fits = varies
      ? !(ratioWith(quantity) > roughness(paid))
      : median(paid) > Math.max(LEAST_BILL, LEAST_PRICE * median(bought));
    if (bill.given ? isNamed || moves : isNamed && isBill && fits) return [{ bill, quantity }];
    if (!moves || says(bill, AMOUNT, TAX)) return [];
    const [first, second] = [bill, quantity].map(({ key }) => quoted(key));
    const note = `${first} rises and falls with ${second}, so it was read as the bill for that volume, and the price as ${first} divided by ${second}.`;
    if (isNamed || isBill || (says(bill, PRICE) && !namesFuel(quantity.heading)))
      return [{ bill, quantity, note }];
    return median(paid) > median(bought) && !namesFuel(bill.heading)
      ? [{ bill, quantity, note, unsure: true }]
      : [];
  });
}
