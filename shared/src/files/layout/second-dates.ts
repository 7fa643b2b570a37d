/** A table's other columns of dates: where each period ends, or another event in a row's life. */

import { bisectRight } from "d3-array";
import { dayCount } from "../calendar.ts";
import { EVENT, ISSUED } from "../cells/vocabulary.ts";
import { samplePlaces } from "../sheet.ts";
import { type Axis, distinctDays } from "./axis.ts";
import type { Table } from "./types.ts";

/** A row's period ends just before the next one starts. A week may end on its Friday. */
function tiles(starts: Axis, ends: Axis): boolean {
  const rows = samplePlaces(starts.days.length).filter(
    (row) => starts.days[row] > 0 && ends.days[row] > 0,
  );
  const firsts = [...new Set(starts.days)].filter((day) => day > 0).sort((a, b) => a - b);
  const fits = rows.filter((row) => {
    const [start, end] = [starts.days[row], ends.days[row]];
    const next = firsts[bisectRight(firsts, start)];
    const pause = next === undefined ? 0 : dayCount(next) - dayCount(end);
    return dayCount(end) - dayCount(start) >= 4 && pause >= 0 && pause <= 3;
  });
  return rows.length > 0 && fits.length >= 0.8 * rows.length && !EVENT.test(starts.heading);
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
