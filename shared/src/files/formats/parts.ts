/** Checks a zipped workbook's parts before SheetJS sees them: it forgives damage, and trusts ranges. */

import { checkCells } from "../limits.ts";
import { BARE_FORMULA } from "../sheet.ts";

type Parts = Map<string, Uint8Array>;

const SHEET = /^xl[/\\]worksheets[/\\][^/\\]+\.(xml|bin)$/i;
const FORMULA_CELL =
  /<(\w+:|)c\b([^<>]*)>\s*<\1f\b[^<>]*(?:\/>|>[^<]*<\/\1f>)\s*(?:<\1v\s*\/>|<\1v>([^<]*)<\/\1v>)?\s*<\/\1c>/g;
const BARE_OPEN_FORMULA =
  /<(table:table-cell)(?=[^<>]* table:formula=)(?![^<>]*(?:value="[^"]|-type="string))[^<>]*(?:\/>|>\s*(?:<text:p\/>|<text:p><\/text:p>)?\s*<\/\1>)/g;
const HYPERLINK_RECORD = 0x1ee;
const END_OF_SHEET_RECORD = 0x82;

const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** A checksum proves only that a part was packed as it stood. */
function checkWhole(xml: Uint8Array): void {
  const root = /<([a-z][\w:.-]*)/i.exec(textOf(xml.subarray(0, 2000)))?.[1];
  const end = textOf(xml.subarray(-2000));
  const isOneTag = xml.length < 2000 && /^(<\?[^<]*)?<[^<]*\/>\s*$/.test(end);
  if (root && !end.includes(`</${root}`) && !isOneTag) throw new Error("A part is cut short.");
}

/** Programs that cannot work formulas out save them with no value, or all with 0. */
function withBareFormulas(xml: string): string {
  const values = [...xml.matchAll(FORMULA_CELL)].map(([, , , value]) => value);
  const allZero = values.length >= 12 && values.every((value) => value === "0");
  return xml.replace(FORMULA_CELL, (cell, _, attributes: string, value?: string) => {
    if (!allZero && (value || attributes.includes('t="str"'))) return cell;
    return `<c ${/\br="\w+"/.exec(attributes)?.[0] ?? ""} t="str"><v>${BARE_FORMULA}</v></c>`;
  });
}

/** SheetJS makes a cell for every place that a link covers, which may be the whole sheet. */
function xmlSheet(bytes: Uint8Array): Uint8Array {
  const xml = textOf(bytes);
  const safe = withBareFormulas(xml.replace(/<(?:\w+:)?hyperlink [^<>]*>/g, ""));
  return safe === xml ? bytes : new TextEncoder().encode(safe);
}

/** The same for .xlsb, whose records each start with a type and a length, seven bits to a byte. */
function binarySheet(bytes: Uint8Array): Uint8Array {
  let [at, type, size] = [0, 0, 0];
  const kept = new Uint8Array(bytes.length);
  const next = (): number => {
    const byte = bytes[at++];
    return byte & 0x80 ? (byte & 0x7f) + 128 * next() : byte;
  };
  while (at < bytes.length) {
    const start = at;
    type = next();
    at = next() + at;
    if (type === HYPERLINK_RECORD) continue;
    kept.set(bytes.subarray(start, at), size);
    size += at - start;
  }
  if (at !== bytes.length || type !== END_OF_SHEET_RECORD) throw new Error("A sheet is cut short.");
  return kept.subarray(0, size);
}

/** OpenDocument can repeat a cell a billion times in one line. Only empty ones come free. */
function hiddenInOpenDocument(xml: string): Set<number>[] {
  const hidden: Set<number>[] = [];
  let [line, rows, cells] = [1, 0, 0];
  for (const [tag, kind] of xml.matchAll(
    /<(?:\w+:)?(?:covered-)?table(-row|-cell|)(?=[\s/>])[^<>]*>/g,
  )) {
    const repeats = Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
    if (kind === "") [line, rows, hidden[hidden.length]] = [1, 0, new Set()];
    else if (kind === "-row") {
      [line, rows] = [line + rows, repeats];
      if (/visibility=["'](collapse|filter)/.test(tag))
        for (let row = 0; row < Math.min(rows, 1000); row++) hidden.at(-1)?.add(line + row);
    } else if (!tag.endsWith("/>") || tag.includes("value")) cells += Math.max(1, rows) * repeats;
    checkCells(cells * 5);
  }
  return hidden;
}

/** How to learn which rows are hidden. */
export interface Hiding {
  /** SheetJS reports them only along with the styles, which are slow to read. */
  styles: boolean;
  /** Each sheet's hidden lines, where SheetJS does not report them at all. */
  hidden?: Set<number>[];
}

export function checkedParts(files: Parts): Hiding & { parts: Parts } {
  const parts: Parts = new Map();
  let styles = false;
  for (const [name, bytes] of files) {
    if (/^(xl[/\\](worksheets[/\\])?[^/\\]+|content)\.xml$/i.test(name)) checkWhole(bytes);
    const kind = SHEET.exec(name)?.[1].toLowerCase();
    const isSheet = kind !== undefined && !/binaryIndex/i.test(name);
    parts.set(name, isSheet ? (kind === "xml" ? xmlSheet : binarySheet)(bytes) : bytes);
    styles ||= kind === "xml" && /(row|col)\b[^<>]* hidden=["'](1|true)/.test(textOf(bytes));
  }
  const content = files.get("content.xml");
  if (!content) return { parts, styles };
  const xml = textOf(content);
  parts.set(
    "content.xml",
    new TextEncoder().encode(
      xml.replace(
        BARE_OPEN_FORMULA,
        `<$1 office:value-type="string"><text:p>${BARE_FORMULA}</text:p></$1>`,
      ),
    ),
  );
  return { parts, styles, hidden: hiddenInOpenDocument(xml) };
}
