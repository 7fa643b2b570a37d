/** Programs write formulas without working them out, and only a spreadsheet can. */

import { range } from "d3-array";
import { firstFew, quoted } from "../messages.ts";
import { BARE_FORMULA, inSheet } from "../sheet.ts";
import type { Headed } from "./rows.ts";

export function formulaWarnings({ grid, columns }: Headed): string[] {
  if (!grid.sheet.hasBareFormulas) return [];
  const bare = columns.filter(({ index }) =>
    range(grid.height).some((row) => grid.at(row, index) === BARE_FORMULA),
  );
  if (bare.length === 0) return [];
  const names = bare.map(({ place, heading }) =>
    heading ? `${place} (${quoted(heading)})` : place,
  );
  return [
    `The formulas in ${inSheet(grid.sheet, firstFew(names))} have no saved values, so they could not be read. Open the workbook in a spreadsheet program and save it again.`,
  ];
}
