/**
 * A technology's name as a noun. Only words known to be nouns are inflected: any other name, be it
 * a model or in another language, is left as it was typed and followed by "vehicle".
 */
const words = (list: string): string[] => list.trim().split(/\s+/);

const NOUNS = words(`
  diesel hybrid vehicle truck van minivan lorry bus minibus trolleybus coach car tractor pickup taxi
  cab shuttle tanker trailer semi rigid forklift loader excavator ambulance sweeper bike e-bike
  scooter moped motorcycle tram ferry boat locomotive machine generator unit model sedan wagon`);
const ACRONYMS = words("ev bev hev phev mhev fcev zev suv hgv lgv lcv");
const ADJECTIVES = words(`
  electric battery petrol gasoline gas natural hydrogen propane biodiesel fuel cell plug in plugin
  mild full conventional efficient standard new old used next generation future current better
  small medium large light heavy duty long short range step box cargo delivery parcel transit city
  school refuse and`);

function pluralOf(noun: string): string {
  if (/(s|ch)$/.test(noun)) return `${noun}es`;
  return /[^aeiou]y$/.test(noun) ? `${noun.slice(0, -1)}ies` : `${noun}s`;
}

/** From either form of a noun to its singular. */
const SINGULAR = new Map(
  [...NOUNS, ...ACRONYMS].flatMap((noun) => [
    [noun, noun],
    [pluralOf(noun), noun],
  ]),
);

function isCommon(word: string): boolean {
  const lower = word.toLowerCase();
  return ADJECTIVES.includes(lower) || NOUNS.includes(SINGULAR.get(lower) ?? "");
}

/** "Electric Van" is two plain words; "Ford Transit Van" and "Transit Custom" keep their capitals. */
function inSentence(name: string): string {
  return name.split(/[\s-]+/).every(isCommon) ? name.toLowerCase() : name;
}

function inflected(name: string, plural: boolean): string {
  const last = /\p{L}+$/u.exec(name)?.[0] ?? "";
  const noun = SINGULAR.get(last.toLowerCase());
  if (!noun) return `${name} ${plural ? "vehicles" : "vehicle"}`;
  const stem = name.slice(0, -last.length);
  if (ACRONYMS.includes(noun)) return `${stem}${noun.toUpperCase()}${plural ? "s" : ""}`;
  return stem + last[0] + (plural ? pluralOf(noun) : noun).slice(1);
}

/** "hybrids", "electric buses", "BEVs", "diesels (Euro 6)", "eCanter vehicles". */
export function vehicleNoun(name: string, plural = true): string {
  const [, head, aside = ""] = /^(.*?)( \(.*\))?$/.exec(name.replace(/\s+/g, " ").trim()) ?? [];
  return inflected(inSentence(head), plural) + aside;
}
