/** A mistyped year must not become the latest date. */

import { pairs, range } from "d3-array";
import { dayCount } from "../calendar.ts";
import { counted } from "../messages.ts";
import { remembered } from "../remembered.ts";
import { median, share } from "../statistics.ts";
import { cite, leaveOut } from "../table/rows.ts";
import { type Entry, REASONS } from "./entries.ts";

/** In days: less than a year, since a year is what people mistype. */
const FAR = 300;
/** A wrong year is soon noticed. */
const MOST_MISTYPED = 4;

/** A few rows far from those on both sides, in a file whose rows otherwise follow one another. */
function outOfStep(entries: Entry[], counts: number[]): Entry[] {
  const apart = (a: number, b: number): number => Math.abs(counts[a] - counts[b]);
  const steps = range(1, counts.length);
  if (share(steps, (i) => apart(i, i - 1) < FAR / 3) < 0.8) return [];
  return pairs(steps.filter((i) => apart(i, i - 1) > FAR))
    .filter(([start, end]) => end - start <= MOST_MISTYPED && apart(start - 1, end) < FAR / 2)
    .flatMap(([start, end]) => entries.slice(start, end));
}

/** The one or two dates at an end that a long gap parts from all the others. */
function beyondGap(sorted: number[]): number[] {
  const usual = median(pairs(sorted, (a, b) => Math.abs(b - a)));
  const gap = [1, 2].find((i) => Math.abs(sorted[i] - sorted[i - 1]) > Math.max(FAR, 8 * usual));
  return gap ? sorted.slice(0, gap) : [];
}

/** `entries` are in the file's order. A row that would lengthen the history is left out; others are kept and named. */
export function checkFarDates(entries: Entry[]): string[] {
  if (entries.length < 12 || entries[0].part.table.axis.undated) return [];
  const countOf = remembered(dayCount);
  const counts = entries.map(({ day }) => countOf(day));
  const strays = new Set(outOfStep(entries, counts));
  const rest = [...new Set(counts.filter((_, i) => !strays.has(entries[i])))].sort((a, b) => a - b);
  const [early, late] = [beyondGap(rest), beyondGap(rest.toReversed())];
  const kept: Entry[] = [];
  for (const [i, entry] of entries.entries()) {
    const isOutside = counts[i] < rest[0] || counts[i] > rest[rest.length - 1];
    const cited = entry.part.table.axis.columns[0];
    if (late.includes(counts[i]) || (strays.has(entry) && isOutside))
      leaveOut(entry, REASONS.farDate, cited);
    else if (!entry.wanted && (strays.has(entry) || early.includes(counts[i])))
      kept.push({ ...Object.assign(entry, { doubted: true }), cited });
  }
  if (kept.length === 0) return [];
  const more =
    kept.length > 1
      ? `, and so ${kept.length > 2 ? "are" : "is"} ${counted(kept.length - 1, "other")}`
      : "";
  return [
    `${cite(kept[0])} is far from the dates beside it${more}. It was kept: correct it or skip the row if it is mistyped.`,
  ];
}
