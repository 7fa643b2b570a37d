/** Tells stacked series from a log with several rows a day, and splits the rows accordingly. */

import { DIESEL, fold, isTotal } from "../cells/vocabulary.ts";
import { cellText } from "../messages.ts";
import type { Cell } from "../sheet.ts";
import { share } from "../statistics.ts";
import type { Purpose } from "../types.ts";
import { isCode, NAME_JOIN, namesFuel } from "./headings.ts";

/** A column's distinct texts, and which of them each row has. */
export interface Label {
  column: number;
  texts: string[];
  ids: Int32Array;
  /** Words are tried before codes, and codes before numbers that may be values. */
  kind: "words" | "codes" | "numbers";
  /** Its heading says that it names the fuel, whatever its texts are. */
  isProduct?: boolean;
}

export interface Group {
  label: string;
  /** Places in the block's rows. */
  places: number[];
  /** Offered, but never taken without being asked for. */
  aside?: boolean;
}

interface Partition {
  ids: Int32Array;
  size: number;
  /** Distinct pairs of group and date. */
  filled: number;
}

export const ALL_ROWS = "all rows together";
const MAX_LOG_LABELS = 40;

/** A label that is written once holds for the rows below it. */
export function labelOf(column: number, cells: Cell[]): Label {
  const carries = cells[0] !== "" && share(cells, (cell) => cell === "") > 0.3;
  const byCell = new Map<Cell, number>();
  const byText = new Map<string, number>();
  const texts: string[] = [];
  let id = 0;
  const ids = Int32Array.from(cells, (cell) => {
    if (carries && cell === "") return id;
    if (!byCell.has(cell)) {
      const text = cellText(cell);
      if (!byText.has(text.toLowerCase())) byText.set(text.toLowerCase(), texts.push(text) - 1);
      byCell.set(cell, byText.get(text.toLowerCase()) ?? 0);
    }
    id = byCell.get(cell) ?? 0;
    return id;
  });
  const kind = share(texts.slice(0, 100), isCode) > 0.5 ? "codes" : "words";
  return { column, texts, ids, kind };
}

function refined(
  { ids }: Pick<Partition, "ids">,
  label: Label | undefined,
  days: number[],
): Partition {
  const seen = new Map<number, number>();
  const next = ids.map((id, i) => {
    const key = label ? id * label.texts.length + label.ids[i] : id;
    if (!seen.has(key)) seen.set(key, seen.size);
    return seen.get(key) ?? 0;
  });
  const pairs = Float64Array.from(next, (id, i) => id * 1e8 + days[i]).sort();
  return {
    ids: next,
    size: seen.size,
    filled: pairs.filter((pair, i) => pair !== pairs[i - 1]).length,
  };
}

function groupsOf({ ids, size }: Partition, labels: Label[]): Group[] {
  const groups = Array.from({ length: size }, (): Group => ({ label: "", places: [] }));
  for (const [place, id] of ids.entries()) groups[id].places.push(place);
  const inOrder = labels.toSorted((a, b) => a.column - b.column);
  for (const group of groups) {
    const texts = inOrder.map(({ texts, ids }) => texts[ids[group.places[0]]]);
    group.label = texts.filter(Boolean).join(NAME_JOIN);
  }
  return groups;
}

/** Two fuels are two series, even where they never share a date. */
function listsFuels({ texts, ids, kind, isProduct }: Label): boolean {
  if (kind === "numbers" || texts.length > 100) return false;
  const fuels = texts.map(namesFuel);
  const rows = texts.map((_, text) => ids.filter((id) => id === text).length);
  // A label that is mistyped once or twice does not make another fuel.
  const strays =
    ids.length - Math.max(...rows) <= 2 && texts.every((text) => DIESEL.test(fold(text)));
  return !strays && (isProduct || ids.filter((id) => fuels[id]).length >= 0.3 * ids.length);
}

/** Each text has one run of rows, as when tables are pasted below one another. */
function comesInRuns({ texts, ids, kind }: Label): boolean {
  const runs = ids.filter((id, i) => id !== ids[i - 1]).length;
  return kind === "words" && runs === texts.length && texts.every((text) => /^\D+$/.test(text));
}

export function findGroups(
  days: number[],
  all: Label[],
  purpose: Purpose,
): { groups: Group[]; used: Label[] } {
  const labels = all.filter(({ texts }) => texts.length > 1 && texts.length <= days.length / 2);
  const whole = refined({ ids: new Int32Array(days.length) }, undefined, days);
  const fuels =
    purpose === "fuel-price"
      ? labels
          .filter(listsFuels)
          .sort((a, b) => Number(isCode(a.texts[0])) - Number(isCode(b.texts[0])))
      : [];
  const used: Label[] = [];
  let base = whole;
  for (const label of fuels) {
    const next = refined(base, label, days);
    if (next.size > base.size) used.push(label);
    base = next;
  }
  const forced = [...used];

  // Stacked series have a value on most dates; a log's customers or drivers do not.
  const monthly = share(days, (day) => day % 100 === 1) > 0.95;
  const dense = ({ size, filled }: Partition, { kind }: Label): boolean =>
    filled >= size * whole.filled * (kind === "numbers" ? 0.8 : monthly ? 0.1 : 0.45);
  let panel = base;
  for (const kind of ["words", "codes", "numbers"]) {
    let open = labels.filter((label) => label.kind === kind && !used.includes(label));
    while (open.length > 0 && panel.filled < days.length) {
      const gains = open
        .map((label) => ({ label, next: refined(panel, label, days) }))
        .filter(
          ({ label, next }) =>
            dense(next, label) && next.filled - panel.filled >= Math.min(6, whole.filled),
        )
        .sort((a, b) => b.next.filled - a.next.filled || a.next.size - b.next.size);
      if (gains.length === 0) break;
      panel = gains[0].next;
      used.push(gains[0].label);
      open = gains.slice(1).map(({ label }) => label);
    }
  }

  const unique = panel.filled >= 0.95 * days.length;
  if (
    used.length > forced.length &&
    (unique || (monthly && used.every(({ kind }) => kind !== "numbers")))
  ) {
    const groups = groupsOf(panel, used);
    const adds = purpose === "demand" && !used.some(({ texts }) => texts.some(isTotal));
    if (adds) groups.push({ label: ALL_ROWS, places: [...days.keys()] });
    return { groups, used };
  }
  const groups = groupsOf(base, forced);
  const isLog = base.filled < 0.95 * days.length;
  for (const label of labels) {
    if (label.kind === "numbers" || forced.includes(label) || label.texts.length > MAX_LOG_LABELS)
      continue;
    const inRuns = purpose === "fuel-price" && label.column >= 0 && comesInRuns(label);
    const parts = isLog || inRuns ? refined(base, label, days) : base;
    if (parts.size === base.size) continue;
    // Runs that go back in time are separate histories, though they may share no date.
    const turns = days.filter((day, i) => i > 0 && day < days[i - 1]).length;
    const restarts = Math.min(turns, days.length - 1 - turns) > 0;
    for (const group of groupsOf(parts, [...forced, label]))
      groups.push({ ...group, aside: !(inRuns && restarts) });
  }
  return { groups, used: forced };
}
