import { MAX_FILE_BYTES } from "#fleetmix/files";
import {
  CLASS_IDS,
  type Correction,
  FUEL_IDS,
  type Inventory,
  type InventoryOptions,
  readInventory,
} from "#fleetmix/inventory";
import {
  assumedSentence,
  type Block,
  classTable,
  csvRows,
  descriptionTable,
  listSentence,
  rowTable,
  textRows,
} from "#fleetmix/report";
import { COUNTRIES, invalid } from "#fleetmix/scenario";
import type { Command } from "../command.ts";
import type { Context, Result } from "../context.ts";
import { flag, OUTPUT, seriesFile } from "../flags.ts";
import { TABLE_FLAGS } from "../input/table-flags.ts";

const SHOWN_DESCRIPTIONS = 20;

function withCorrection(
  text: string,
  earlier: Record<string, Correction> = {},
): Record<string, Correction> {
  const at = text.lastIndexOf("=");
  const [description, word] = [text.slice(0, Math.max(0, at)).trim(), text.slice(at + 1).trim()];
  const correction: Correction = {
    class: CLASS_IDS.find((id) => id === word),
    fuel: FUEL_IDS.find((id) => id === word),
    leaveOut: word === "none" || undefined,
  };
  const given = Object.entries(correction).filter(([, value]) => value !== undefined);
  if (!description || given.length === 0) {
    const allowed = [...CLASS_IDS, ...FUEL_IDS, "none"].join(", ");
    throw invalid("--read-as", `Must be written DESCRIPTION=WORD, with one of: ${allowed}.`);
  }
  return { ...earlier, [description]: { ...earlier[description], ...Object.fromEntries(given) } };
}

const READ_AS = flag(
  "--read-as <DESCRIPTION=WORD>",
  'give every row with this description a class or a fuel, or "none" to leave it out',
).argParser(withCorrection);
READ_AS.attributeName = () => "corrections";

/** Their values are `InventoryOptions` as they stand. */
export const LIST_FLAGS = [
  flag("--start <YYYY-MM>", "the plan's first month (default: next January)"),
  flag("--country <code>", "for currency, units and energy prices (default: us)").choices(
    COUNTRIES.map(({ id }) => id),
  ),
  flag("--distance-unit <unit>", "of distances whose heading names none").choices(["mile", "km"]),
  READ_AS,
  ...TABLE_FLAGS,
];

/** The options among a command's flags that say how to read a list. */
export function listOptions(flags: Record<string, unknown>): InventoryOptions {
  return Object.fromEntries(
    LIST_FLAGS.map((one) => [one.attributeName(), flags[one.attributeName()]]),
  );
}

function described(inventory: Inventory): Block[] {
  const { columns, vehicles, values } = inventory;
  const more = values.length - SHOWN_DESCRIPTIONS;
  return [
    `${listSentence(inventory)} ${assumedSentence(vehicles)}`.trim(),
    { table: textRows("", classTable(vehicles)) },
    { title: "Columns" },
    { facts: Object.entries(columns) },
    { title: "How each description was read" },
    { table: textRows("", descriptionTable(values.slice(0, SHOWN_DESCRIPTIONS))) },
    `${more > 0 ? `And ${more} more: --csv lists every row. ` : ""}Correct one with --read-as, or a column with --column. "fleetmix plan" takes the same file and flags.`,
  ];
}

async function inventory(
  context: Context,
  flags: Record<string, unknown>,
  [file]: string[],
): Promise<Result> {
  const read = await readInventory(await context.read(file, MAX_FILE_BYTES), listOptions(flags));
  return {
    json: read,
    text: () => described(read),
    csv: () => [csvRows(rowTable(read))],
    warnings: read.warnings,
  };
}

export const commands: Command[] = [
  {
    name: "inventory",
    summary: "read a list of vehicles, and show what was assumed and left out",
    arguments: [seriesFile("<file>")],
    options: [...LIST_FLAGS, ...OUTPUT],
    run: inventory,
  },
];
