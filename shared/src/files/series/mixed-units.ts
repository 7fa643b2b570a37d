/** Values in different units or currencies are never added or averaged in silence. */

import { group } from "d3-array";
import { isScale } from "../cells/number.ts";
import { type Unit, unitNamed } from "../cells/units.ts";
import { cellText, counted, firstFew } from "../messages.ts";
import { remembered } from "../remembered.ts";
import type { Cell } from "../sheet.ts";
import { findColumn } from "../table/roles.ts";
import { type Headed, isUsed, leaveOut, whereIs } from "../table/rows.ts";
import type { Purpose } from "../types.ts";
import { type Entry, REASONS } from "./entries.ts";

const lettersOf = (cell: Cell): string =>
  typeof cell === "string" ? cell.replace(/[-+]?\d[\d.,' ]*/, "").trim() : "";

/** The words or signs around a value's digits. After a price, an unknown word is an agency's flag. */
function unitBeside(cell: Cell, purpose: Purpose): Unit | undefined {
  const text = lettersOf(cell);
  if (text === "") return undefined;
  const isWord = purpose === "demand" && /^\p{L}{2,}$/u.test(text) && !isScale(text);
  return isWord ? unitUnder(text) : unitNamed(text);
}

function unitUnder(cell: Cell): Unit | undefined {
  return cell === ""
    ? undefined
    : (unitNamed(String(cell)) ?? { name: cellText(cell).toLowerCase() });
}

/** A workbook keeps a number's unit in its format. */
function shownAt({ of: { grid }, index }: Entry, column?: number): Cell {
  if (column === undefined) return "";
  const [row, place] = grid.origin(index, column);
  return grid.sheet.units?.get(grid.sheet.lines[row])?.[place] ?? grid.at(index, column);
}

/** The "kg" of "Weight (kg)", or the "€" of "Price (€/l)". */
function unitOver({ of, column }: Entry): string {
  const heading = of.columns.find(({ index }) => index === column)?.heading ?? "";
  const text = /[([]([^/)\]]+)/.exec(heading)?.[1] ?? "";
  return unitNamed(text) ? text : "";
}

/** Demand is converted where the units allow it. Prices in a rarer unit are left out. */
function unify(
  entries: Entry[],
  purpose: Purpose,
  read: (cell: Cell, purpose: Purpose) => Unit | undefined,
  columnOf: (entry: Entry) => number | undefined,
  unstated = "",
): string[] {
  const unitIn = remembered((cell: Cell) => read(cell, purpose));
  const cellIn = (entry: Entry): Cell => shownAt(entry, columnOf(entry));
  const used = entries.filter(isUsed);
  const byUnit = group(used, (entry) => unitIn(cellIn(entry))?.name);
  const kinds = [...byUnit.values()].flatMap((rows) => {
    const unit = unitIn(cellIn(rows[0]));
    const written = read === unitUnder ? cellText(cellIn(rows[0])) : lettersOf(cellIn(rows[0]));
    return unit ? [{ ...unit, rows, written }] : [];
  });
  // Where few rows name a unit, the rest have the heading's.
  const [bare = [], usual] = [byUnit.get(undefined), unitNamed(unstated)];
  if (
    usual &&
    bare.length > used.length / 2 &&
    !kinds.some(({ name }) => name.split("/")[0] === usual.name)
  )
    kinds.push({ ...usual, rows: bare, written: unstated });
  kinds.sort((a, b) => b.rows.length - a.rows.length);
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
    kinds.map(({ written, rows }) => `${written} (${counted(rows.length, "row")})`),
    5,
  );
  const [first] = others[0].rows;
  const done = converts
    ? `All were converted to ${main.written}.`
    : purpose === "demand" || others.some(({ rows }) => rows.some(isUsed))
      ? "They were taken as they stand: convert them, or use only one unit's rows."
      : `Only those in ${main.written} were used.`;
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
    ...unify(entries, purpose, unitBeside, ({ column }) => column, unitOver(entries[0])),
    ...ofQuantity,
  ];
}
