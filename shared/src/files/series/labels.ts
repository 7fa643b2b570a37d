/** Labels that differ among the rows that were read as one series. */

import { rollup } from "d3-array";
import { CANCELLED, FORECAST, fold, NOTE } from "../cells/vocabulary.ts";
import { labelOf } from "../layout/groups.ts";
import { headsStatus } from "../layout/headings.ts";
import { cellText, firstFew, quoted } from "../messages.ts";
import { remembered } from "../remembered.ts";
import type { Cell } from "../sheet.ts";
import { type Column, findColumn } from "../table/roles.ts";
import type { Headed } from "../table/rows.ts";
import type { ReadOptions } from "../types.ts";
import { type Entry, titlesOver } from "./entries.ts";
import { HISTORY_FLAG, YES } from "./statuses.ts";

const MOST_LABELS = 40;

type Counts = [text: string, rows: number][];

/** Most frequent first. */
function countsOf(cells: Cell[]): Counts {
  const { texts, ids } = labelOf(0, cells);
  // A flag on the first row is not carried down over the rows that lack it.
  const isFlag = texts.length === 1 && cells.filter((cell) => cell !== "").length > 1;
  const own = isFlag
    ? cells.map((cell) => (cell === "" ? "" : texts[0]))
    : Array.from(ids, (id) => texts[id]);
  return [
    ...rollup(
      own,
      ({ length }) => length,
      (text) => text,
    ),
  ].sort((a, b) => b[1] - a[1]);
}

function parts(counts: Counts, heading: string, rows: number): boolean {
  const texts = counts.map(([text]) => text);
  // An agency leaves most rows without a flag, or spells it out.
  const areCapitals = texts.every((text) => /^[A-Z]$/.test(text));
  if (!areCapitals && texts.every((text) => HISTORY_FLAG.test(fold(text)))) return false;
  if (headsStatus(heading) || texts.every((text) => text === "" || YES.test(fold(text))))
    return true;
  // A note on one row or another is no label.
  return (
    counts.length <= Math.min(MOST_LABELS, rows / 2) &&
    counts.some(([text, count]) => count > 1 && text !== "") &&
    !(NOTE.test(fold(heading)) && counts[1][1] < 2)
  );
}

function listed(counts: Counts): string {
  return firstFew(
    counts.map(([text, count]) => `${text ? quoted(text) : "nothing"} (${count})`),
    5,
  );
}

/** The texts that hold one of the words, unless all do. */
function mentions(cells: Cell[], lists: RegExp[]): Counts {
  // Most ids have no word in them, and there may be as many as rows.
  const holds = remembered((cell: Cell) => lists.some((words) => words.test(fold(String(cell)))));
  const found = cells.filter((cell) => /\p{L}{3}|\P{ASCII}/u.test(String(cell)) && holds(cell));
  return found.length === cells.length ? [] : [...rollup(found, ({ length }) => length, cellText)];
}

/** '"Status" has "Delivered" (36) and "Returned" (12)' */
function mixedLabel(entries: Entry[], { key, role }: Column): string[] {
  const indexIn = remembered((table: Headed) => findColumn(table.columns, key)?.index ?? -1);
  const cells = entries.map(({ of, index }) =>
    indexIn(of) < 0 ? "" : of.grid.at(index, indexIn(of)),
  );
  const counts = role === "label" ? countsOf(cells) : [];
  // A customer may be called Budget Foods.
  const shown =
    counts.length > 1 && parts(counts, key, cells.length)
      ? counts
      : mentions(cells, role === "label" ? [CANCELLED, FORECAST] : [CANCELLED]);
  return shown.length > 0 ? [`${quoted(key)} has ${listed(shown)}`] : [];
}

export function labelWarnings(entries: Entry[], options: ReadOptions): string[] {
  const [{ of, part }] = entries;
  const filtered = Object.keys({ ...options.only, ...options.except }).map((name) =>
    findColumn(of.columns, name),
  );
  const titled = titlesOver.map((titleOf) => mentions(entries.map(titleOf), [CANCELLED, FORECAST]));
  const mixed = [
    ...of.columns
      .filter(({ role, index }) => ["label", "id"].includes(role) && !part.splitBy.includes(index))
      .filter((column) => !filtered.includes(column))
      .flatMap((column) => mixedLabel(entries, column)),
    ...titled.flatMap((counts) => (counts.length > 0 ? `some stand under ${listed(counts)}` : [])),
  ];
  if (mixed.length === 0) return [];
  return [
    `Rows with different labels were read as one series: ${mixed.join("; ")}. Leave out any that do not belong.`,
  ];
}
