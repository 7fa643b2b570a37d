/** What a list says of a row outside the row's own words. */
import { cellsOf, cellText, headingsByRole, isUsed, type Row, remembered } from "#fleetmix/files";
import { HEADINGS } from "./headings.ts";
import { isLeftOut, isPlain, kindOf } from "./meaning.ts";
import type { FleetList } from "./sheets.ts";

/** With more of its cells blank than this, a class column names each run of rows once. */
const MERGED_SHARE = 0.3;

/**
 * Gives the first of these that names a kind, or "": the label of the row's run, its section's title,
 * its sheet's name, an id such as "Bus 12", its VIN's maker, and a heading such as "Bus no.".
 */
export function hintReader(list: FleetList): (row: Row) => string {
  const [classOf, idOf, vinOf] = (["class", "id", "vin"] as const).map((role) =>
    cellsOf(list, role),
  );
  const items = list.rows.filter(isUsed);
  const isMerged = items.filter((row) => classOf(row) === "").length > MERGED_SHARE * items.length;
  const labels = new Map<Row, string>();
  let label = "";
  for (const [i, row] of list.rows.entries()) {
    if (i > 0 && list.sheetAt(row.line) !== list.sheetAt(list.rows[i - 1].line)) label = "";
    const filled = list.grid.sheet.rows[row.index].filter((cell) => cell !== "");
    if (!isUsed(row) && filled.length === 1) label = cellText(filled[0]);
    else if (isMerged && classOf(row) !== "") label = cellText(classOf(row));
    labels.set(row, label);
  }
  const kinds = remembered((text: string) => kindOf(text));
  const { id = "", count = "" } = headingsByRole(list);
  return (row) => {
    const title = [labels.get(row) ?? "", list.sheetAt(row.line)].find((text) => {
      // "Trailers" leaves its rows out, but not "Water plant" or "Vehicles and trailers".
      const kind = kinds(text);
      return kind && (!isLeftOut(kind.meaning) || (isPlain(kind) && !HEADINGS.count(text)));
    });
    if (title) return title;
    const word = /^(\p{L}{3,}) #?\d+$/u.exec(String(idOf(row)))?.[1] ?? "";
    const texts = [word, `VIN ${String(vinOf(row)).slice(0, 3)}`, id, count];
    return texts.find((text) => !isLeftOut(kinds(text)?.meaning ?? "other")) ?? "";
  };
}
