/** Splits a table where a new row of headings starts another one below it. */

import { isNumber, isText } from "../cells/number.ts";
import { isTotal } from "../cells/vocabulary.ts";
import { cellText } from "../messages.ts";
import type { Cell } from "../sheet.ts";
import { plainNumber, yearOf } from "./profile.ts";
import type { Block, Table } from "./types.ts";

const MAX_HEADING_ROWS = 16;

export function findBlocks({ grid, axis, columns }: Table, values: number[]): Block[] {
  const all = [...axis.columns, ...columns];
  const texts = (row: number, among: number[]): string[] =>
    among.map((column) => grid.at(row, column)).filter(isText);
  const hasValue = (row: number): boolean =>
    values.some((column) => isNumber(grid.at(row, column)));
  const corner = (row: number): Cell => grid.at(row, Math.min(...axis.columns));

  /** A first row whose date is mistyped would pass for a second line of headings. */
  const isFirstRow = (above: number[], next: number): boolean =>
    above.slice(0, -1).some((row) => texts(row, values).length > 0) &&
    values.every((column) => {
      const [own, below] = [next - 1, next].map((row) => grid.at(row, column));
      return !yearOf(own) && Math.abs(Math.log(plainNumber(own) / plainNumber(below))) < 1;
    });

  const blocks: Block[] = [];
  /** What stood over the dates in the first headings. Later headings repeat it; notes do not. */
  const corners = new Set<Cell>();
  let above: number[] = [];
  let undatedRows: number[] = [];
  let [section, headings] = ["", ""];
  for (let row = 0; row < grid.height; row++) {
    const day = axis.days[row];
    const started = blocks.length > 0;
    // A title may be a date, such as the day of publication.
    const isDatedTitle = !started && day > 0 && axis.days[row + 1] === 0 && !hasValue(row);
    if (day > 0 && !isDatedTitle) {
      if (!started && isFirstRow(above, row)) undatedRows.push(...above.splice(-1));
      const last = above.findLast((one) => texts(one, values).length > 0);
      const next = last === undefined ? headings : texts(last, values).join("\n");
      // Headings that are only repeated, as on each printed page, start nothing.
      if (!started || next !== headings) {
        if (started) undatedRows = [];
        blocks.push({
          headingRows: above.slice(-MAX_HEADING_ROWS),
          rows: [],
          sections: [],
          undatedRows,
        });
      }
      if (above.length > 0) [above, headings] = [[], next];
      blocks[blocks.length - 1].rows.push(row);
      blocks[blocks.length - 1].sections.push(section);
      continue;
    }
    const words = texts(row, all);
    const hasHeading = texts(row, values).length > 0;
    // Among headings, "1000 l" or a count of observations is no value, unless a date was tried.
    const amongHeadings =
      (!started || above.length > 0) &&
      !axis.columns.some((column) => /\d/.test(String(grid.at(row, column))));
    if (hasValue(row) && (day < 0 || isTotal(corner(row)) || !(hasHeading || amongHeadings))) {
      undatedRows.push(row);
      continue;
    }
    // A year may stand in the corner of the headings.
    const isFirstHeading = !started && corners.size === 0 && !hasValue(row) && hasHeading;
    if (day < 0 && !isFirstHeading) continue;
    const isHeading = hasHeading && (words.length > 1 || corner(row) === "");
    if (!isHeading && words.length === 1 && !hasValue(row)) section = cellText(words[0]);
    if (isHeading && !started) {
      corners.add(corner(row));
      undatedRows = undatedRows.filter((one) => axis.days[one] < 0).slice(0, 1000);
    }
    if (!started || (isHeading && corners.has(corner(row))) || (above.length > 0 && hasValue(row)))
      above.push(row);
    else if (hasValue(row)) undatedRows.push(row);
  }
  return blocks;
}
