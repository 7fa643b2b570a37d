import { greatest } from "d3-array";
import { invalid } from "#fleetmix/scenario";
import { findCandidates } from "../layout/gather.ts";
import { seriesRoles } from "../layout/roles.ts";
import type { Candidate, Part } from "../layout/types.ts";
import { quoted, unreadable } from "../messages.ts";
import type { Sheet } from "../sheet.ts";
import { findList } from "../table/list.ts";
import { checkNames, findColumn } from "../table/roles.ts";
import { checkLabels } from "../table/rows.ts";
import type { Purpose, ReadOptions } from "../types.ts";
import { diagnose } from "./diagnose.ts";

/** What a role that the user gives needs of a series, and what to say if none has it. */
const NEEDS: [role: string, lack: string, has: (part: Part, column: number) => boolean][] = [
  [
    "date",
    "holds no dates that can be read.",
    ({ table }, column) => table.axis.columns.includes(column),
  ],
  [
    "endDate",
    "holds no dates that can be read.",
    ({ table }, column) => [table.ends, table.axis].some((axis) => axis?.columns.includes(column)),
  ],
  ["value", "holds no numbers beside the dates.", (part, column) => part.column === column],
  [
    "bill",
    "needs a quantity to be divided by. Say which column holds it.",
    (part, column) => part.column === column && part.divisor !== undefined,
  ],
  [
    "quantity",
    "needs a bill to divide. Say which column holds it.",
    (part, column) => part.divisor === column,
  ],
];

/** The candidates that follow the user's word on the columns. */
export function candidatesOf(sheets: Sheet[], purpose: Purpose, options: ReadOptions): Candidate[] {
  const all = findCandidates(sheets, purpose, options);
  const largest = greatest(sheets, ({ rows }) => rows.length) ?? sheets[0];
  const tables =
    all.length > 0
      ? [...new Set(all.flatMap(({ parts }) => parts.map(({ headed }) => headed)))]
      : [findList([largest], [])];
  checkNames(
    tables.flatMap(({ columns }) => columns),
    seriesRoles(purpose),
    options,
  );
  checkLabels(tables, options);
  if (
    all.length === 0 &&
    (options.only || options.except) &&
    findCandidates(sheets, purpose, { ...options, only: {}, except: {} }).length > 0
  )
    throw invalid(
      options.only ? "only" : "except",
      "No row with a value is left. Let more labels in.",
    );
  let rest = all;
  for (const [role, lack, has] of NEEDS) {
    const [name] = [options.columns?.[role] ?? ""].flat();
    // Beside a column that is named as the price, a bill and a quantity change nothing.
    if (options.columns?.value && (role === "bill" || role === "quantity")) continue;
    if (name === "" || (all.length === 0 && role !== "value" && options.columns?.value)) continue;
    rest = rest.filter(({ parts: [part] }) =>
      has(part, findColumn(part.headed.columns, name)?.index ?? -1),
    );
    if (rest.length === 0) throw invalid(`columns.${role}`, `${quoted(name)} ${lack}`);
  }
  if (all.length === 0) throw unreadable(diagnose(largest, options));
  return rest;
}
