/** Bytes to text, in whatever encoding they were saved. */

import { analyse } from "chardet";
import { invalid } from "#fleetmix/scenario";
import { monthNamed } from "../cells/months.ts";
import { DATE, DIESEL, fold, MONTH, OTHER_FUEL, PRICE, YEAR } from "../cells/vocabulary.ts";
import { quoted } from "../messages.ts";

const WESTERN = "windows-1252";
const LEGACY =
  `${WESTERN} windows-1250 windows-1251 windows-1254 windows-1253 windows-1257 macintosh
  iso-8859-2 shift_jis euc-jp gb18030 big5 euc-kr koi8-r windows-874`.split(/\s+/);
const KNOWN_WORDS = [DATE, YEAR, MONTH, PRICE, DIESEL, OTHER_FUEL];
const SAMPLE_BYTES = 4096;
const CELL_ENDS = new Set([...'\t\n\r",;'].map((mark) => mark.charCodeAt(0)));

/** Undefined where this runtime lacks the encoding. */
function decodeAs(bytes: Uint8Array, label: string): string | undefined {
  try {
    // Streaming keeps some versions of Node from reading Windows-1252 as Latin-1, without its €.
    const decoder = new TextDecoder(label);
    return label === "utf-8" ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return Array.from({ length: (bytes.length >> 2) - 1 }, (_, i) =>
    String.fromCodePoint(Math.min(view.getUint32(4 * i + 4, littleEndian), 0x10ffff)),
  ).join("");
}

/** By its byte-order mark, or by the zero in every other byte of its digits. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zeros = [0, 0];
  const head = bytes.subarray(0, SAMPLE_BYTES);
  for (const [i, byte] of head.entries()) if (byte === 0) zeros[i % 2]++;
  const [most, fewest] = [Math.max(...zeros), Math.min(...zeros)];
  if (most < head.length / 5 || fewest > most / 10) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** The cells that are not ASCII: in a table of numbers, the rest would drown them. */
function foreignCells(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  let [start, foreign] = [0, false];
  for (let i = 0; i <= bytes.length && sample.length < SAMPLE_BYTES; i++) {
    if (bytes[i] > 127) foreign = true;
    if (i < bytes.length && !CELL_ENDS.has(bytes[i])) continue;
    if (foreign) sample.push(...bytes.subarray(start, Math.min(i, start + SAMPLE_BYTES)), 32);
    [start, foreign] = [i + 1, false];
  }
  return Uint8Array.from(sample);
}

/** Month names and headings that come out as real words, less what cannot be decoded at all. */
function wordScore(text: string): number {
  const words = [...new Set(text.match(/[\p{L}\p{M}]+/gu))].filter((word) => /[^a-z]/i.test(word));
  const known = words
    .map(fold)
    .filter((word) => monthNamed(word) || KNOWN_WORDS.some((list) => list.test(word)));
  return known.length - (/[\ufffd\u0080-\u009f]/.test(text) ? 1.5 : 0);
}

function legacyEncoding(bytes: Uint8Array): string {
  const sample = foreignCells(bytes);
  const declared = /(?:charset|encoding)=["']?([\w-]+)/i.exec(
    decodeAs(bytes.subarray(0, 1024), WESTERN) ?? "",
  );
  if (declared && !/^utf/i.test(declared[1]) && decodeAs(sample, declared[1])) return declared[1];
  // Accents stand alone among plain letters; other scripts come in runs, which chardet tells apart.
  const inRuns = sample.some((byte, i) => byte > 127 && sample[i + 1] > 127 && sample[i + 2] > 127);
  const guesses = inRuns ? analyse(sample).slice(0, 1) : [];
  const labels = [
    ...guesses.map(({ name }) => name).filter((name) => !/^utf/i.test(name)),
    ...LEGACY,
  ];
  const scores = labels.map((label) => {
    const text = decodeAs(sample, label);
    return text === undefined ? Number.NEGATIVE_INFINITY : wordScore(text);
  });
  return labels[scores.indexOf(Math.max(...scores))];
}

/** One damaged byte does not make a UTF-8 file something else. */
function isMostlyUtf8(text: string): boolean {
  if (!text.includes("\ufffd")) return true;
  const foreign = text.slice(0, 1e6).replace(/\p{ASCII}+/gu, "");
  return foreign !== "" && foreign.replaceAll("\ufffd", "").length > 0.6 * foreign.length;
}

export function decodeText(bytes: Uint8Array, encoding?: string): string {
  if (encoding !== undefined) {
    const text = decodeAs(bytes, encoding);
    if (text !== undefined) return text;
    throw invalid(
      "encoding",
      `${quoted(encoding)} is unknown. Use a name such as utf-8, windows-1250 or shift_jis.`,
    );
  }
  const start = bytes.subarray(0, 4).join();
  if (start === "255,254,0,0" || start === "0,0,254,255") return decodeUtf32(bytes, bytes[0] > 0);
  const text = decodeAs(bytes, wideEncoding(bytes) ?? "utf-8") ?? "";
  if (wideEncoding(bytes) || start.startsWith("239,187,191") || isMostlyUtf8(text)) return text;
  return decodeAs(bytes, legacyEncoding(bytes)) ?? text;
}
