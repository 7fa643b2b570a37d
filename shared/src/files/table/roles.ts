/** Which column has which role: the reader proposes, and the user's word wins. */

import { rollup } from "d3-array";
import { invalid, listOf } from "#fleetmix/scenario";
import { fold } from "../cells/vocabulary.ts";
import { quoted, unknownName } from "../messages.ts";
import type { Cell, Grid } from "../sheet.ts";
import type { TableOptions } from "./options.ts";

export const IGNORED = "ignored";

export interface ColumnSample {
  /** Folded. */
  heading: string;
  /** Filled cells from all along the column. */
  cells: Cell[];
}

export interface Role<Name extends string = string> {
  name: Name;
  label: string;
  /** More than one column may have it. */
  several?: boolean;
  /** How well a column suits it, or 0. The best pairs of role and column are made first. */
  fit?(column: ColumnSample): number;
}

export interface NamedColumn {
  index: number;
  /** Empty where it has none. */
  heading: string;
  /** "column B", or "line 7" where the dates run across. */
  place: string;
}

export interface Column<Name extends string = string> extends NamedColumn {
  /** What options call it: its heading, or its place where that would not tell it from another. */
  key: string;
  role: Name | typeof IGNORED;
  /** The role is the user's. */
  given?: boolean;
}

/** Columns with no role yet. */
export function columnsOf<Name extends string>(
  grid: Grid,
  headings: [index: number, heading: string][],
): Column<Name>[] {
  const uses = rollup(
    headings,
    ({ length }) => length,
    ([, heading]) => heading,
  );
  return headings.map(([index, heading]) => {
    const place = grid.describe(index);
    const key = heading !== "" && uses.get(heading) === 1 ? heading : place;
    return { index, heading, place, key, role: IGNORED };
  });
}

/** By its heading, however spelt, or else by its letter or place. */
export function findColumn<One extends NamedColumn>(columns: One[], name: string): One | undefined {
  const wanted = fold(name);
  if (name === "") return undefined;
  return (
    columns.find(({ heading }) => heading === name) ??
    columns.find(({ heading }) => wanted !== "" && fold(heading) === wanted) ??
    columns.find(({ place }) => [wanted, `column ${wanted}`].includes(fold(place)))
  );
}

/** Refuses a role or a column that the options name and that does not exist. */
export function checkNames(columns: Column[], roles: readonly Role[], options: TableOptions): void {
  const check = (path: string, name: string): void => {
    if (name === "" || findColumn(columns, name)) return;
    throw unknownName(
      path,
      `No column is called ${quoted(name)}.`,
      columns.map(({ key }) => key),
    );
  };
  const known = [...roles.map(({ name }) => name), IGNORED];
  for (const [role, given] of Object.entries(options.columns ?? {})) {
    const names = [given].flat();
    if (!known.includes(role))
      throw invalid("columns", `${quoted(role)} is not a role. The roles are ${listOf(known)}.`);
    if (
      names.length > 1 &&
      role !== IGNORED &&
      !roles.some((one) => one.name === role && one.several)
    )
      throw invalid(`columns.${role}`, "Must be one column.");
    for (const name of names) check(`columns.${role}`, name);
  }
  for (const filter of ["only", "except"] as const)
    for (const name of Object.keys(options[filter] ?? {})) check(filter, name);
}

/** Gives columns the user's roles. Returns the roles that are settled by that, and not to be proposed. */
export function giveRoles(columns: Column[], { columns: given = {} }: TableOptions): Set<string> {
  const settled = new Set<string>();
  for (const [role, names] of Object.entries(given)) {
    for (const name of [names].flat()) {
      const column = findColumn(columns, name);
      if (column?.given && column.role !== role)
        throw invalid("columns", `${quoted(name)} cannot be both ${column.role} and ${role}.`);
      if (column) Object.assign(column, { role, given: true });
      if (column || name === "") settled.add(role);
    }
  }
  return settled;
}

/** Gives each column that is still free the open role that it fits best. */
export function proposeRoles(
  columns: Column[],
  roles: readonly Role[],
  sampleOf: (column: Column) => ColumnSample,
): void {
  const fits = columns
    .filter(({ given }) => !given)
    .flatMap((column) => {
      const sample = sampleOf(column);
      return roles.map((role) => ({ column, role, score: role.fit?.(sample) ?? 0 }));
    });
  const taken = new Set<Column | Role>();
  for (const { column, role } of fits
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)) {
    if (taken.has(column) || taken.has(role)) continue;
    column.role = role.name;
    taken.add(column).add(role.several ? column : role);
  }
}
