/** A table's other columns of dates: where each period ends, or another event in a row's life. */

import { bisectRight } from "d3-array";
import { dayCount } from "../calendar.ts";
import { DONE, EVENT, ISSUED } from "../cells/vocabulary.ts";
import { samplePlaces } from "../sheet.ts";
import { median, share } from "../statistics.ts";
import { type Axis, distinctDays } from "./axis.ts";
import type { Table } from "./types.ts";

/**
 * A row's period ends just before the next one starts, and mostly by as much, which a delivery does
 * not before the next order. A week may end on its Friday.
 */
function tiles(starts: Axis, ends: Axis): boolean {
  if (EVENT.test(starts.heading) || (DONE.test(ends.heading) && !DONE.test(starts.heading)))
    return false;
  const rows = samplePlaces(starts.days.length).filter(
    (row) => starts.days[row] > 0 && ends.days[row] > 0,
  );
  const firsts = [...new Set(starts.days)].filter((day) => day > 0).sort((a, b) => a - b);
  const pauses = rows.map((row) => {
    const [start, end] = [starts.days[row], ends.days[row]];
    const next = firsts[bisectRight(firsts, start)];
    if (dayCount(end) - dayCount(start) < 4) return -1;
    return next === undefined ? 1 : dayCount(next) - dayCount(end);
  });
  return (
    share(pauses, (pause) => pause >= 0 && pause <= 3) >= 0.8 &&
    share(pauses, (pause) => pause === median(pauses)) > 0.5
  );
}

/** `others` stand in the table of `axis`. `end` is the one that the user named as the end date. */
export function secondDates(
  axis: Axis,
  others: Axis[],
  end?: Axis | "none",
): Pick<Table, "ends" | "starts" | "rivals"> {
  const ends = end === "none" ? undefined : (end ?? others.find((other) => tiles(axis, other)));
  const starts = others.find((other) => other !== ends && tiles(other, axis));
  const rivals = others.filter(
    (other) =>
      other !== ends &&
      other !== starts &&
      !other.weekly &&
      !ISSUED.test(other.heading) &&
      distinctDays(other) > 2,
  );
  return { ends, starts, rivals };
}
