/** What one cell says as a number, under either decimal mark. */
import type { Cell } from "../sheet.ts";
import type { DecimalMark } from "../types.ts";

const PLAIN = /^-?\d+(?:\.\d+)?$/;
const PLAIN_COMMA = /^-?\d+,\d\d?$/;
const GAP =
  /^(?:[-–—−.…:_*?/x×\s]*|#?n[./]?\s?[adcv]\.?|nan|null|none|nil|missing|k\.\s?a\.|s\/[di]|#[a-z/0]+[!?]|[[(]?[a-z][\])]?|:\s?[a-z@]{1,3})$/i;
const FOOTNOTE = /(?<=\d.*)(?:\[[^\]]*\]|\((?:\D{1,12}|\d|[-+−][\d.,]+ ?%?)\)|\s\d\))$/;
const NINE_TENTHS = /(\d+)([.,]\d\d)?(?:[ -]?[9⁹][/⁄](?:10|₁₀)|(?<=[.,]\d\d)⁹)/;
/** By the list of codes, since LKW 12 is a lorry. */
const CURRENCY_WORD = new RegExp(
  String.raw`^(?:${Intl.supportedValuesOf("currency").join("|")}|[A-Z]{0,2}\p{Sc}|[Rr][sp]?\.?|RMB?|[Kk]r\.?|S?Fr\.?|S/\.?|[pre])\s?(?=[-+\d.,])`,
  "u",
);
/** Digits, then perhaps a unit or a flag: "1.459 €/l", "123.4 p". */
const NUMBER =
  /^([-+]?)\s?\p{Sc}?\s?(\d[\d.,'\s]*|[.,]\d+)(e[-+]?\d{1,3})?((?:\/ ?)?[\p{L}\p{Sc}%][\p{L}\p{Sc}/.\s]{0,13})?$/iu;
/** Powers of ten that follow a number. */
const SCALES: [RegExp, number][] = [
  [/^(k|thousand|tsd|千)(?![\p{L}/])/iu, 3],
  [/^万/, 4],
  [/^(m|mn|mio|mln|million)(?![\p{L}/])/iu, 6],
  [/^(bn|billion)\b/i, 9],
];
const GROUPED = {
  ".": /^(?:\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/,
  ",": /^(?:\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,\d*)?$/,
};

export const isScale = (word: string): boolean => SCALES.some(([words]) => words.test(word));

/** An empty cell, or one of the marks that agencies put where there is no value. */
export function isGap(cell: Cell): boolean {
  return cell === "" || (typeof cell === "string" && cell.length < 12 && GAP.test(cell));
}

function withoutDecoration(cell: string): string {
  // Pumps show a last nine tenths of a cent. The 0 keeps 3,449 from passing for thousands.
  return cell
    .replace(NINE_TENTHS, (_, whole: string, cents?: string) => `${whole}${cents ?? "."}90`)
    .replace(/[¹²³⁰-⁹⁽⁾*†‡▲▼↑↓]/g, "")
    .replace(/[’ʼ´`]/g, "'")
    .normalize("NFKC")
    .replace(/^[−–]/, "-")
    .replace("·", ".")
    .replace(/(?<=\d)[.,][-–]$|(?<=\d)\/-$/, "")
    .replace(FOOTNOTE, "")
    .replace(/^\((.*\d.*)\)$|^([\d.,]+)-$/, "-$1$2")
    .replace(/^'/, "")
    .trim()
    .replace(CURRENCY_WORD, "");
}

/** NaN where the cell is no number under that mark. */
export function readNumber(cell: Cell, mark: DecimalMark): number {
  if (typeof cell === "number") return cell;
  if (cell === "" || cell.length > 40) return Number.NaN;
  if (mark === "." && PLAIN.test(cell)) return Number(cell);
  if (PLAIN_COMMA.test(cell)) return mark === "," ? Number(cell.replace(",", ".")) : Number.NaN;
  const match = /\d/.test(cell) ? NUMBER.exec(withoutDecoration(cell)) : null;
  const digits = match?.[2].trim();
  if (!match || !digits || !GROUPED[mark].test(digits)) return Number.NaN;
  const plain = digits.replace(mark === "." ? /[,' ]/g : /[.' ]/g, "").replace(",", ".");
  // Standing apart, a small letter is an agency's flag.
  const suffix = match[4] === "m" && match[2].endsWith(" ") ? "" : match[4];
  const scale = suffix ? SCALES.find(([words]) => words.test(suffix))?.[1] : undefined;
  const value = Number(`${match[1]}${plain}${match[3] ?? (scale ? `e${scale}` : "")}`);
  return Number.isFinite(value) ? value : Number.NaN;
}

export function isNumber(cell: Cell): boolean {
  return !Number.isNaN(readNumber(cell, ".")) || !Number.isNaN(readNumber(cell, ","));
}

/** Neither a number nor a gap. */
export function isText(cell: Cell): cell is string {
  return cell !== "" && !isNumber(cell) && !isGap(cell);
}

export function westernDigits(cell: string): string {
  if (!/[０-９٠-٩۰-۹]/.test(cell)) return cell;
  return cell
    .normalize("NFKC")
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace("٫", ".")
    .replaceAll("٬", "");
}
