/** Which of a file's series could be meant. One is left only where the headings make it plain. */

import * as word from "../cells/vocabulary.ts";
import { numbersThings } from "../layout/headings.ts";
import type { Candidate } from "../layout/types.ts";
import type { Purpose } from "../types.ts";

/** A candidate with its texts folded. */
interface Entrant {
  candidate: Candidate;
  name: string;
  heading: string;
}

type Test = (entrant: Entrant) => boolean;

/** What a heading such as "Unit price (pence per litre)" is made of. */
const UNIT_WORDS = new RegExp(
  `${word.terms("unit pump retail fuel average avg actual per pro par por al je p c l ltr lit* gal* ppl cpl ppg cent* pence euro* eur usd gbp dollar* in cost").source}|[\\p{Sc}/]|\\b1( ?0+)?(?!\\d)`,
  "gu",
);

const isPerUnit: Test = ({ name, candidate }) =>
  candidate.derived === "ratio" || word.PER_UNIT.test(name);
const isPriced: Test = (one) => isPerUnit(one) || word.PRICE.test(one.name);
const isDiesel: Test = ({ name }) => word.DIESEL.test(name) && !word.HEATING.test(name);
const isOtherFuel: Test = (one) => word.OTHER_FUEL.test(one.name) && !isDiesel(one);
const isCode: Test = ({ heading }) =>
  word.CODE.test(heading) &&
  heading.split(" ").length <= 2 &&
  ![word.DIESEL, word.PRICE].some((list) => list.test(heading));
const isTaxPart: Test = ({ name }) =>
  word.TAX.test(name) && ![word.WITH, word.PRICE, word.WITHOUT].some((list) => list.test(name));
/** The 20% of "incl. 20% VAT" is no rate of change. */
const isDerived: Test = ({ name }) => word.DERIVED.test(name.replace(/\d ?%/g, ""));
const isAmount: Test = (one) =>
  !isPriced(one) &&
  (word.AMOUNT.test(one.heading) ||
    (word.VOLUME.test(one.heading.replace(/\d+ ?\p{L}+/gu, "")) && !word.MONEY.test(one.name)));
/** "Cost" or "Amount", as against a bare currency sign, which may head a price. */
const isBill: Test = (one) =>
  !isPriced(one) && word.MONEY.test(one.heading.replace(/\p{Sc}|usd|eur|gbp/gu, ""));
/** Says that it is the price, and nothing else. */
const isPlainPrice: Test = ({ heading, candidate }) => {
  const rest = heading.replace(UNIT_WORDS, " ").trim();
  if (rest === "") return word.PER_UNIT.test(heading);
  return (
    candidate.derived === "ratio" ||
    (!rest.includes(" ") &&
      (word.PRICE_ALONE.test(rest) || /^(価格|単価|单价|价格|가격)$/.test(rest)))
  );
};

/** Narrows the field, unless that would leave nothing. */
function without(field: Entrant[], test: Test): Entrant[] {
  const rest = field.filter((one) => !test(one));
  return rest.length > 0 ? rest : field;
}

/** Drops the `losers` that stand in one table with a winner. */
function beaten(field: Entrant[], wins: Test, loses: Test = () => true): Entrant[] {
  const blockOf = ({ candidate }: Entrant): unknown => candidate.parts[0].block;
  const won = new Set(field.filter(wins).map(blockOf));
  return field.filter((one) => wins(one) || !loses(one) || !won.has(blockOf(one)));
}

function likelyPrices(all: Entrant[]): Entrant[] {
  let field = [isCode, isTaxPart, isAmount, isDerived].reduce(without, all);
  field = beaten(field, isPerUnit, isBill);
  field = beaten(field, isPerUnit, (one) => word.INDEX.test(one.heading) && !isPriced(one));
  const prices = field.filter(isPlainPrice);
  field = without(field, (one) => !isDiesel(one));
  for (const lesser of [word.EXTREME, word.WITHOUT]) {
    const rest = field.filter(({ name }) => !lesser.test(name));
    if (rest.some((one) => isDiesel(one) || isPriced(one))) field = rest;
  }
  field = beaten(field, isPlainPrice, ({ heading }) => !word.PRICE_ALONE.test(heading));
  field = beaten(field, (one) => isPlainPrice(one) && word.PER_UNIT.test(one.heading));
  // Beside "Price", a column headed "Diesel" may hold litres.
  if (field.every((one) => isDiesel(one) && !isPriced(one)))
    return [...field, ...prices.filter((one) => !isOtherFuel(one))];
  // Whatever spoke against the diesel, only a plain price that names no other fuel is better.
  const settled = field.some(
    (one) => isDiesel(one) || ((isPerUnit(one) || isPlainPrice(one)) && !isOtherFuel(one)),
  );
  return settled ? field : [...all.filter(isDiesel), ...field];
}

function likelyDemand(all: Entrant[]): Entrant[] {
  const isLoad: Test = ({ heading }) => word.LOAD.test(heading) && !word.MONEY.test(heading);
  const isRunning: Test = ({ heading }) => word.RUNNING.test(heading);
  const field = [isDerived, isPriced, isRunning].reduce(without, all);
  return beaten(field, isLoad, ({ heading }) => word.MONEY.test(heading) || numbersThings(heading));
}

export function likelySeries(candidates: Candidate[], purpose: Purpose): Candidate[] {
  const entrants = candidates.map((candidate) => ({
    candidate,
    name: word.fold(candidate.name),
    heading: word.fold(candidate.heading),
  }));
  const offered = without(entrants, ({ candidate }) => candidate.aside);
  const field = without(
    offered,
    ({ candidate }) => candidate.aside && candidate.derived !== undefined,
  );
  const likely = (purpose === "demand" ? likelyDemand : likelyPrices)(field);
  return [...new Set(likely.map((one) => one.candidate))];
}
