/** Finds the list in a file, though it is spread over sheets or was split at its spaces. */
import {
  cellsOf,
  counted,
  findList,
  fold,
  isUsed,
  type List,
  quoted,
  type Sheet,
  type TableOptions,
} from "#fleetmix/files";
import { kindOf, statusOf } from "./meaning.ts";
import { ROLES, type RoleName } from "./roles.ts";

const ALL_SHEETS = "All sheets";
/** Sheets with more of their ids in common are the same fleet twice. */
const SHARED_IDS = 0.2;

type Found = List<RoleName>;

/** Lines such as "2015 Ford F-150" are descriptions, and their words make no columns. */
function unsplit(sheet: Sheet): Sheet {
  if (sheet.separator !== " ") return sheet;
  const { columns } = findList([sheet], ROLES);
  if (columns.filter(({ role, heading }) => role !== "ignored" && /^\D+$/.test(heading)).length > 1)
    return sheet;
  return { ...sheet, rows: sheet.rows.map((cells) => [cells.join(" ").trim()]) };
}

/** A lone column may start with a vehicle, which would pass for its heading. */
function headed(sheet: Sheet): Sheet {
  const first = String(sheet.rows[0]?.[0] ?? "");
  if (!/\d/.test(first) || !kindOf(first) || sheet.rows.some(({ length }) => length > 1))
    return sheet;
  return { ...sheet, rows: [["Description"], ...sheet.rows], lines: [0, ...sheet.lines] };
}

const headingsOf = ({ columns }: Found): string =>
  columns.map(({ index, heading }) => `${index} ${fold(heading)}`).join();

/** The sheets with the main one's headings, unless they are other years' lists or sold vehicles. */
function partsOf(main: Found, sheets: Sheet[]): Found[] {
  const parts = sheets
    .filter(({ name, rows }) => rows.length > 1 && statusOf(name) !== "sold")
    .map((sheet) => findList([sheet], ROLES))
    .filter((list) => headingsOf(list) === headingsOf(main));
  const ids = parts.map((list) => new Set(list.rows.filter(isUsed).map(cellsOf(list, "id"))));
  const all = ids.flatMap((some) => [...some].filter((id) => id !== ""));
  const areApart =
    all.length > 0
      ? new Set(all).size >= (1 - SHARED_IDS) * all.length
      : !parts.some(({ grid }) => /(19|20|fy ?)\d\d/i.test(grid.sheet.name));
  return areApart && main.columns.some(({ heading }) => heading) ? parts : [];
}

/** One below another. Lines count on from sheet to sheet, so that each row has its own. */
function stack(parts: Found[]): { sheet: Sheet; starts: [name: string, line: number][] } {
  const [{ grid, rows }] = parts;
  const top = rows[0].index - 1;
  const sheet = {
    name: ALL_SHEETS,
    rows: [grid.sheet.rows[top]],
    lines: [grid.sheet.lines[top]],
    hidden: new Set<number>(),
    hasBareFormulas: parts.some((part) => part.grid.sheet.hasBareFormulas),
  };
  const starts = parts.map(({ grid: { sheet: own }, rows }, i): [string, number] => {
    const before = i === 0 ? 0 : sheet.lines[sheet.lines.length - 1];
    for (const { index, line } of rows) {
      sheet.rows.push(own.rows[index]);
      sheet.lines.push(before + line);
      if (own.hidden?.has(line)) sheet.hidden.add(before + line);
    }
    return [own.name, before + 1];
  });
  return { sheet, starts };
}

export interface FleetList extends Found {
  /** The name of the sheet that a line came from. */
  sheetAt(line: number): string;
}

export function fleetList(file: Sheet[], options: TableOptions): FleetList {
  const sheets = file.map(unsplit).map(headed);
  const main = sheets.length > 1 ? findList(sheets, ROLES) : undefined;
  const parts = main ? partsOf(main, sheets) : [];
  // The sheet of sold vehicles may be the longest.
  const isStacked = parts.some(({ grid }) => grid.sheet !== main?.grid.sheet);
  const choices = isStacked ? [ALL_SHEETS] : [];
  if (!choices.includes(options.sheet ?? ALL_SHEETS)) {
    const list = findList(sheets, ROLES, options);
    return { ...list, sheets: [...choices, ...list.sheets], sheetAt: () => list.grid.sheet.name };
  }
  const { sheet, starts } = stack(parts);
  const list = findList([sheet], ROLES, options);
  const names = sheets.map(({ name }) => name);
  const read = starts.map(([name, line]) => `${quoted(name)} from line ${line}`).join(", ");
  const unread = names
    .filter((name) => !starts.some(([own]) => own === name))
    .map((name) => quoted(name));
  const rest = unread.length > 0 ? ` Not read: ${unread.join(", ")}.` : "";
  return {
    ...list,
    sheets: [...choices, ...names],
    warnings: [
      `Read ${counted(starts.length, "sheet")} as one list: ${read}.${rest}`,
      ...list.warnings,
    ],
    sheetAt: (line) => starts.findLast(([, first]) => first <= line)?.[0] ?? "",
  };
}
