import type { Grid } from "../sheet.ts";
import type { Headed } from "../table/rows.ts";
import type { Axis } from "./axis.ts";

/** Dates, and the columns that stand under them. */
export interface Table {
  grid: Grid;
  axis: Axis;
  columns: number[];
  /** The last day of each row's period. */
  ends?: Axis;
  /** Or its first day, where `axis` holds the last. */
  starts?: Axis;
  /** Other columns that could date the same rows. */
  rivals: Axis[];
}

export interface Block {
  /** The rows above the first date, top first. */
  headingRows: number[];
  /** The rows with a date. */
  rows: number[];
  /** For each of them, the nearest title above: "Diesel", over a run of dates. */
  sections: string[];
  /** Rows that hold a value but no usable date. */
  undatedRows: number[];
}

/** The cells of one column that belong to a series. */
export interface Part {
  table: Table;
  block: Block;
  /** The block's columns, with their roles. */
  headed: Headed;
  /** The labels that tell the block's series apart. */
  splitBy: number[];
  column: number;
  rows: number[];
  /** The column that its values are divided by. */
  divisor?: number;
}

export interface Candidate {
  name: string;
  /** The part of the name that stands over its column. */
  heading: string;
  /** Worked out from the file: one for each row, several series added, or a cost over a volume. */
  derived?: "count" | "sum" | "ratio";
  /** Titles, other rows of headings, and the labels of its first row. */
  context: string;
  /** Several where the series runs on over sheets or tables. */
  parts: Part[];
  /** Offered, but taken unasked only where there is nothing else. */
  aside: boolean;
  /** How it was worked out, where the headings do not show that. */
  note?: string;
}
