/** The arguments and flags that several commands share. */
import { Option } from "commander";
import * as z from "zod";
import type { Argument } from "./command.ts";
import { flagNumber } from "./input/numbers.ts";

export const flag = (flags: string, help: string): Option => new Option(flags, help);

export function numberFlag(name: string, help: string): Option {
  return flag(`${name} <n>`, help).argParser((text) => flagNumber(name, text));
}

/** A flag for each number, text or list of numbers in an options schema: `longRuns` is `--long-runs`. */
export function schemaFlags(options: z.ZodObject, except: string[] = []): Option[] {
  const { properties = {} } = z.toJSONSchema(options, { io: "input" });
  return Object.entries(properties).flatMap(([key, field]) => {
    if (typeof field !== "object" || except.includes(key)) return [];
    const name = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    const fallback = field.default === undefined ? "" : ` Default: ${field.default}.`;
    const help = `${field.description ?? ""}${fallback}`.replaceAll("`", "");
    if (field.type === "string") return flag(`${name} <text>`, help);
    if (field.type === "number" || field.type === "integer") return numberFlag(name, help);
    if (Object(field.items).type !== "number") return [];
    const numbers = (list: string): number[] => list.split(",").map((one) => flagNumber(name, one));
    return flag(`${name} <a,b,c>`, help).argParser(numbers);
  });
}

export const STDIN = '"-" is standard input';
export const REQUEST: Argument = ["[request]", `a JSON request or saved scenario; ${STDIN}`];
export const seriesFile = (name: string): Argument => [name, `CSV, TSV, .xlsx or .xls; ${STDIN}`];

export const JSON_FLAG = flag("--json", "JSON, for programs");
export const QUIET = flag("-q, --quiet", "no progress on standard error");
export const OUTPUT = [JSON_FLAG, flag("--csv", "CSV, for spreadsheets").conflicts("json"), QUIET];

export const PRICE_UNIT = [
  flag("--per <unit>", "what the file's prices are for, if not the scenario's fuel unit").choices([
    "us-gallon",
    "imperial-gallon",
    "litre",
    "1000-litres",
  ]),
  flag("--hundredths", "the file's prices are in cents or pence"),
];
