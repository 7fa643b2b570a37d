import type { TableOptions } from "./table/options.ts";
import type { LeftOut } from "./table/rows.ts";

/** What a series is read for. It decides which column is the plain one, and sums against means. */
export type Purpose = "fuel-price" | "demand";

export type DateOrder = "dmy" | "mdy" | "ymd";
export type DecimalMark = "." | ",";

/**
 * Answers to what a file cannot settle. An `ambiguous` error has the option's name as its
 * `errors[0].path`, and the values that it takes as its `choices`.
 */
export interface ReadOptions extends TableOptions {
  /** One of `choices`, or enough of its words to tell it from the others. */
  series?: string;
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
  /** The calendar month in which a fiscal year starts: 10 or "October". */
  fiscalYearStart?: number | string;
  /** Whether FY2021 is the fiscal year that starts in 2021, or the one that ends in it. */
  fiscalYearNamedBy?: FiscalYear["namedBy"];
}

export interface FiscalYear {
  start: number;
  /** Absent where the file leaves no doubt. */
  namedBy?: "start" | "end";
}

export type FileKind = Purpose | "vehicle-list";

export interface Observation {
  /** YYYY-MM-DD. A month is dated its first day, a numbered week its Monday. */
  date: string;
  value: number;
}

export type Frequency = "daily" | "weekly" | "monthly" | "irregular";

/** One series as it was read from a file. */
export interface Series {
  name: string;
  /** Every series in the file, this one included. */
  choices: string[];
  /** Oldest first. A date may come several times. */
  points: Observation[];
  frequency: Frequency;
  /** True for values with no year. Their dates then mean only the time of year. */
  undated: boolean;
  /** The first and last day of each point, where the file gives both. */
  periods?: ([string, string] | undefined)[];
  /** True where the file writes days, and not only months. */
  namesDays?: boolean;
  /** Set where the heading says that a date starts or ends its week or period. */
  datesMark?: "start" | "end";
  /** Where the values stand: 'sheet "Data 1", column N'. */
  source: string;
  /** The titles and headings around the values, where their unit is usually named. */
  context: string;
  /** Set where the file's dates or numbers could be written another way round. */
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
  fiscalYear?: FiscalYear;
  /** Set where the file seems to be of another kind than was asked for. */
  looksLike?: FileKind;
  /** The role that each column had. */
  columns: { name: string; role: string }[];
  /** Each is in `points` or in `leftOut`. */
  rows: number;
  leftOut: LeftOut[];
  warnings: string[];
}
