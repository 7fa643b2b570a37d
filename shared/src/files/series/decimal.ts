/** Whether 1,234 is a little over one or a little over a thousand. */

import { readNumber } from "../cells/number.ts";
import { fold, terms } from "../cells/vocabulary.ts";
import type { Candidate } from "../layout/types.ts";
import { ambiguous, quoted } from "../messages.ts";
import { type Cell, placeOf, samplePlaces } from "../sheet.ts";
import { median } from "../statistics.ts";
import type { DecimalMark, Purpose } from "../types.ts";

export interface NumberReader {
  read(cell: Cell): number;
  /** Set where some cell depends on it. */
  mark?: DecimalMark;
  warning?: string;
}

const OTHER = { ".": ",", ",": "." } as const;
const MARK_NAMES = { ".": "point", ",": "comma" };
const BULK = /1 ?000 ?l|m3|tonne|hectolit|\/ ?(t|kl|hl)\b/;
const SMALL_MONEY = terms("won krw 원 rp rupiah idr dong vnd cop clp acpm guarani* naira ugx tzs");
const LARGE_MONEY = terms("€ £ eur euro* gbp chf usd dollar* r$ brl mxn");
/** A peso may be worth a twentieth of a dollar, or a four-thousandth. */
const PESO = terms("peso*");
const SPANISH = terms("precio* fecha");

interface Evidence {
  /** Cells that are numbers under that mark alone. */
  votes: Record<DecimalMark, number>;
  /** Sizes of the values that are beyond doubt. */
  sure: number[];
  doubtful: Cell[];
}

function weigh(cells: Cell[]): Evidence {
  const evidence: Evidence = { votes: { ".": 0, ",": 0 }, sure: [], doubtful: [] };
  for (const cell of cells) {
    const point = readNumber(cell, ".");
    // Only three digits after a mark leave room for doubt.
    const comma =
      Number.isNaN(point) || /[.,]\d{3}(?!\d)/.test(String(cell))
        ? readNumber(cell, ",")
        : /\.\d/.test(String(cell)) && typeof cell === "string"
          ? Number.NaN
          : point;
    if (Number.isNaN(point) !== Number.isNaN(comma))
      evidence.votes[Number.isNaN(comma) ? "." : ","]++;
    if (point !== comma && !Number.isNaN(point + comma)) evidence.doubtful.push(cell);
    else if (point || comma) evidence.sure.push(Math.abs(point || comma));
  }
  return evidence;
}

function byVotes({ votes }: Evidence): DecimalMark | undefined {
  if (votes["."] === votes[","]) return undefined;
  return votes["."] > votes[","] ? "." : ",";
}

function distance(value: number, typical: number): number {
  return Math.abs(Math.log10(Math.abs(value) / typical));
}

/** 987 beside 1,023 means thousands, and 2 beside 1,998 decimals. */
function bySize(
  { sure, doubtful }: Evidence,
  written: DecimalMark,
  purpose: Purpose,
): DecimalMark | undefined {
  if (sure.length === 0) return undefined;
  // Values with three decimals are whole only once in a while.
  if (purpose === "demand" && sure.length > 0.2 * doubtful.length) return OTHER[written];
  const asDecimal = median(doubtful.map((cell) => Math.abs(readNumber(cell, written))));
  return distance(asDecimal, median(sure)) < 1.5 ? written : OTHER[written];
}

function byNeighbours({ parts: [{ table, rows }] }: Candidate): DecimalMark | undefined {
  const sample = samplePlaces(rows.length).map((place) => rows[place]);
  return byVotes(
    weigh(
      table.columns
        .slice(0, 60)
        .flatMap((column) => sample.map((row) => table.grid.at(row, column))),
    ),
  );
}

function byUnit(
  { name, context }: Candidate,
  first: Cell,
  written: DecimalMark,
): DecimalMark | undefined {
  const text = fold(`${first} ${name} ${context}`);
  if (BULK.test(text) || SMALL_MONEY.test(text)) return OTHER[written];
  return LARGE_MONEY.test(text) ? written : undefined;
}

/** What files with that separator, or with such dates, nearly always mean. */
function byCustom(
  { parts: [{ table, rows }] }: Candidate,
  written: DecimalMark,
  purpose: Purpose,
): DecimalMark | undefined {
  const { separator } = table.grid.sheet;
  const dotted = /^\d\d?\.\d\d?\.\d/.test(String(table.grid.at(rows[0], table.axis.columns[0])));
  if (purpose === "fuel-price" && written === ".") return ".";
  if (separator === ";" || (dotted && separator !== ",")) return ",";
  return purpose === "demand" && (separator === "," || written === ",") ? "." : undefined;
}

/** Reads a column of counts or distances. Unless its cells show otherwise, 12,345 and 12.345 are thousands. */
export function columnNumbers(cells: Cell[]): (cell: Cell) => number {
  const evidence = weigh(cells);
  const commas = /\d,\d{3}/.test(String(evidence.doubtful[0]));
  const mark = byVotes(evidence) ?? (commas ? "." : ",");
  return (cell) => {
    const value = readNumber(cell, mark);
    return Number.isNaN(value) ? readNumber(cell, OTHER[mark]) : value;
  };
}

function decideMark(
  candidate: Candidate,
  evidence: Evidence,
  purpose: Purpose,
): Pick<NumberReader, "mark" | "warning"> {
  const [first] = evidence.doubtful;
  const written = /\d,\d{3}/.test(String(first)) ? "," : ".";
  const shown =
    byVotes(evidence) ??
    bySize(evidence, written, purpose) ??
    byNeighbours(candidate) ??
    (purpose === "fuel-price" ? byUnit(candidate, first, written) : undefined);
  if (shown) return { mark: shown };
  const part =
    candidate.parts.find(({ table, rows, column }) =>
      rows.some((row) => table.grid.at(row, column) === first),
    ) ?? candidate.parts[0];
  const { grid } = part.table;
  const cited = `${quoted(first)} (${placeOf(grid, part.rows.find((row) => grid.at(row, part.column) === first) ?? 0, part.column)})`;
  const text = fold(`${first} ${candidate.name} ${candidate.context}`);
  // Where pesos are small, a litre has never cost 3,000 of them.
  const isLarge = readNumber(first, written) >= 3;
  const byPeso = /lit[er]|\/ ?l\b/.test(text) && isLarge ? written : OTHER[written];
  const mark = PESO.test(text) ? byPeso : byCustom(candidate, written, purpose);
  if (!mark) {
    const message = `${cited} could be ${readNumber(first, ".")} (decimal point) or ${readNumber(first, ",")} (decimal comma), and no other value settles it. Say which is the decimal mark.`;
    throw ambiguous("decimalMark", message, [".", ","]);
  }
  const standard = mark === written && grid.sheet.separator === (mark === "." ? "," : ";");
  if (standard && !PESO.test(text) && !(SPANISH.test(text) && isLarge)) return { mark };
  return {
    mark,
    warning: `${cited} was read as ${readNumber(first, mark)}. If it means ${readNumber(first, OTHER[mark])}, set the decimal mark to a ${MARK_NAMES[OTHER[mark]]}.`,
  };
}

export function numberReader(
  candidate: Candidate,
  purpose: Purpose,
  given?: DecimalMark,
): NumberReader {
  const evidence = weigh(
    candidate.parts.flatMap(({ table, rows, column }) =>
      rows.map((row) => table.grid.at(row, column)),
    ),
  );
  const settled = evidence.doubtful.length === 0;
  const decided = settled ? {} : given ? { mark: given } : decideMark(candidate, evidence, purpose);
  const mark = decided.mark ?? byVotes(evidence) ?? ".";
  const typical =
    purpose === "fuel-price" && !settled && !given ? median(evidence.sure) : Number.NaN;
  const read = (cell: Cell): number => {
    const value = readNumber(cell, mark);
    // Typed by hand, a column may use both marks: a price is not a thousand times its neighbours.
    if (!Number.isNaN(value) && !(distance(value, typical) > 2.5)) return value;
    const other = readNumber(cell, OTHER[mark]);
    return Number.isNaN(value) || distance(other, typical) < 0.5 ? other : value;
  };
  return { ...decided, read };
}
