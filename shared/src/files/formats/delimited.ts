/** CSV, TSV and pasted text to rows of cells. */

import { isGap, isNumber, westernDigits } from "../cells/number.ts";
import { readStamp } from "../cells/stamp.ts";
import { checkRows } from "../limits.ts";
import { firstFew } from "../messages.ts";
import { addRow, type Sheet, samplePlaces } from "../sheet.ts";
import { median } from "../statistics.ts";
import { joinHeadings, joinWords, restoreBlanks, restoreCorner } from "./align.ts";
import { parseLine, textRows } from "./quotes.ts";
import { listed, regrouped } from "./typed.ts";

/** Runs of spaces, as in a table laid out in columns. */
const WIDE_SPACE = "  ";
/** One value a line. */
const NONE = "\n";
const SEPARATORS = ["\t", ";", ",", "|", WIDE_SPACE, " "];

function splitLine(line: string, separator: string): string[] {
  if (separator === NONE) return [line];
  if (separator === WIDE_SPACE) return line.trim().split(/\s{2,}/);
  const text = separator === " " ? line.trim().replace(/[ \t]+/g, " ") : line;
  if (!text.includes('"')) return text.split(separator);
  // A space before an opening quote would make it part of the text.
  const tight = separator === " " ? text : text.replaceAll(`${separator} "`, `${separator}"`);
  const { data, errors } = parseLine(tight, separator);
  return errors.length === 0 ? data[0] : text.replaceAll('"', "").split(separator);
}

function cleanCell(cell: string): string {
  const text = westernDigits(cell).trim();
  if (!/^[="']|[\u200b-\u200f\ufeff]/.test(text)) return text;
  // Exports write ="2020-01" to keep a spreadsheet from converting it.
  return text
    .replace(/[\u200b-\u200f\ufeff]/g, "")
    .replace(/^=?(["'])(.*)\1$/, "$2")
    .trim();
}

/** How well a separator splits lines into dates and numbers, with none left stuck together. */
function separatorScore(lines: string[], separator: string): number {
  let score = 0;
  for (const line of lines) {
    const cells = splitLine(line, separator).slice(0, 60).map(cleanCell);
    if (cells.length < 2) continue;
    const stuck = cells.filter((cell) => /[\t;|]/.test(cell)).length;
    const values = cells.filter((cell) => isNumber(cell) || isGap(cell) || readStamp(cell)).length;
    if (values > 0) score += (values >= 2 ? 1 : 0.4) * (stuck > 0 ? 0.3 : 1);
  }
  return score;
}

/** "34,8" on each of twelve lines is a list of numbers, unless the first halves count the time. */
function isBareList(lines: string[]): boolean {
  const numbers = lines.filter(isNumber);
  if (numbers.length !== 12 || lines.length > 15) return false;
  const leads = numbers.map((line) => Number(/^\d+(?=[, ])/.exec(line)?.[0]));
  const isTime = leads[0] === 1 || leads[0] > 1850;
  return !(
    isTime && leads.slice(1).every((lead, i) => [1, 89].includes(Math.abs(lead - leads[i])))
  );
}

/** Gives nearly all lines as many cells as a line of headings. A list may hold no number at all. */
function splitsEvenly(lines: string[], separator: string): boolean {
  const rows = lines.map((line) => splitLine(line, separator));
  const width = median(rows.map(({ length }) => length));
  const even = rows.filter(({ length }) => length === width);
  return width > 1 && even.length >= 0.8 * rows.length && even[0].every((cell) => !/\d/.test(cell));
}

function findSeparator(lines: string[]): string {
  const filled = lines.filter((line) => line.trim() !== "");
  if (isBareList(filled.slice(0, 16).map(cleanCell))) return NONE;
  const words = filled.length <= 3 ? (filled.at(-1) ?? "").slice(0, 400).split(/ +/) : [];
  if (words.filter((word) => isNumber(word) && !word.endsWith(",")).length === 12) return " ";
  const sample = samplePlaces(filled.length, 80).map((place) => filled[place].slice(0, 2000));
  const steady = ["\t", ";", ",", "|"].find((one) => splitsEvenly(sample, one));
  const present = SEPARATORS.filter(
    (one) => sample.some((line) => line.includes(one)) && !(steady && one.startsWith(" ")),
  );
  // Spaces split dates and names too, so they must do clearly better than a real separator.
  const scores = present.map(
    (one) => separatorScore(sample, one) * (one === " " ? 0.5 : one === WIDE_SPACE ? 0.7 : 1),
  );
  const best = Math.max(0, ...scores);
  return best > 0 ? present[scores.findIndex((score) => score >= 0.9 * best)] : (steady ?? NONE);
}

/** Counts without splitting, so that a file of too many rows costs no memory. */
function checkLineCount(text: string): void {
  const filled = /[^\s,;][^\n]*/g;
  let count = 0;
  while (filled.test(text)) checkRows(++count);
}

function splitText(lines: string[], separator: string, sheet: Sheet): void {
  const { rows, strays } = textRows(lines, separator);
  const split = rows.map(({ text }) => splitLine(text, separator));
  const warnings = separator === "," ? joinHeadings(split, rows) : [];
  for (const [i, cells] of split.entries()) addRow(sheet, cells.map(cleanCell), rows[i].line);
  if (strays.length > 0) {
    warnings.push(
      `A quote that opens on line ${firstFew(strays.map(String))} is never closed. It was taken to end with its line.`,
    );
  }
  sheet.warnings = warnings;
}

export function readDelimited(source: string, name = ""): Sheet {
  let text = source.replace(/\r{1,2}\n|\r|[\u0085\u2028]/g, "\n").replace(/^\ufeff+/, "");
  // Old programs end a file with Ctrl-Z or pad it with zeros.
  for (const mark of ["\u001a", "\u0000"]) text = text.replaceAll(mark, "");
  const declared = /^"?sep=([^\n"])"?[,;\t]*(?=\n)/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  checkLineCount(text);
  text = listed(text);
  const lines = text.split("\n");
  const rows = regrouped(lines);
  const separator = rows ? NONE : (declared?.[1] ?? findSeparator(lines));
  const sheet: Sheet = { name, rows: [], lines: [], separator };
  if (rows) for (const [i, cells] of rows.entries()) addRow(sheet, cells, i + 1);
  else splitText(lines, separator, sheet);
  if (separator.startsWith(" ")) restoreBlanks(sheet, lines);
  if (separator === " ") joinWords(sheet);
  restoreCorner(sheet);
  return sheet;
}

/** A CSV that was opened with the wrong separator and saved again has each line in one cell. */
export function splitAgain(sheet: Sheet): Sheet {
  const packed = sheet.rows.filter(
    (row) => row.length === 1 && /[,;\t|]/.test(String(row[0])) && !isNumber(row[0]),
  );
  if (packed.length <= sheet.rows.length / 2 || sheet.rows.some((row) => row.length > 1))
    return sheet;
  const again = readDelimited(
    sheet.rows.map(([cell]) => String(cell).replace(/[\r\n\u0085\u2028]/g, " ")).join("\n"),
    sheet.name,
  );
  return { ...again, lines: again.lines.map((line) => sheet.lines[line - 1]) };
}
