/** A query's parameters, and a route's own among them, read by the schema that validates them. */
import * as z from "zod";
import {
  excerpt,
  type Fields,
  FleetmixError,
  invalid,
  isFields,
  parseValue,
  uniqueParameters,
} from "#fleetmix/scenario";
import { LIMITS } from "../limits.ts";
import { refuse } from "../refusal.ts";

export type Query = [name: string, text: string][];
type Schema = z.core.$ZodType | undefined;

/**
 * OpenAPI has no names with blanks in them, such as `fleet.<id>`, so it lists those as the keys of
 * these objects. Some generated clients send `fieldsById[fleet.diesel]`, which means the same.
 */
export const NAME_GROUPS = {
  request: "fieldsByIdOrMonth",
  limits: "fieldsById",
  options: "listItems",
} as const;

const GROUPED = new RegExp(`^(?:${Object.values(NAME_GROUPS).join("|")})\\[(.+)\\]$`);

function unwrap(schema: Schema): Schema {
  const wrapped = schema instanceof z.ZodOptional || schema instanceof z.ZodDefault;
  return wrapped ? unwrap(schema.unwrap()) : schema;
}

export function queryOf(url: string): Query {
  const { search, searchParams } = new URL(url);
  if (search.length - 1 > LIMITS.queryLength) {
    const allowed = `Must be at most ${LIMITS.queryLength} characters. Send a longer request by POST.`;
    throw refuse("query-too-long", "query", allowed);
  }
  return [...searchParams].map(([name, text]) => [name.replace(GROUPED, "$1"), text]);
}

function leaf(schema: Schema, text: string): unknown {
  if (schema instanceof z.ZodArray)
    return text.split(",").map((part) => leaf(schema.element, part));
  return schema instanceof z.ZodString ? text : parseValue("", text);
}

/** `into`, with `text` set at `path`. Lists count from 1, as months do: `outlooks.1.longRun`. */
function place(wrapped: Schema, into: unknown, path: string[], [key, text]: string[]): unknown {
  const schema = unwrap(wrapped);
  const [head, ...rest] = path;
  if (head === undefined) return leaf(schema, text);
  if (schema instanceof z.ZodArray) {
    const list: unknown[] = Array.isArray(into) ? into : [];
    if (!/^[1-9]\d?$/.test(head) || Number(head) > list.length + 1) {
      const rule = `A list's items count from 1, with no gaps: the next is ${list.length + 1}.`;
      throw invalid(excerpt(key), rule);
    }
    list[Number(head) - 1] = place(schema.element, list[Number(head) - 1], rest, [key, text]);
    return list;
  }
  const own = (fields: Fields): unknown => (Object.hasOwn(fields, head) ? fields[head] : undefined);
  const fields = isFields(into) ? into : {};
  const field = schema instanceof z.ZodObject ? (own(schema.shape) as Schema) : undefined;
  return { ...fields, [head]: place(field, own(fields), rest, [key, text]) };
}

/** The object that the parameters spell, not yet validated. A list has commas or a repeated key. */
export function fieldsOf(schema: z.ZodObject, query: Query): unknown {
  const item = ([name]: Query[number]): number => Number(name.split(".")[1]) || 0;
  const lists = Object.keys(schema.shape).filter(
    (name) => unwrap(schema.shape[name]) instanceof z.ZodArray,
  );
  let fields: unknown = {};
  for (const parameter of [...uniqueParameters(query, lists)].sort((a, b) => item(a) - item(b))) {
    fields = place(schema, fields, parameter[0].split("."), parameter);
  }
  return fields;
}

/** The library counts a list's items from 0 in its errors, and a query counts them from 1. */
export function countedFromOne(schema: z.ZodObject, error: unknown): unknown {
  if (!(error instanceof FleetmixError)) return error;
  const shifted = (whole: string, list: string, index: string): string =>
    Object.hasOwn(schema.shape, list) ? `${list}.${Number(index) + 1}` : whole;
  return new FleetmixError(
    error.code,
    error.errors.map((one) => ({ ...one, path: one.path.replace(/^(\w+)\.(\d+)\b/, shifted) })),
  );
}
