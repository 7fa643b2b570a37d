/** A series' rows, each with its date and its value or the reason why it has none. */

import { bisectLeft, range } from "d3-array";
import { isGap, isNumber } from "../cells/number.ts";
import { isTotal } from "../cells/vocabulary.ts";
import { LONGER_PERIOD } from "../layout/axis.ts";
import type { Candidate, Part } from "../layout/types.ts";
import { cellOf, labelFilter, type Row, rowOf } from "../table/rows.ts";
import type { DecimalMark, Purpose, ReadOptions } from "../types.ts";
import { type NumberReader, numberReader } from "./decimal.ts";

export interface Entry extends Row {
  part: Part;
  day: number;
  value: number;
}

/** What labels a row from above: the nearest title, and its sheet's name. */
export const titlesOver: ((entry: Entry) => string)[] = [
  ({ part: { block }, index }) => block.sections[bisectLeft(block.rows, index)],
  ({ of }) => of.grid.sheet.name,
];

/** Each completes "Left out 3 rows with …". */
export const REASONS = {
  otherSeries: "the label of another series",
  text: "neither a date nor a value",
  gap: "no value",
  summary: "a total, or a figure for a year or a quarter",
  subtotal: "the sum of the other rows of its day or month",
  noDate: "no date that can be read",
  farDate: "a date far from all the others",
  noNumber: "a value that is not a number",
  zero: "a price of zero",
  marker: "a row of nines in place of a price",
  repeat: "the same date and value as another row",
  cancelled: "a mark as cancelled",
  forecast: "a mark as a forecast",
  unit: "another unit or currency",
};

const MAX_VALUE = 1e15;
/** What a spreadsheet's arithmetic leaves of zero. */
const DUST = 1e-9;

export type ValueAt = (part: Part, row: number) => number;

export function valueReader(
  candidate: Candidate,
  purpose: Purpose,
  given?: DecimalMark,
): Omit<NumberReader, "read"> & { valueAt: ValueAt } {
  if (candidate.derived === "count") return { valueAt: () => 1 };
  const isRatio = candidate.derived === "ratio";
  // Bills and volumes run into thousands, as demand does.
  const { read, ...decided } = numberReader(candidate, isRatio ? "demand" : purpose, given);
  const own: ValueAt = ({ table, column }, row) => read(table.grid.at(row, column));
  if (!isRatio) return { ...decided, valueAt: own };
  const parts = candidate.parts.map((part) => ({ ...part, column: part.divisor ?? part.column }));
  const volumes = numberReader({ ...candidate, parts }, "demand", given ?? decided.mark);
  const valueAt: ValueAt = (part, row) =>
    // Accounts write money paid with a minus.
    Math.abs(
      Number(
        (own(part, row) / volumes.read(part.table.grid.at(row, part.divisor ?? 0))).toPrecision(6),
      ),
    );
  return {
    warning: decided.warning ?? volumes.warning,
    mark: decided.mark ?? volumes.mark,
    valueAt,
  };
}

/** Why a row cannot be used at all, and the column that shows it. */
function lackOf(entry: Entry): [reason: string, cited?: number] | undefined {
  const { part, index, day, value, column } = entry;
  const { grid, axis, columns } = part.table;
  if (day > 0) {
    if (Math.abs(value) <= MAX_VALUE) return undefined;
    const cited = isNumber(cellOf(entry)) ? part.divisor : undefined;
    const cell = grid.at(index, cited ?? column);
    return [isGap(cell) ? REASONS.gap : REASONS.noNumber, cited];
  }
  const cited = axis.columns.findLast((one) => grid.at(index, one) !== "") ?? axis.columns[0];
  const isSummary =
    day === LONGER_PERIOD ||
    [...axis.columns, ...columns.slice(0, 4)].some((one) => isTotal(grid.at(index, one)));
  if (isSummary) return [REASONS.summary, cited];
  // Where rows are counted, the value's column is the date's.
  const hasValue =
    isNumber(cellOf(entry)) ||
    (axis.columns.includes(column) && columns.some((one) => grid.at(index, one) !== ""));
  return [hasValue ? REASONS.noDate : REASONS.text, cited];
}

/** Every row of the part's table, from its first value to its last. */
export function entriesOf(part: Part, options: ReadOptions, valueAt: ValueAt): Entry[] {
  const { table, block, headed, column } = part;
  const ends = [block.rows[0], block.rows[block.rows.length - 1]];
  const rows = [
    ...block.undatedRows.filter((row) => row < ends[0]),
    ...range(ends[0], ends[1] + 1),
    ...block.undatedRows.filter((row) => row > ends[1]),
  ];
  const own = new Set(part.rows);
  const ruledOut = labelFilter(headed, options);
  return rows.map((row) => {
    const day = table.axis.days[row];
    const isOther = day > 0 && !own.has(row) && ruledOut(row) === undefined;
    const value = day > 0 && !isOther ? valueAt(part, row) : Number.NaN;
    const entry: Entry = Object.assign(rowOf(headed, row, column), {
      part,
      day,
      value: Math.abs(value) < DUST ? 0 : value,
    });
    const [reason, cited] = isOther ? [REASONS.otherSeries] : (lackOf(entry) ?? []);
    return reason ? Object.assign(entry, { reason, cited, unusable: true }) : entry;
  });
}
