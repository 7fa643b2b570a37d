/** Reads the chosen series, and says whatever could change the result. */

import { capitalised } from "#fleetmix/scenario";
import { dayCount, dayFromCount, dayText, gapsBetween } from "../calendar.ts";
import { PERIOD_END, PERIOD_START } from "../cells/vocabulary.ts";
import type { Candidate, Part } from "../layout/types.ts";
import { counted, quoted, unreadable } from "../messages.ts";
import { inSheet } from "../sheet.ts";
import { share } from "../statistics.ts";
import { formulaWarnings } from "../table/formulas.ts";
import {
  isUsed,
  type LeftOut,
  type Row,
  rowOf,
  tally,
  USER_REASONS,
  whereIs,
} from "../table/rows.ts";
import type { Frequency, Purpose, ReadOptions, Series } from "../types.ts";
import { decide } from "./decide.ts";
import {
  rivalDateWarnings,
  sharedDateWarnings,
  spikeWarnings,
  thirteenthWarnings,
} from "./doubts.ts";
import { type Entry, entriesOf, REASONS, valueReader } from "./entries.ts";
import { kindWarning, listsVehicles, otherKind, roughWarnings } from "./kind.ts";
import { labelWarnings } from "./labels.ts";
import { forecastWarnings } from "./statuses.ts";

/** These are no mistakes in the file, or have a warning of their own. */
const UNREMARKABLE = [
  REASONS.gap,
  REASONS.summary,
  REASONS.text,
  REASONS.otherSeries,
  REASONS.unit,
  ...Object.values(USER_REASONS),
];

/** In a file split at commas, 1,459 without quotes falls into two cells. */
function checkSplitNumbers({ table, block, rows, column, headed }: Part): void {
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
    `${capitalised(whereIs(rowOf(headed, row, column)))}: the line has more cells than there are headings, as if a number's comma had split it in two. Put such numbers in quotes, or save the file with semicolons or tabs.`,
  );
}

function frequencyOf(days: number[]): Frequency {
  const gaps = gapsBetween(days);
  const typical = gaps.toSorted((a, b) => a - b)[gaps.length >> 1];
  if (typical >= 28 && typical <= 35) return "monthly";
  if (typical === 7 && share(gaps, (gap) => (gap >= 6 && gap <= 8) || gap % 7 === 0) >= 0.7)
    return "weekly";
  return typical === 1 ? "daily" : "irregular";
}

function periodOf({ part: { table }, index }: Entry): [string, string] | undefined {
  const [first, last] = [table.starts, table.ends].map((axis) => (axis ?? table.axis).days[index]);
  // The day that thirteen periods leave over belongs to none of them.
  if (!table.starts && !table.ends)
    return [dayText(first), dayText(dayFromCount(dayCount(first) + 27))];
  return first > 0 && last > 0 ? [dayText(first), dayText(last)] : undefined;
}

function leftOutWarnings(leftOut: LeftOut[]): string[] {
  return leftOut
    .filter(({ reason }) => !UNREMARKABLE.includes(reason))
    .map(
      ({ reason, count, examples: [{ where, text }] }) =>
        `Left out ${counted(count, "row")} with ${reason} (${count > 1 ? "first " : ""}${where}${text && `: ${quoted(text)}`}).`,
    );
}

export function extract(
  candidate: Candidate,
  purpose: Purpose,
  options: ReadOptions,
): { series: Omit<Series, "choices" | "columns" | "rows">; rows: Row[] } {
  const { name, context, parts } = candidate;
  for (const part of parts) {
    if (part.table.axis.refusal) throw part.table.axis.refusal;
    checkSplitNumbers(part);
  }
  const reader = valueReader(candidate, purpose, options.decimalMark);
  const rows = parts.flatMap((part) => entriesOf(part, options, reader.valueAt));
  const decisions = decide(rows, candidate, purpose, options);
  const entries = rows.filter(isUsed).sort((a, b) => a.day - b.day);
  const leftOut = tally(rows);
  const mistakes = leftOutWarnings(leftOut);
  if (
    entries.length === 0 ||
    rows.filter(({ reason }) => reason === REASONS.noDate).length > entries.length
  ) {
    const remedy = leftOut.some(({ reason }) => Object.values(USER_REASONS).includes(reason))
      ? "Leave fewer rows out."
      : "Write dates as YYYY-MM-DD, and values as plain numbers above zero.";
    throw unreadable([`Too little of ${quoted(name)} can be read.`, ...mistakes, remedy].join(" "));
  }
  const [{ table, column, divisor }] = parts;
  const places = [column, divisor].flatMap((one) =>
    one === undefined ? [] : table.grid.describe(one),
  );
  const { grid, axis } = table;
  const values = entries.map(({ value }) => value);
  const looksLike = listsVehicles(grid.sheet)
    ? "vehicle-list"
    : otherKind(candidate, values, purpose);
  const warnings = [
    looksLike && kindWarning(looksLike),
    candidate.note,
    reader.warning,
    ...parts.flatMap((part) => [
      part.table.axis.warning,
      ...(part.table.grid.sheet.warnings ?? []),
    ]),
    ...[...new Set(parts.map(({ headed }) => headed))].flatMap(formulaWarnings),
    ...rivalDateWarnings(entries),
    ...mistakes,
    ...(purpose === "demand" ? thirteenthWarnings(rows, reader.valueAt) : []),
    ...decisions,
    ...forecastWarnings(entries),
    ...labelWarnings(entries, options),
    ...sharedDateWarnings(entries, purpose, candidate),
    ...(purpose === "fuel-price" && !looksLike
      ? [...roughWarnings(candidate, values), ...spikeWarnings(entries)]
      : []),
  ];
  const series: Omit<Series, "choices" | "columns" | "rows"> = {
    name,
    points: entries.map(({ day, value }) => ({ date: dayText(day), value })),
    periods:
      table.starts || table.ends || axis.yearParts?.unit === "four-weeks"
        ? entries.map(periodOf)
        : undefined,
    frequency: frequencyOf(entries.map(({ day }) => day)),
    undated: axis.undated ?? false,
    namesDays: /\d+\D+\w+\D+\d\d|^\d{5}$|^\d{8}$/.test(
      axis.columns
        .map((one) => grid.at(entries[0].index, one))
        .join(" ")
        .trim(),
    ),
    datesMark: PERIOD_END.test(axis.heading)
      ? "end"
      : PERIOD_START.test(axis.heading)
        ? "start"
        : undefined,
    source:
      inSheet(grid.sheet, places.join(" divided by ")) +
      (parts.length > 1 ? ` and ${parts.length - 1} more` : ""),
    context,
    dateOrder: axis.order,
    decimalMark: reader.mark,
    fiscalYear: axis.fiscalYear,
    looksLike,
    leftOut,
    warnings: [...new Set(warnings)].filter((warning) => warning !== undefined),
  };
  return { series, rows };
}
