/** Values in different units or currencies are never added or averaged in silence. */

import { group } from "d3-array";
import { type Unit, unitNamed } from "../cells/units.ts";
import { cellText, counted, firstFew } from "../messages.ts";
import { remembered } from "../remembered.ts";
import type { Cell } from "../sheet.ts";
import { findColumn } from "../table/roles.ts";
import { type Headed, isUsed, leaveOut, whereIs } from "../table/rows.ts";
import type { Purpose } from "../types.ts";
import { type Entry, REASONS } from "./entries.ts";

/** The words or signs around a value's digits. */
function unitBeside(cell: Cell): Unit | undefined {
  const text = typeof cell === "string" ? cell.replace(/[-+]?\d[\d.,' ]*/, "").trim() : "";
  return text === "" ? undefined : unitNamed(text);
}

function unitUnder(cell: Cell): Unit | undefined {
  return cell === ""
    ? undefined
    : (unitNamed(String(cell)) ?? { name: cellText(cell).toLowerCase() });
}

/** Demand is converted where the units allow it. Prices in a rarer unit are left out. */
function unify(
  entries: Entry[],
  purpose: Purpose,
  read: (cell: Cell) => Unit | undefined,
  columnOf: (entry: Entry) => number | undefined,
): string[] {
  const unitIn = remembered(read);
  const cellIn = (entry: Entry): Cell =>
    columnOf(entry) === undefined ? "" : entry.of.grid.at(entry.index, columnOf(entry) ?? 0);
  const unitOf = (entry: Entry): Unit | undefined => unitIn(cellIn(entry));
  const kinds = [
    ...group(
      entries.filter((entry) => isUsed(entry) && unitOf(entry)),
      (entry) => unitOf(entry)?.name,
    ).values(),
  ]
    .map((rows) => ({ rows, ...(unitOf(rows[0]) as Unit) }))
    .sort((a, b) => b.rows.length - a.rows.length);
  const [main, ...others] = kinds;
  if (others.length === 0) return [];
  const converts =
    purpose === "demand" && main.measure && others.every(({ measure }) => measure === main.measure);
  for (const { rows, size = 1 } of others) {
    for (const entry of rows) {
      entry.doubted = true;
      if (converts) entry.value = Number(((entry.value * size) / (main.size ?? 1)).toPrecision(12));
      else if (purpose === "fuel-price") leaveOut(entry, REASONS.unit, columnOf(entry));
    }
  }
  const found = firstFew(
    kinds.map(({ name, rows }) => `${name} (${counted(rows.length, "row")})`),
    5,
  );
  const [first] = others[0].rows;
  const done = converts
    ? `All were converted to ${main.name}.`
    : purpose === "demand" || others.some(({ rows }) => rows.some(isUsed))
      ? "They were taken as they stand: convert them, or use only one unit's rows."
      : `Only those in ${main.name} were used.`;
  return [
    `The values are in different units: ${found}, first ${whereIs({ ...first, cited: columnOf(first) })}. ${done}`,
  ];
}

export function unifyUnits(entries: Entry[], purpose: Purpose): string[] {
  const [{ of, part }] = entries;
  const inColumns = of.columns
    .filter(({ role }) => role === "unit")
    .flatMap((column) => {
      const indexIn = remembered((table: Headed) => findColumn(table.columns, column.key)?.index);
      return unify(entries, purpose, unitUnder, (entry) => indexIn(entry.of));
    });
  const ofQuantity =
    part.divisor === undefined
      ? []
      : unify(entries, purpose, unitBeside, (entry) => entry.part.divisor);
  return [
    ...inColumns,
    ...unify(entries, purpose, unitBeside, ({ column }) => column),
    ...ofQuantity,
  ];
}
