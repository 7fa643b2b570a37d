/** A fleet list, however it is laid out, to vehicles. Every row is kept, or skipped with its reason. */
import { max, rollup, sum } from "d3-array";
import * as z from "zod";
import {
  cellText,
  counted,
  headingsByRole,
  isUsed,
  openFile,
  type Preview,
  previewOf,
  type Row,
  type Sheet,
  type TableOptions,
  tableOptions,
  unreadable,
} from "#fleetmix/files";
import type { PlanRequest } from "#fleetmix/plan";
import {
  type ClassId,
  excerpt,
  FleetmixError,
  object,
  type Units,
  validate,
  yearMonthSchema,
} from "#fleetmix/scenario";
import { vehiclesOf } from "./assume.ts";
import { levelBudget } from "./budget.ts";
import { distanceReader } from "./distances.ts";
import { planRequest } from "./request.ts";
import { crossTableWarnings, doubtfulCountWarnings, type RoleName, settleRoles } from "./roles.ts";
import { type Fault, readRows, type Statement } from "./rows.ts";
import { countrySchema, defaultSettings, nextJanuary } from "./settings.ts";
import { fleetList } from "./sheets.ts";
import {
  type Assumed,
  type Correction,
  correctionSchema,
  type ListedFuel,
  MAX_LIST_ROWS,
  type Vehicle,
} from "./types.ts";

export interface InventoryOptions extends TableOptions {
  /** "YYYY-MM": the plan's first month, which ages count to. Default: next January. */
  start?: string;
  /** Sets the request's currency, units and energy prices. Default "us". */
  country?: string;
  /** Of distances whose heading names none. Default: the country's. */
  distanceUnit?: Units["distanceUnit"];
  /** By `description`. */
  corrections?: Record<string, Correction>;
}

export const inventoryOptions = object({
  ...tableOptions.shape,
  start: yearMonthSchema("The plan's first month.").optional(),
  country: countrySchema.optional(),
  distanceUnit: z.enum(["mile", "km"], { error: "Must be mile or km." }).optional(),
  corrections: z
    .record(z.string(), correctionSchema, {
      error: "Must be an object of corrections by description.",
    })
    .optional(),
});

/** All the rows with one description. */
export interface ListValue {
  description: string;
  /** Vehicles. */
  count: number;
  /** Null where they are left out. */
  class: ClassId | null;
  fuel: ListedFuel | null;
  assumed: Assumed[];
  /** Why they are left out. */
  reason?: string;
}

export interface Review {
  /** Data rows found. Each is in `vehicles` or in `skipped`. */
  rows: number;
  /** The file's heading for each role found. */
  columns: Partial<Record<RoleName, string>>;
  vehicles: Vehicle[];
  skipped: { row: number; reason: string; text: string }[];
  /** Largest first. */
  values: ListValue[];
  warnings: string[];
  preview: Preview;
}

export interface Inventory extends Omit<Review, "preview"> {
  /** For these vehicles, with their classes' usual figures and a level budget. */
  request: PlanRequest;
}

const FAULTS: Record<Fault, string> = {
  year: "an impossible year. Another date in the row is used, or else the class's median age",
  distance: "an impossible distance, which is not used",
  count: "no usable count, and each is taken as one vehicle",
  status: "a status that says neither in use nor sold. They are kept: leave out any that have gone",
};

function* warningsFor(
  kept: Statement[],
  vehicles: Vehicle[],
  startYear: number,
): Generator<string> {
  const lines = (rows: number[]): string =>
    `${counted(rows.length, "row")} (${rows.length > 1 ? "lines" : "line"} ${rows.slice(0, 5).join(", ")}${rows.length > 5 ? ", …" : ""}) ${rows.length > 1 ? "have" : "has"}`;
  for (const [fault, text] of Object.entries(FAULTS)) {
    const rows = kept
      .filter(({ faults }) => faults.includes(fault as Fault))
      .map(({ row }) => row.line);
    if (rows.length > 0) yield `${lines(rows)} ${text}.`;
  }
  const undated = kept.filter((one) => !one.year && !one.onOrder && !one.faults.includes("year"));
  if (undated.length === kept.length && kept.length > 0) {
    yield "No column gives a year, so every vehicle is taken to be halfway through its life. Choose the column with the year, a date or the age.";
  } else if (undated.length > 0) {
    yield `${lines(undated.map(({ row }) => row.line))} no year. The class's median age is assumed.`;
  }
  const unnamed = kept.filter(({ meaning }) => !meaning.class).map(({ row }) => row.line);
  if (unnamed.length > 0) yield `${lines(unnamed)} no word that names a class, so one is assumed.`;
  const shared = vehicles.filter(({ id, key }) => id !== null && key !== id).map(({ row }) => row);
  if (shared.length > 0) yield `${lines(shared)} an id that another vehicle has too. All are kept.`;
  const newest = max(kept, ({ year }) => year) ?? startYear;
  if (kept.length >= 20 && newest < startYear - 4) {
    yield `The newest vehicle is from ${newest}, and the plan starts in ${startYear}. If the list is that old, start the plan in ${newest + 1}, or use a newer list.`;
  }
}

function valuesOf(statements: Statement[], vehicles: Vehicle[]): ListValue[] {
  const byLine = new Map(vehicles.map((vehicle) => [vehicle.row, vehicle]));
  const described = statements.filter(
    ({ row, meaning }) => isUsed(row) || row.reason === meaning.reason,
  );
  const values = rollup(
    described,
    (some): ListValue => {
      const { description, reason } = some[0].meaning;
      const vehicle = byLine.get(some[0].row.line);
      return {
        description,
        count: sum(some, ({ count = 1 }) => count),
        class: vehicle?.class ?? null,
        fuel: vehicle?.fuel ?? null,
        assumed: vehicle?.assumed.filter((what) => what === "class" || what === "fuel") ?? [],
        ...(!vehicle && { reason }),
      };
    },
    ({ meaning }) => meaning.description,
  );
  return [...values.values()].sort((a, b) => b.count - a.count);
}

/** Reads whatever can be read, so that the user can choose the columns of a list in any language. */
export function reviewList(sheets: Sheet[], options: InventoryOptions = {}): Review {
  const {
    start = nextJanuary(),
    country,
    distanceUnit,
    corrections = {},
    ...table
  } = validate(inventoryOptions, options);
  const list = fleetList(sheets, table);
  settleRoles(list);
  const items = list.rows.filter(isUsed).length;
  if (items > MAX_LIST_ROWS) {
    const message = `The list has ${counted(items, "row")}, and the limit is ${counted(MAX_LIST_ROWS, "row")}. Plan it in parts, or give one row for each type and year, with a count.`;
    throw new FleetmixError("too-large", [{ path: "", message }]);
  }
  const startYear = Number(start.slice(0, 4));
  const distances = distanceReader(
    list,
    distanceUnit ?? defaultSettings(country).units.distanceUnit,
  );
  const statements = readRows(list, startYear, distances, new Map(Object.entries(corrections)));
  const kept = statements.filter(({ row }) => isUsed(row));
  const vehicles = vehiclesOf(kept, startYear, defaultSettings(country).country);
  for (const { row, faults } of kept) row.doubted ||= faults.length > 0 || undefined;
  const described = new Set(statements.map(({ meaning }) => meaning.description));
  const unmatched = Object.keys(corrections).filter((text) => !described.has(text));
  const textOf = ({ index }: Row): string =>
    list.grid.sheet.rows[index].slice(0, 12).map(cellText).filter(Boolean).join(", ").slice(0, 120);
  return {
    rows: list.rows.length,
    columns: headingsByRole(list),
    vehicles,
    skipped: list.rows.flatMap((row) =>
      row.reason ? [{ row: row.line, reason: row.reason, text: textOf(row) }] : [],
    ),
    values: valuesOf(statements, vehicles),
    warnings: [
      ...list.warnings,
      ...crossTableWarnings(list),
      ...doubtfulCountWarnings(list),
      ...distances.warnings,
      ...unmatched.map(
        (text) => `No row has the description "${excerpt(text)}", so its correction is not used.`,
      ),
      ...warningsFor(kept, vehicles, startYear),
    ],
    preview: previewOf(list),
  };
}

/**
 * A fleet list (CSV, Excel or pasted rows) as vehicles, and a request for their plan.
 *
 * @example const { request, skipped } = await readInventory(bytes, { start: "2027-07" });
 */
export async function readInventory(
  file: Uint8Array | string,
  options: InventoryOptions = {},
): Promise<Inventory> {
  const { preview, ...review } = reviewList(await openFile(file, options?.encoding), options);
  const { columns, vehicles } = review;
  const isList =
    columns.class ??
    columns.model ??
    columns.make ??
    columns.vin ??
    (columns.id && (columns.year ?? columns.inService ?? columns.age));
  if (!isList && !options.columns) {
    const headings = preview.columns.map(({ key }) => key);
    const message = `This does not look like a list of vehicles: no column says what they are. Name the columns, such as class and year. The file has: ${headings.slice(0, 30).join(", ")}.`;
    throw new FleetmixError("unreadable", [{ path: "columns", message }], headings);
  }
  if (vehicles.length === 0) {
    const reasons = preview.leftOut.map(({ count, reason }) => `${count} (${reason})`).join(", ");
    throw unreadable(`The list has no vehicle to plan for.${reasons && ` Left out: ${reasons}.`}`);
  }
  const request = planRequest(vehicles, defaultSettings(options.country, options.start));
  return { ...review, request: { ...request, limits: { budget: levelBudget(request) } } };
}
