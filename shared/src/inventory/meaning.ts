/** Looks a row's text up in the table of words. */
import { fold } from "#fleetmix/files";
import type { ListedFuel } from "./types.ts";
import * as words from "./words.ts";

/** Folded, with letters and digits apart, so that "F150" and "F-150" are one. */
export function plain(text: string): string {
  return fold(text.replaceAll("/", " ")).replace(/(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, " ");
}

function anyOf(list: string): string {
  return `(?:${list.trim().split(/\s+/).join("|").replaceAll("_", " ").replaceAll("*", "\\S*")})`;
}

/** Matches plain text that holds one of the words. */
export function pattern(list: string, ending = ""): RegExp {
  return new RegExp(`(?:^| )${anyOf(list)}${ending}(?= |$)`);
}

export const NO = /^(n|no|false|0|nao|non|nein)$/;
export const YES = /^(y|yes|true|1|x|si|s|sim|oui|ja|j)$/;

export interface Found<Meaning> {
  meaning: Meaning;
  note?: words.Note;
}

function finder<Meaning>(
  rows: words.WordRow<Meaning>[],
  compile: (list: string) => RegExp = pattern,
): (text: string) => Found<Meaning> | undefined {
  const patterns = rows.map(([meaning, list, note]) => ({ meaning, note, words: compile(list) }));
  return (text) => (text ? patterns.find((row) => row.words.test(text)) : undefined);
}

const plural = (list: string): RegExp => pattern(list, "(?:e?s)?");
const whole = (list: string): RegExp => new RegExp(`^${anyOf(list)}$`);

const findKind = finder([...words.TYPE_WORDS, ...words.MODEL_WORDS, ...words.VAGUE_WORDS], plural);
const findModel = finder(words.MODEL_WORDS, plural);
const findKindCode = finder(words.KIND_CODES, whole);
const findFuel = finder(words.FUEL_WORDS);
const findFuelCode = finder(words.FUEL_CODES, whole);
const findStatus = finder(words.STATUS_WORDS);
const FITTING = new RegExp(`(?!^)${pattern(words.FITTING_WORDS).source} .*`);
const ASIDE = new RegExp(pattern(words.ASIDE_WORDS).source, "g");
const ROAD_MAKER = pattern(words.ROAD_MAKERS);

const withoutAsides = (text: string): string => text.replace(ASIDE, "").trim();
/** The words that are about the vehicle itself. Lower case keeps "ProMaster" one word. */
const gist = (text: string): string =>
  withoutAsides(plain(text.toLowerCase()).replace(FITTING, ""));
export const isPlain = ({ note }: Found<words.Kind>): boolean =>
  note !== "vague" && note !== "guess";

export const isLeftOut = (kind: string): kind is keyof typeof words.LEFT_OUT =>
  Object.hasOwn(words.LEFT_OUT, kind);

/** A vague description, and the kind of its make and model, where the two together say more. */
const TOGETHER: Partial<Record<`${words.Kind} ${words.Kind}`, words.Kind>> = {
  "transit-bus school-bus": "school-bus",
  "transit-bus van": "shuttle-bus",
  "transit-bus pickup": "shuttle-bus",
  "plant box-truck": "box-truck",
  "plant refuse-truck": "refuse-truck",
  "box-truck refuse-truck": "refuse-truck",
};

/** What a description, and a make and model, say that a thing is. */
export function kindOf(description: string, maker = ""): Found<words.Kind> | undefined {
  const [own, made] = [description, maker].map(
    (text) => findKind(gist(text)) ?? findKind(plain(text)),
  );
  const said = own ?? findKindCode(plain(description));
  // A "van" made by a builder of trailers is a trailer.
  const isOutright =
    made && isLeftOut(made.meaning) && isPlain(made) && !ROAD_MAKER.test(gist(maker));
  const found = [isOutright && !(said && isLeftOut(said.meaning)) ? made : said, made].filter(
    (one) => one !== undefined,
  );
  const kind = found.find(isPlain) ?? found[0];
  if (!kind) return undefined;

  // A Ford F-250 is a pickup, though it pulls a trailer or serves the refuse crew.
  const all = `${gist(description)} ${gist(maker)}`;
  const model = ROAD_MAKER.test(all) ? findModel(all) : undefined;
  const isOverruled =
    isLeftOut(kind.meaning) || (kind.meaning === "refuse-truck" && model?.meaning !== "box-truck");
  if (model && isOverruled) return { meaning: model.meaning, note: "nearest" };
  const joint = said && made && !isPlain(said) && TOGETHER[`${said.meaning} ${made.meaning}`];
  return joint ? { meaning: joint, note: isLeftOut(said.meaning) ? "nearest" : undefined } : kind;
}

/** What a fuel column's cell says. */
export function fuelInCell(cell: string): Found<ListedFuel> | undefined {
  const text = withoutAsides(plain(cell)).replace(/ (and|y|e|et|und)(?= \D)/g, "");
  return findFuel(text) ?? findFuelCode(text);
}

/** A hybrid's fuel column often names only what goes in its tank, so its description counts too. */
export function fuelOf(cells: string[], ...texts: string[]): Found<ListedFuel> | undefined {
  const listed = [cells.join(" "), ...cells].map(fuelInCell).find(Boolean);
  const described = findFuel(texts.map(gist).join(" ").trim());
  const isHybrid = described?.meaning === "hybrid" || described?.meaning === "plug-in";
  return isHybrid && listed?.meaning !== "plug-in" ? described : (listed ?? described);
}

export function statusOf(cell: string): "kept" | "sold" | "ordered" | undefined {
  return findStatus(plain(cell))?.meaning;
}
