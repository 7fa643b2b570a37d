/** The series of a whole file: those that run on are joined, and namesakes are told apart. */

import { group } from "d3-array";
import { DIESEL, fold, OTHER_FUEL } from "../cells/vocabulary.ts";
import { checkSeriesCount } from "../limits.ts";
import { cellText } from "../messages.ts";
import { inSheet, type Sheet } from "../sheet.ts";
import type { Purpose, ReadOptions } from "../types.ts";
import { tableCandidates } from "./candidates.ts";
import { NAME_JOIN, namesFuel } from "./headings.ts";
import { findTables } from "./tables.ts";
import type { Candidate, Part } from "./types.ts";

/** Ways to tell namesakes apart, the most readable first. */
const QUALIFIERS: ((part: Part) => string)[] = [
  ({ table }) => cellText(table.grid.sheet.name),
  ({ block }) => block.sections[0],
  ({ table, block }) =>
    cellText(table.grid.at(block.headingRows[0] ?? block.rows[0], table.axis.columns[0])),
  // Where dates run across, a title stands on a line of its own above its series.
  ({ table: { grid, columns }, block, column }) => {
    const textOf = (one: number): string =>
      block.headingRows.map((row) => cellText(grid.at(row, one))).find(Boolean) ?? "";
    const isTitle = (one: number): boolean =>
      one < column && grid.at(block.rows[0], one) === "" && textOf(one) !== "";
    const title = grid.upright || columns.length > 2000 ? undefined : columns.findLast(isTitle);
    return title === undefined ? "" : textOf(title);
  },
];

function spanOf({ table, rows }: Part): [number, number] {
  const days = Int32Array.from(rows, (row) => table.axis.days[row]).sort();
  return [days[0], days[days.length - 1]];
}

/** One series runs on, a sheet a year for instance, if its parts never overlap in time. */
function runsOn(parts: Part[]): boolean {
  const fuels = parts
    .map(({ table }) => table.grid.sheet.name.replace(/\d{4}/, ""))
    .filter(namesFuel);
  const spans = parts.map(spanOf).sort((a, b) => a[0] - b[0]);
  return (
    new Set(fuels).size <= 1 &&
    spans.every(([first], i) => i === 0 || (first >= spans[i - 1][1] && first > spans[i - 1][0]))
  );
}

function joinedUp(namesakes: Candidate[]): Candidate | undefined {
  if (namesakes.length > 1 && !runsOn(namesakes.map((one) => one.parts[0]))) return undefined;
  return { ...namesakes[0], parts: namesakes.flatMap((one) => one.parts) };
}

function toldApart(namesakes: Candidate[]): Candidate[] {
  const whole = joinedUp(namesakes);
  if (whole) return [whole];
  for (const qualify of QUALIFIERS) {
    const groups = group(namesakes, (one) => qualify(one.parts[0]));
    const apart = [...groups].flatMap(([words, some]) => {
      const one = words ? joinedUp(some) : undefined;
      return one ? [{ ...one, name: words + NAME_JOIN + one.name }] : [];
    });
    if (apart.length === groups.size) return apart;
  }
  return namesakes.map((one, i) => {
    const [{ table, column }] = one.parts;
    const place = inSheet(table.grid.sheet, table.grid.describe(column));
    return { ...one, name: `${one.name} (${i + 1}: ${place})` };
  });
}

/** Among several tables, a sheet or a title may be all that says which fuel a column is. */
function withFuel(candidate: Candidate): Candidate {
  const [{ table, block }] = candidate.parts;
  const fuel = [block.sections[0], cellText(table.grid.sheet.name)].find((text) => {
    const folded = fold(text);
    return text.length <= 40 && DIESEL.test(folded) !== OTHER_FUEL.test(folded);
  });
  if (!fuel || namesFuel(candidate.name)) return candidate;
  return { ...candidate, name: fuel.replace(/ ?\d{4}/, "").trim() + NAME_JOIN + candidate.name };
}

export function findCandidates(
  sheets: Sheet[],
  purpose: Purpose,
  options: ReadOptions,
): Candidate[] {
  let found: Candidate[] = [];
  for (const table of sheets.flatMap((sheet) => findTables(sheet, options))) {
    for (const one of tableCandidates(table, purpose, options)) checkSeriesCount(found.push(one));
  }
  if (
    purpose === "fuel-price" &&
    found.some(({ parts }) => parts[0].block !== found[0].parts[0].block)
  )
    found = found.map(withFuel);
  const all = [...group(found, ({ name }) => name).values()].flatMap(toldApart);
  // A name that was made to tell two apart may be a third one's own.
  for (const [, ...namesakes] of group(all, ({ name }) => name).values())
    for (const [i, one] of namesakes.entries()) one.name += ` (${i + 2})`;
  // A contents page has a few dates and numbers too.
  const size = ({ parts }: Candidate): number =>
    parts.reduce((sum, { rows }) => sum + rows.length, 0);
  if (!all.some((one) => size(one) >= 12)) return all;
  return all.map((one) => (size(one) < 4 ? { ...one, aside: true } : one));
}
