/** The units that a log may name beside its values. */
import { fold, terms } from "./vocabulary.ts";

export interface Unit {
  name: string;
  /** Units of one measure convert by their sizes. A ton or a gallon has several, so it has none here. */
  measure?: string;
  size?: number;
}

const UNITS: [words: string, Unit][] = [
  ["kg kgs kilo kilos kilogram*", { name: "kg", measure: "weight", size: 1 }],
  ["t tonne tonnes tonnen tonelada*", { name: "t", measure: "weight", size: 1000 }],
  ["lb lbs", { name: "lb", measure: "weight", size: 0.45359237 }],
  ["ton tons", { name: "ton" }],
  ["l lt lts ltr ltrs litre* liter* litr*", { name: "litres", measure: "volume", size: 1 }],
  ["hl", { name: "hl", measure: "volume", size: 100 }],
  ["m3", { name: "m³", measure: "volume", size: 1000 }],
  ["gal gals gallon* galon*", { name: "gallons" }],
  ["km", { name: "km", measure: "distance", size: 1 }],
  ["mi mile miles", { name: "miles", measure: "distance", size: 1.609344 }],
  ["pal plt pallet* palette* palet palets", { name: "pallets" }],
  ["cs case cases box boxes carton*", { name: "cases" }],
  ["ea each pc pcs piece* stk stuck", { name: "pieces" }],
  ["$ usd", { name: "$" }],
  ["€ eur euro euros", { name: "€" }],
  ["£ gbp", { name: "£" }],
  ...`CAD AUD NZD CHF SEK NOK DKK PLN CZK HUF RON HRK MXN BRL JPY`
    .split(" ")
    .map((name): [string, Unit] => [name, { name }]),
];

const PATTERNS = UNITS.map(([words, unit]) => ({
  whole: new RegExp(`^(?:${terms(words).source})\\p{L}*$`, "u"),
  unit,
}));

/** "kg", or "EUR/l" as one unit. */
export function unitNamed(text: string): Unit | undefined {
  const units = fold(text)
    .split(/ ?\/ ?| per /)
    .map((word) => PATTERNS.find(({ whole }) => whole.test(word))?.unit);
  if (units.length === 1 || units.includes(undefined))
    return units.length === 1 ? units[0] : undefined;
  return { name: units.map((unit) => unit?.name).join("/") };
}
