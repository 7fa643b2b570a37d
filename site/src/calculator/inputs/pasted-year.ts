import { parseNumber } from "#fleetmix/scenario";

/** Tried in turn, so that a decimal comma is never taken for a separator when another is there. */
const SEPARATORS = [/\s*[\t\r\n;]\s*/, /,\s+/, /\s+/, /,/];

/**
 * Twelve counts from pasted cells, with or without headings. "unclear" for several cells that are
 * no such year, and nothing for a single cell, which belongs to the box that it was pasted into.
 */
export function pastedYear(pasted: string): number[] | "unclear" | undefined {
  const text = pasted.replaceAll('"', "").trim();
  for (const separator of SEPARATORS) {
    const cells = text.split(separator);
    const counts = cells.flatMap((cell) => parseNumber(cell) ?? []);
    const words = cells.filter((cell) => parseNumber(cell) === undefined);
    // A word among the numbers may be a gap, and twelve names must start the year.
    const headed = words.length < 12 ? words.every((word, i) => cells[i] === word) : isNamed(words);
    if (counts.length === 12 && headed) return counts;
    if (separator === SEPARATORS[0] && cells.length > 1) return "unclear";
  }
  return undefined;
}

function isNamed(words: string[]): boolean {
  const first = words.findIndex((word) => /^(jan|ene|gen)/i.test(word));
  return first >= 0 && words.length - first >= 12 && words.length <= 14;
}
