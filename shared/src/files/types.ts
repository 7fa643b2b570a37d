import type { LeftOut } from "./table/rows.ts";

/** What a series is read for. It decides which column is the plain one, and sums against means. */
export type Purpose = "fuel-price" | "demand";

export type DateOrder = "dmy" | "mdy" | "ymd";
export type DecimalMark = "." | ",";

/**
 * Answers to what a file cannot settle. An `ambiguous` error has the option's name as its
 * `errors[0].path`, and the values that it takes as its `choices`.
 */
export interface ReadOptions {
  /** One of `choices`, or enough of its words to tell it from the others. */
  series?: string;
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
  /** A WHATWG label such as "windows-1250". Left out: detected. */
  encoding?: string;
}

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
  /** True where the heading says that a date closes its week. */
  weekEnding: boolean;
  /** Where the values stand: 'sheet "Data 1", column N'. */
  source: string;
  /** The titles and headings around the values, where their unit is usually named. */
  context: string;
  /** Set where the file's dates or numbers could be written another way round. */
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
  leftOut: LeftOut[];
  warnings: string[];
}
