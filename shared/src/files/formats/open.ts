/** Tells a file's kind by its content, never its name, and reads it into sheets. */

import { zipSync } from "fflate";
import { FleetmixError, invalid } from "#fleetmix/scenario";
import { checkFileSize, checkRows } from "../limits.ts";
import { unreadable } from "../messages.ts";
import type { Sheet } from "../sheet.ts";
import { gunzip, unzip } from "./archive.ts";
import { decodeText } from "./decode.ts";
import { readDelimited, splitAgain } from "./delimited.ts";
import { checkedParts, type Hiding } from "./parts.ts";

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

async function workbook(
  source: Uint8Array | string,
  hiding: Hiding = { styles: true },
): Promise<Sheet[]> {
  // Most of the readers' weight, so it is loaded only for the files that need it.
  const { readWorkbook } = await import("./workbook.ts");
  return guarded("workbook", () => readWorkbook(source, hiding));
}

/** HTML lets cells and rows go unclosed, and SheetJS does not. */
function closedTags(html: string): string {
  let [inCell, inRow] = [false, false];
  return html.replace(
    /<(\/?)(td|th|tr|table)(?=[\s>])[^<>]*>/gi,
    (tag, end: string, name: string) => {
      const [isCell, isRow] = [/^t[dh]$/i.test(name), /^tr$/i.test(name)];
      const closing = (inCell ? "</td>" : "") + (inRow && !isCell ? "</tr>" : "");
      [inCell, inRow] = [isCell && !end, isCell || (isRow && !end)];
      return end && (isCell || isRow) ? closing : closing + tag;
    },
  );
}

async function fromZip(bytes: Uint8Array, encoding?: string): Promise<Sheet[]> {
  const files = guarded("workbook or archive", () => unzip(bytes));
  if ([...files.keys()].some((name) => /^(xl[/\\]|content\.xml$)/i.test(name))) {
    const { parts, ...hiding } = guarded("workbook", () => checkedParts(files));
    // Packed again from what was checked, so that SheetJS can unpack nothing else.
    return workbook(
      guarded("workbook", () => zipSync(Object.fromEntries(parts), { level: 0 })),
      hiding,
    );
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
  if (!/<Worksheet|<\w+:Worksheet\s/.test(text)) return workbook(closedTags(text.slice(start)));
  return workbook(text.trimStart());
}

async function fromBytes(bytes: Uint8Array, encoding?: string): Promise<Sheet[]> {
  // By either end, since one of them may be damaged.
  const isZip =
    startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes.subarray(-22), 0x50, 0x4b, 5, 6);
  if (isZip) return fromZip(bytes, encoding);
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
    throw unreadable("The file is empty. It needs a row for each date or each vehicle.");
  return sheets.length === 1 ? [{ ...sheets[0], name: "" }] : sheets;
}
