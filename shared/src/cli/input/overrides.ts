/** A request's fields as flags or column headings, under the names that a query gives them. */
import * as z from "zod/mini";
import { fieldOf, invalid, MONTH_NAMES, scenarioSchema, stateSchema } from "#fleetmix/scenario";
import type { Override } from "../context.ts";
import { FLAG_MARKS, type Marks, typedNumber } from "./numbers.ts";

const FIRST_WORDS = [
  "preset",
  ...Object.keys(stateSchema.shape),
  ...Object.keys(scenarioSchema.shape),
];

function isField(name: string): boolean {
  return FIRST_WORDS.includes(name.split(".")[0]);
}

/** The names inside a schema's objects, at any depth. */
function namesIn(schema: unknown): string[] {
  if (schema instanceof z.ZodMiniObject) {
    return Object.entries(schema.shape).flatMap(([name, inner]) => [name, ...namesIn(inner)]);
  }
  if (schema instanceof z.ZodMiniArray) return namesIn(schema.def.element);
  return schema instanceof z.ZodMiniOptional ? namesIn(schema.def.innerType) : [];
}

const INNER_FIELDS = namesIn(scenarioSchema);
const plain = (name: string): string => name.replace(/[\s_-]/g, "").toLowerCase();

/** The one of `names` that differs from `typed` only in case, spaces, hyphens or underscores. */
function among(names: string[], typed: string): string | undefined {
  return names.includes(typed) ? typed : names.find((name) => plain(name) === plain(typed));
}

/** `fuelPrice.longRun` for "fuel-price.long-run" or "Fuel price.Long run". */
export function likelyField(name: string, ids: string[] = []): string | undefined {
  const [head, ...rest] = name.split(".");
  const field = among(FIRST_WORDS, head);
  if (!field) return undefined;
  const hasId = ["technologies", "fleet", "wornFleet"].includes(field);
  const parts = rest.map((part, i) => among(hasId && i === 0 ? ids : INNER_FIELDS, part) ?? part);
  return [field, ...parts].join(".");
}

export function holdsNumber(name: string): boolean {
  return fieldOf(name) !== undefined || /^changes\.\d+\.value$/.test(name);
}

/** Spells a typed value as a query would. What is not understood stays, for the schema to refuse. */
export function asOverride(name: string, text: string, marks: Marks): Override {
  // Commas part the changes, so only a percentage needs another spelling.
  const fraction = (share: string): string => String(typedNumber(name, share, marks) ?? share);
  if (name === "changes") return [name, text.replace(/[\d.]+\s*%(?=\s*@)/g, fraction)];
  const word = text.trim().toLowerCase();
  if (name === "arrived") return [name, word.replace(/^yes$/, "true").replace(/^no$/, "false")];
  if (!holdsNumber(name)) return [name, text];
  const month = MONTH_NAMES.findIndex(
    (one) => word.length >= 3 && one.toLowerCase().startsWith(word),
  );
  if (name === "month" && month >= 0) return [name, String(month + 1)];
  return [name, String(typedNumber(name, text, marks) ?? text)];
}

/** Their names hold users' ids, so no option parser can be told of them beforehand. */
export function takeOverrides(argv: string[]): { overrides: Override[]; rest: string[] } {
  const overrides: Override[] = [];
  const rest: string[] = [];
  for (let i = 0; i < argv.length; i++) {
    if (argv[i] === "--") return { overrides, rest: [...rest, ...argv.slice(i)] };
    const [, name = "", joined] = /^--([^=]+)(?:=(.*))?$/s.exec(argv[i]) ?? [];
    const next = argv.at(i + 1);
    if (!isField(name)) rest.push(argv[i]);
    else if (joined !== undefined) overrides.push(asOverride(name, joined, FLAG_MARKS));
    else if (name === "arrived" && !/^(true|false|yes|no)$/i.test(next ?? ""))
      overrides.push([name, "true"]);
    else if (next === undefined || next.startsWith("--"))
      throw invalid(`--${name}`, "Needs a value.");
    else overrides.push(asOverride(name, argv[++i], FLAG_MARKS));
  }
  return { overrides, rest };
}
