/** A fuel log may give each fill's volume and bill, and no price. */

import { least, pairs } from "d3-array";
import { readNumber } from "../cells/number.ts";
import {
  AMOUNT,
  DERIVED,
  DIESEL,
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
import { median } from "../statistics.ts";
import type { Column } from "../table/roles.ts";
import { namesFuel } from "./headings.ts";

export interface Bill {
  bill: Column;
  quantity: Column;
  /** Said where the figures decided it, and the headings would not have. */
  note?: string;
}

const MOST_COLUMNS = 30;
const SHORT_VOLUME = terms("l lt lts gal");

const isMoney = (text: string): boolean =>
  MONEY.test(text) || (TOTAL.test(text) && !VOLUME.test(text));
const isVolume = (text: string): boolean =>
  (VOLUME.test(text) || SHORT_VOLUME.test(text)) &&
  !MONEY.test(text) &&
  !PRICE.test(text) &&
  !/\d/.test(text);

/** The usual step from one value to the next, as a share. */
export function roughness(values: number[]): number {
  return median(pairs(values, (a, b) => Math.abs(Math.log(b / a))).filter(Number.isFinite));
}

/** Proposes the roles of bill and quantity among columns of numbers. A bill moves with its quantity, and a price does not. */
export function findBills(grid: Grid, rows: number[], numeric: Column[]): Bill[] {
  const sample = samplePlaces(rows.length).map((place) => rows[place]);
  const valuesOf = remembered(({ index }: Column) =>
    sample
      .map((row) => grid.at(row, index))
      .map((cell) => readNumber(cell, ".") || readNumber(cell, ",")),
  );
  const text = ({ heading }: Column): string => fold(heading);
  const given = (role: string): Column[] => numeric.filter((one) => one.given && one.role === role);
  const free = numeric
    .filter((one) => !one.given && !PER_UNIT.test(text(one)))
    .slice(0, MOST_COLUMNS);
  const named =
    given("quantity").length > 0 ? given("quantity") : free.filter((one) => isVolume(text(one)));
  const isKnown = (one: Column): boolean =>
    [PRICE, MONEY, TOTAL, TAX, INDEX, DERIVED, AMOUNT, DIESEL, OTHER_FUEL].some((words) =>
      words.test(text(one)),
    );
  const quantities = named.length > 0 ? named : free.filter((one) => !isKnown(one));
  const possible =
    given("bill").length > 0 ? given("bill") : free.filter((one) => !quantities.includes(one));

  return possible.flatMap((bill) => {
    const ratios = (quantity: Column): number =>
      roughness(valuesOf(bill).map((value, i) => value / valuesOf(quantity)[i]));
    const quantity = least(quantities, ratios) ?? quantities[0];
    if (!quantity) return [];
    const [own, volume, ratio] = [
      roughness(valuesOf(bill)),
      roughness(valuesOf(quantity)),
      ratios(quantity),
    ];
    const varies = volume > 0.05;
    const moves = varies && ratio < 0.5 * Math.min(own, volume);
    const isNamed = named.length > 0 && !(namesFuel(quantity.heading) && !quantity.given && !moves);
    if (
      (bill.given && (isNamed || moves)) ||
      (isNamed && isMoney(text(bill)) && !(varies && ratio > own))
    )
      return [{ bill, quantity }];
    const mayBeMoney =
      isMoney(text(bill)) ||
      PRICE.test(text(bill)) ||
      (isNamed && !AMOUNT.test(text(bill)) && !TAX.test(text(bill)));
    if (!moves || !mayBeMoney) return [];
    const [paid, bought] = [bill, quantity].map(({ key }) => quoted(key));
    return [
      {
        bill,
        quantity,
        note: `${paid} rises and falls with ${bought}, so it was read as the bill for that volume, and the price as ${paid} divided by ${bought}.`,
      },
    ];
  });
}
