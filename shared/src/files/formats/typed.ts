/** Text that was typed, or copied from a web page or a PDF, and so has no proper separator. */
import { isGap, isNumber } from "../cells/number.ts";
import { readStamp } from "../cells/stamp.ts";
import type { Cell } from "../sheet.ts";

const NAMED_VALUE = /(\p{L}{3,})\.?"?\s*[:=]?\s*(\d(?:[\d.,]*\d)?)/gu;

/** Twelve values on one line, with or without their months, as a line each. */
export function listed(text: string): string {
  if (text.length > 600) return text;
  const line = text.trim().replace(/^[[(]([\s\S]*)[\])]$/, "$1");
  const items = line.split(/[,;]\s+/);
  if (items.length === 12 && items.every(isNumber)) return items.join("\n");
  const pairs = [...line.matchAll(NAMED_VALUE)];
  const isNamed =
    pairs.length === 12 &&
    pairs.every(([, name]) => readStamp(name)?.kind === "month") &&
    (line.includes("=") || !line.includes("\n")) &&
    /^[\s,;]*$/.test(line.replace(NAMED_VALUE, ""));
  if (isNamed) return pairs.map(([, name, value]) => `${name}\t${value}`).join("\n");
  return /^[\d\s.,;]+$/.test(line) && line !== text.trim() ? line : text;
}

export function isDate(text: string): boolean {
  const kind = readStamp(text)?.kind;
  return (kind === "day" || kind === "unordered") && (!isNumber(text) || /\p{L}{3}/u.test(text));
}

/** A web page's table may come with each cell on a line of its own. */
export function regrouped(lines: string[]): Cell[][] | undefined {
  const head = lines
    .slice(0, 200)
    .map((line) => line.trim())
    .filter(Boolean);
  const dates = [...head.keys()].filter((i) => isDate(head[i]));
  const width = dates[1] - dates[0];
  const fits = (text: string, i: number): boolean =>
    i < dates[0] ||
    ((i - dates[0]) % width === 0 ? dates.includes(i) : isNumber(text) || isGap(text));
  if (dates.length < 4 || width < 2 || !head.slice(0, dates.at(-1)).every(fits)) return undefined;
  const rows: Cell[][] = lines.map(() => []);
  const filled = [...lines.keys()].filter((i) => lines[i].trim() !== "");
  let current = -1;
  for (const [place, i] of filled.entries()) {
    const text = lines[i].trim();
    const startsRow = place <= dates[0] - width || isDate(text) || current < 0;
    if (startsRow || (place < dates[0] && dates[0] < width)) current = i;
    rows[current].push(text);
  }
  return rows;
}
