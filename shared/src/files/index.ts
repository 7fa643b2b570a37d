/** Users' files: bytes to cells, cells to dates and numbers, and which column has which role. */
export {
  dayCount,
  dayFromCount,
  dayFromText,
  daysInMonth,
  gapsBetween,
  monthFromText,
  monthOfDay,
  monthText,
} from "./calendar.ts";
export { fold, HEADCOUNT, RUNNING } from "./cells/vocabulary.ts";
export { openFile } from "./formats/open.ts";
export { checkFileSize, MAX_FILE_BYTES } from "./limits.ts";
export { counted, quoted, rounded, unreadable } from "./messages.ts";
export { readOptions } from "./series/options.ts";
export { guessPriceUnit, type UnitGuess } from "./series/price-unit.ts";
export { findSeries, readSeries } from "./series/read.ts";
export { type Cell, columnLetter, inSheet, type Sheet } from "./sheet.ts";
export type * from "./types.ts";
