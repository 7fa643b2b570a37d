/** Tells a file's kind by its content, never its name, and reads it into sheets. */

import { zipSync } from "fflate";
import { FleetmixError, invalid } from "#fleetmix/scenario";
import { checkCells, checkFileSize, checkRows } from "../limits.ts";
import { unreadable } from "../messages.ts";
import type { Sheet } from "../sheet.ts";
import { gunzip, unzip } from "./archive.ts";
import { decodeText } from "./decode.ts";
import { readDelimited, splitAgain } from "./delimited.ts";

const KINDS = "Use CSV, TSV, pasted cells, .xlsx, .xls or .ods.";

function startsWith(bytes: Uint8Array, ...magic: number[]): boolean {
  return magic.every((byte, i) => bytes[i] === byte);
}

/** The libraries throw all kinds of things at a damaged file. */
function guarded<T>(kind: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof FleetmixError) throw error;
    if (/password|encrypt/i.test(String(error))) {
      throw unreadable("The workbook is protected by a password. Save a copy without one.");
    }
    throw unreadable(
      `The ${kind} is damaged or cut short. Download it again, or open it and save it as CSV.`,
    );
  }
}

async function workbook(source: Uint8Array | string): Promise<Sheet[]> {
  // Most of the readers' weight, so it is loaded only for the files that need it.
  const { readWorkbook } = await import("./workbook.ts");
  return guarded("workbook", () => readWorkbook(source));
}

/** OpenDocument can repeat a cell a billion times in one line. Only empty ones come free. */
function checkRepeats(xml: string): void {
  let [rows, cells] = [1, 0];
  for (const [tag, kind] of xml.matchAll(/<(?:\w+:)?(?:covered-)?table-(row|cell)\b[^<>]*>/g)) {
    const repeats = Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
    if (kind === "row") rows = repeats;
    else if (!tag.endsWith("/>") || tag.includes("value")) cells += rows * repeats;
    checkCells(cells * 5);
  }
}

async function fromZip(bytes: Uint8Array, encoding?: string): Promise<Sheet[]> {
  const files = guarded("workbook or archive", () => unzip(bytes));
  const content = files.get("content.xml");
  if (content) checkRepeats(new TextDecoder().decode(content));
  if (content || [...files.keys()].some((name) => /^xl[/\\]/i.test(name))) {
    // Packed again from what was counted, so that SheetJS can unpack nothing else.
    return workbook(guarded("workbook", () => zipSync(Object.fromEntries(files), { level: 0 })));
  }
  const tables = [...files].filter(
    ([name]) => /\.(csv|tsv|txt)$/i.test(name) && !name.startsWith("__MACOSX"),
  );
  if (tables.length === 0)
    throw unreadable(`The archive holds no CSV file. Unpack it first. ${KINDS}`);
  const sheets = tables.map(([name, data]) => readDelimited(decodeText(data, encoding), name));
  checkRows(sheets.reduce((sum, { rows }) => sum + rows.length, 0));
  return sheets;
}

async function fromText(text: string): Promise<Sheet[]> {
  const head = text.slice(0, 2000).trimStart();
  if (head.startsWith("%PDF"))
    throw unreadable(
      `This is a PDF. Copy its table and paste it, or find the data as a spreadsheet. ${KINDS}`,
    );
  if (/^(\{\s*"|\[\s*[[{])/.test(head)) throw unreadable(`This is JSON, not a table. ${KINDS}`);
  if ((head.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 4 + head.length / 50) {
    throw unreadable(`This is not a text file or a workbook. ${KINDS}`);
  }
  if (!/^<[!?a-z]/i.test(head)) return [readDelimited(text)];
  const start = text.search(/<table[\s>]/i);
  if (start < 0)
    throw unreadable(
      `This is a web page or XML with no table in it. Download the data itself. ${KINDS}`,
    );
  if (!/<Worksheet|<\w+:Worksheet\s/.test(text)) return workbook(text.slice(start));
  return workbook(text.trimStart());
}

async function fromBytes(bytes: Uint8Array, encoding?: string): Promise<Sheet[]> {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return fromZip(bytes, encoding);
  const isOldExcel =
    bytes[0] === 9 && bytes[1] <= 8 && bytes[3] === 0 && bytes[2] >= 4 && bytes[2] <= 16;
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0) || isOldExcel) return workbook(bytes);
  return fromText(decodeText(bytes, encoding));
}

/** The sheets of a file, or of pasted text, that hold something. */
export async function openFile(input: Uint8Array | string, encoding?: string): Promise<Sheet[]> {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw invalid("file", "Must be a file's bytes (a Uint8Array) or its text.");
  }
  checkFileSize(input.length);
  const packed = typeof input !== "string" && startsWith(input, 0x1f, 0x8b);
  const source = packed ? guarded("archive", () => gunzip(input)) : input;
  const all = await (typeof source === "string" ? fromText(source) : fromBytes(source, encoding));
  const sheets = all.filter(({ rows }) => rows.length > 0).map(splitAgain);
  if (sheets.length === 0)
    throw unreadable("The file is empty. It needs dates, and a value for each.");
  return sheets.length === 1 ? [{ ...sheets[0], name: "" }] : sheets;
}
