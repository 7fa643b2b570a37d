/** What was used as it stood, but could change the result. `entries` are the used rows, by date. */

import { rollup } from "d3-array";
import { listOf } from "#fleetmix/scenario";
import { dayText, monthOfDay } from "../calendar.ts";
import { fold, NOTE } from "../cells/vocabulary.ts";
import type { Axis } from "../layout/axis.ts";
import { labelOf } from "../layout/groups.ts";
import type { Candidate } from "../layout/types.ts";
import { counted, firstFew, quoted } from "../messages.ts";
import { remembered } from "../remembered.ts";
import { type Column, findColumn } from "../table/roles.ts";
import { cite, type Headed, whereIs } from "../table/rows.ts";
import type { Purpose, ReadOptions } from "../types.ts";
import type { Entry } from "./entries.ts";
import { HISTORY_FLAG } from "./statuses.ts";

const MOST_LABELS = 40;

/** One label that differs among the rows: "Status" has "Delivered" (36) and "Returned" (12). */
function mixedLabel(entries: Entry[], { key }: Column): string[] {
  const indexIn = remembered((table: Headed) => findColumn(table.columns, key)?.index ?? -1);
  const cells = entries.map(({ of, index }) =>
    indexIn(of) < 0 ? "" : of.grid.at(index, indexIn(of)),
  );
  const { texts, ids } = labelOf(0, cells);
  if (
    texts.length > Math.min(MOST_LABELS, entries.length / 2) ||
    texts.every((text) => HISTORY_FLAG.test(fold(text)))
  )
    return [];
  const counts = [
    ...rollup(
      ids,
      ({ length }) => length,
      (id) => id,
    ),
  ].sort((a, b) => b[1] - a[1]);
  // A note on one row or another is no label.
  const recurring = counts.filter(([id, count]) => count > 1 && texts[id] !== "").length;
  if (counts.length < 2 || recurring === 0 || (NOTE.test(fold(key)) && counts[1][1] < 2)) return [];
  const values = counts.map(
    ([id, count]) => `${texts[id] ? quoted(texts[id]) : "nothing"} (${count})`,
  );
  return [`${quoted(key)} has ${firstFew(values, 5)}`];
}

export function labelWarnings(entries: Entry[], options: ReadOptions): string[] {
  const [{ of, part }] = entries;
  const filtered = Object.keys({ ...options.only, ...options.except }).map((name) =>
    findColumn(of.columns, name),
  );
  const mixed = of.columns
    .filter(
      (column) =>
        column.role === "label" &&
        !filtered.includes(column) &&
        !part.splitBy.includes(column.index),
    )
    .flatMap((column) => mixedLabel(entries, column));
  if (mixed.length === 0) return [];
  return [
    `Rows with different labels were read as one series: ${mixed.join("; ")}. Leave out any that do not belong.`,
  ];
}

export function rivalDateWarnings(entries: Entry[]): string[] {
  const [{ of, part }] = entries;
  const { axis, rivals } = part.table;
  const named = ({ columns }: Axis): Column[] =>
    of.columns.filter(({ index }) => columns.includes(index));
  if (named(axis).some(({ given }) => given)) return [];
  const nameOf = (one: Axis): string => listOf(named(one).map(({ key }) => quoted(key)));
  return rivals.flatMap((rival) => {
    const moved = entries.filter((entry) => {
      const day = entry.part.table === part.table ? rival.days[entry.index] : 0;
      return day > 0 && monthOfDay(day) !== monthOfDay(entry.day);
    });
    if (moved.length === 0) return [];
    return [
      `The rows were dated by ${nameOf(axis)}. By ${nameOf(rival)}, ${counted(moved.length, "row")} would fall in another month. Give that column the role of date if it is the one that counts.`,
    ];
  });
}

export function sharedDateWarnings(
  entries: Entry[],
  purpose: Purpose,
  { derived }: Candidate,
): string[] {
  if (derived === "count") return ["Each row was counted as one delivery."];
  const shared = entries.find(({ day }, i) => day === entries[i - 1]?.day);
  // Rows with ids of their own are plainly a log.
  if (!shared || derived === "sum" || shared.of.columns.some(({ role }) => role === "id"))
    return [];
  const done = purpose === "demand" ? "added up" : "averaged";
  return [
    `Some dates have several values, first ${dayText(shared.day)} (${whereIs(shared)}). They were ${done}.`,
  ];
}

/** No real price is this many times both the one before and the one after. */
const SPIKE = 3;

/** A slipped decimal point would hide in a month's mean. */
export function spikeWarnings(entries: Entry[]): string[] {
  const spikes = entries.filter(({ value }, i) => {
    const ratios = [entries[i - 1], entries[i + 1]].map((one) => value / one?.value);
    return ratios.every((ratio) => ratio > SPIKE) || ratios.every((ratio) => ratio < 1 / SPIKE);
  });
  if (spikes.length === 0) return [];
  for (const entry of spikes) entry.doubted = true;
  const more =
    spikes.length > 1
      ? `, as ${spikes.length > 2 ? "are" : "is"} ${counted(spikes.length - 1, "other")}`
      : "";
  return [
    `${cite(spikes[0])} is far from the prices on both sides of it${more}. It was kept: correct it or empty the cell if it is mistyped.`,
  ];
}
