/** Reads the chosen series' values, and accounts for every row that is left out. */

import { capitalised } from "#fleetmix/scenario";
import { dayText, gapsBetween } from "../calendar.ts";
import { isGap, isNumber } from "../cells/number.ts";
import { fold, isTotal, WEEK_ENDING } from "../cells/vocabulary.ts";
import { LONGER_PERIOD } from "../layout/axis.ts";
import type { Candidate, Part } from "../layout/types.ts";
import { cellText, counted, quoted, unreadable } from "../messages.ts";
import { inSheet, placeOf } from "../sheet.ts";
import { median } from "../statistics.ts";
import type { LeftOut } from "../table/rows.ts";
import type { DecimalMark, Frequency, Purpose, ReadOptions, Series } from "../types.ts";
import { type NumberReader, numberReader } from "./decimal.ts";
import { type Entry, type LeaveOut, REASONS, sifted, spikeWarning } from "./sift.ts";

/** These are not mistakes in the file. */
const EXPECTED = [REASONS.gap, REASONS.summary];
const MAX_EXAMPLES = 5;
const MAX_VALUE = 1e15;
/** What a spreadsheet's arithmetic leaves of zero. */
const DUST = 1e-9;

function citePart({ table: { grid }, column }: Part, row: number): string {
  return `${capitalised(placeOf(grid, row, column))}: ${quoted(grid.at(row, column))}`;
}

/** In a file split at commas, 1,459 without quotes falls into two cells. */
function checkSplitNumbers(part: Part): void {
  const { table, block, rows, column } = part;
  const { sheet, upright } = table.grid;
  if (!upright || sheet.separator !== "," || block.headingRows.length === 0) return;
  const width = Math.max(...block.headingRows.map((row) => sheet.rows[row].length));
  const dateColumn = Math.max(...table.axis.columns);
  if (width <= dateColumn + 1) return;
  const isSplit = (cells: unknown[]): boolean =>
    cells.length > width &&
    cells.some(
      (cell, at) =>
        at > dateColumn &&
        at <= column &&
        /^\D{0,3}\d{1,3}$/.test(String(cell)) &&
        /^\d{1,3}(\.\d+)?$/.test(String(cells[at + 1])),
    );
  const row = rows.find((one) => isSplit(sheet.rows[one]));
  if (row === undefined) return;
  throw unreadable(
    `${capitalised(placeOf(table.grid, row, column))}: the line has more cells than there are headings, as if a number's comma had split it in two. Put such numbers in quotes, or save the file with semicolons or tabs.`,
  );
}

type ValueAt = (part: Part, row: number) => number;

function valueReader(
  candidate: Candidate,
  purpose: Purpose,
  given?: DecimalMark,
): Omit<NumberReader, "read"> & { valueAt: ValueAt } {
  if (candidate.made === "count") return { valueAt: () => 1 };
  const { read, ...decided } = numberReader(candidate, purpose, given);
  const own: ValueAt = ({ table, column }, row) => read(table.grid.at(row, column));
  if (candidate.made !== "ratio") return { ...decided, valueAt: own };
  const parts = candidate.parts.map((part) => ({ ...part, column: part.divisor ?? part.column }));
  const volumes = numberReader({ ...candidate, parts }, "demand", given ?? decided.mark);
  const valueAt: ValueAt = (part, row) =>
    Number(
      (own(part, row) / volumes.read(part.table.grid.at(row, part.divisor ?? 0))).toPrecision(6),
    );
  return { ...decided, valueAt };
}

function readEntries(part: Part, purpose: Purpose, valueAt: ValueAt, leaveOut: LeaveOut): Entry[] {
  const { table, block, rows, column } = part;
  const { grid, axis } = table;
  const entries: Entry[] = [];
  for (const row of rows) {
    const cell = grid.at(row, column);
    const read = valueAt(part, row);
    const value = Math.abs(read) < DUST ? 0 : read;
    if (!(Math.abs(value) <= MAX_VALUE))
      leaveOut(isGap(cell) ? REASONS.gap : REASONS.noNumber, part, row);
    else if (purpose === "demand" || value > 0)
      entries.push({ day: axis.days[row], value, part, row });
    else if (value === 0) leaveOut(REASONS.zero, part, row);
    else if (/^-9{2,}(\.9+)?$/.test(String(value))) leaveOut(REASONS.marker, part, row);
    else
      throw unreadable(
        `${citePart(part, row)} is negative, and a price cannot be. Correct it or empty the cell, or choose another series.`,
      );
  }
  for (const row of block.undatedRows) {
    if (!isNumber(grid.at(row, column))) continue;
    const isSummary =
      axis.days[row] === LONGER_PERIOD ||
      [...axis.columns, ...table.columns.slice(0, 4)].some((one) => isTotal(grid.at(row, one)));
    const cited = axis.columns.findLast((one) => grid.at(row, one) !== "") ?? axis.columns[0];
    leaveOut(isSummary ? REASONS.summary : REASONS.noDate, part, row, cited);
  }
  return entries;
}

function frequencyOf(days: number[]): Frequency {
  const gaps = gapsBetween(days);
  const most = (test: (gap: number) => boolean): boolean =>
    gaps.filter(test).length >= 0.7 * gaps.length;
  const typical = median(gaps);
  if (typical >= 28 && typical <= 35) return "monthly";
  if (typical === 7 && most((gap) => (gap >= 6 && gap <= 8) || gap % 7 === 0)) return "weekly";
  return typical === 1 ? "daily" : "irregular";
}

function pooledWarning(entries: Entry[], purpose: Purpose, { pools, made }: Candidate): string[] {
  if (made === "count") return ["Each row was counted as one delivery."];
  const among = pools
    ? `pools ${pools.slice(0, 3).map(quoted).join(", ")}${pools.length > 3 ? " and more" : ""}, which can each be chosen as a series.`
    : "";
  const shared = entries.find(({ day }, i) => day === entries[i - 1]?.day);
  if (!shared || made === "sum") return among ? [`This series ${among}`] : [];
  const { part, row, day } = shared;
  const done = purpose === "demand" ? "added up" : "averaged";
  return [
    `Some dates have several values, first ${dayText(day)} (${placeOf(part.table.grid, row, part.column)}). They were ${done}.${among && ` That ${among}`}`,
  ];
}

export function extract(
  candidate: Candidate,
  purpose: Purpose,
  options: ReadOptions,
): Omit<Series, "choices"> {
  const { name, context, parts } = candidate;
  for (const part of parts) {
    if (part.table.axis.refusal) throw part.table.axis.refusal;
    checkSplitNumbers(part);
  }
  const reasons = new Map<string, LeftOut>();
  const leaveOut: LeaveOut = (reason, { table: { grid }, column: own }, row, column = own) => {
    const tally = reasons.get(reason) ?? { reason, count: 0, examples: [] };
    reasons.set(reason, tally);
    if (tally.count++ >= MAX_EXAMPLES) return;
    tally.examples.push({
      where: placeOf(grid, row, column),
      text: cellText(grid.at(row, column)).slice(0, 60),
    });
  };
  const reader = valueReader(candidate, purpose, options.decimalMark);
  const read = parts.flatMap((part) => readEntries(part, purpose, reader.valueAt, leaveOut));
  const entries = sifted(
    read.sort((a, b) => a.day - b.day),
    candidate,
    purpose,
    leaveOut,
  );
  const leftOut = [...reasons.values()];
  const mistakes = leftOut
    .filter(({ reason }) => !EXPECTED.includes(reason))
    .map(
      ({ reason, count, examples: [{ where, text }] }) =>
        `Left out ${counted(count, "row")} with ${reason} (${count > 1 ? "first " : ""}${where}${text && `: ${quoted(text)}`}).`,
    );
  const undatedRows = reasons.get(REASONS.noDate)?.count ?? 0;
  if (entries.length === 0 || undatedRows > entries.length) {
    throw unreadable(
      `Too little of ${quoted(name)} can be read. ${mistakes.join(" ")} Write dates as YYYY-MM-DD, and values as plain numbers above zero.`,
    );
  }
  const [{ table, column }] = parts;
  const notes = [reader.warning, ...new Set(parts.map((part) => part.table.axis.warning))];
  return {
    name,
    points: entries.map(({ day, value }) => ({ date: dayText(day), value })),
    frequency: frequencyOf(entries.map(({ day }) => day)),
    undated: table.axis.undated ?? false,
    weekEnding: WEEK_ENDING.test(fold(table.axis.heading)),
    source:
      inSheet(table.grid.sheet, table.grid.describe(column)) +
      (parts.length > 1 ? ` and ${parts.length - 1} more` : ""),
    context,
    dateOrder: table.axis.order,
    decimalMark: reader.mark,
    leftOut,
    warnings: [
      ...notes.filter((note) => note !== undefined),
      ...mistakes,
      ...pooledWarning(entries, purpose, candidate),
      ...(purpose === "fuel-price" ? spikeWarning(entries) : []),
    ],
  };
}
