/** A guess at a price file's unit from the words around it, for the user to confirm. */
import type { PriceUnit } from "#fleetmix/scenario";
import { fold, terms } from "../cells/vocabulary.ts";

export interface UnitGuess {
  unit?: Required<PriceUnit>;
  currency?: string;
}

const THOUSAND_LITRES = /1 ?000 ?l|(?<!\p{L})(m3|kl|kilolit)/u;
const HUNDRED_LITRES = /100 ?l|(?<!\p{L})(hl|he[ck]tolit)/u;
const LITRE = terms("litre* liter* litr* l ltr ppl cpl л литр* リットル 리터");
const GALLON = terms("gallon* gal galon*");
const HUNDREDTHS = terms("pence ppl cpl cent cents ct centim* centesimi ore p/l p/litre c/l");
/** In order, since "R$" holds "$". */
const CURRENCIES: [string, RegExp][] = [
  ["R$", /r\$|(?<!\p{L})(brl|reais)(?!\p{L})/u],
  ["£", terms("£ gbp pence ppl pounds")],
  ["€", /€|(?<!\p{L})(eur|euros?)(?!\p{L}| ?super| ?9\d)/u],
  ["CHF", terms("chf")],
  ["kr", terms("kr nok sek dkk kroner kronor")],
  ["zł", terms("zł pln")],
  ["₹", terms("₹ inr rupee*")],
  ["¥", terms("¥ jpy yen 円")],
  ["C$", terms("cad")],
  ["A$", terms("aud")],
  ["$", terms("$ usd dollar*")],
];

function guessFrom(source: string): UnitGuess {
  const text = fold(source);
  const currency = CURRENCIES.find(([, words]) => words.test(text))?.[0];
  const hundredths = HUNDREDTHS.test(text.replace(/per cent/g, ""));
  const quantity = THOUSAND_LITRES.test(text) ? 1000 : HUNDRED_LITRES.test(text) ? 100 : 1;
  if (quantity > 1 || LITRE.test(text))
    return { currency, unit: { fuelUnit: "litre", quantity, hundredths } };
  if (!GALLON.test(text)) return { currency };
  const fuelUnit = currency === "£" || text.includes("imperial") ? "imperial-gallon" : "us-gallon";
  return { currency, unit: { fuelUnit, quantity, hundredths } };
}

/** The series' own name outranks the titles around it. */
export function guessPriceUnit({ name, context }: { name: string; context: string }): UnitGuess {
  const [own, around] = [guessFrom(name), guessFrom(context)];
  return { unit: own.unit ?? around.unit, currency: own.currency ?? around.currency };
}
