/** Looks a row's text up in the table of words. */
import { fold } from "#fleetmix/files";
import type { ListedFuel } from "./types.ts";
import * as words from "./words.ts";

/** Folded, with letters and digits apart, so that "F150" and "F-150" are one. */
export function plain(text: string): string {
  return fold(text.replaceAll("/", " ")).replace(/(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, " ");
}

/** Matches plain text that holds one of the words. */
export function pattern(list: string): RegExp {
  const spelt = list
    .trim()
    .split(/\s+/)
    .map((word) => word.replaceAll("_", " ").replace(/^\*/, "\\S*").replace(/\*$/, "\\S*"));
  return new RegExp(`(?:^| )(?:${spelt.join("|")})(?= |$)`);
}

export interface Found<Meaning> {
  meaning: Meaning;
  note?: "vague" | "nearest";
}

function finder<Meaning>(
  rows: words.WordRow<Meaning>[],
): (text: string) => Found<Meaning> | undefined {
  const patterns = rows.map(([meaning, list, note]) => ({ meaning, note, words: pattern(list) }));
  return (text) => patterns.find((row) => row.words.test(text));
}

const findKind = finder(words.KIND_WORDS);
const findFuel = finder(words.FUEL_WORDS);
const findFuelCode = finder(words.FUEL_CODES);
const findStatus = finder(words.STATUS_WORDS);
const FITTING = new RegExp(`(?!^)${pattern(words.FITTING_WORDS).source} .*`);

/** From the first of `texts` with a plain word, else the first with a vague one. */
export function kindOf(...texts: string[]): Found<words.Kind> | undefined {
  const found = texts
    .map(plain)
    .map((text) => findKind(text.replace(FITTING, "")) ?? findKind(text));
  return found.find((one) => one && one.note !== "vague") ?? found.find(Boolean);
}

/** What a fuel column's cell says. */
export function fuelInCell(cell: string): Found<ListedFuel> | undefined {
  const text = plain(cell);
  return findFuel(text) ?? (text.includes(" ") ? undefined : findFuelCode(text));
}

/** A hybrid's fuel column often names only what goes in its tank, so its description counts too. */
export function fuelOf(cell: string, description: string): Found<ListedFuel> | undefined {
  const [listed, described] = [fuelInCell(cell), findFuel(plain(description).replace(FITTING, ""))];
  const isHybrid = described?.meaning === "hybrid" || described?.meaning === "plug-in";
  return isHybrid && listed?.meaning !== "plug-in" ? described : (listed ?? described);
}

export function statusOf(cell: string): "kept" | "sold" | "ordered" | undefined {
  return findStatus(plain(cell))?.meaning;
}
