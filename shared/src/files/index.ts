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
export { isGap, isNumber } from "./cells/number.ts";
export { fullYear, readStamp } from "./cells/stamp.ts";
export { COUNTED, fold, HEADCOUNT, METER, RUNNING } from "./cells/vocabulary.ts";
export { openFile } from "./formats/open.ts";
export { checkFileSize, MAX_FILE_BYTES } from "./limits.ts";
export { cellText, counted, quoted, rounded, unreadable } from "./messages.ts";
export { remembered } from "./remembered.ts";
export { columnNumbers } from "./series/decimal.ts";
export { kindWarning } from "./series/kind.ts";
export { readOptions } from "./series/options.ts";
export { guessPriceUnit, type UnitGuess } from "./series/price-unit.ts";
export { type Inspection, inspectSeries, readSeries } from "./series/read.ts";
export { type Cell, columnLetter, inSheet, type Sheet } from "./sheet.ts";
export { median, roughness, share } from "./statistics.ts";
export { cellsOf, findList, headingsByRole, type List } from "./table/list.ts";
export { type TableOptions, tableOptions } from "./table/options.ts";
export { type Preview, type PreviewColumn, type PreviewRow, previewOf } from "./table/preview.ts";
export type { ColumnSample, Role } from "./table/roles.ts";
export { isUsed, type LeftOut, leaveOut, type Row } from "./table/rows.ts";
export type * from "./types.ts";
