/** A route's own query parameters, read by the schema that then validates them. */
import * as z from "zod";
import {
  excerpt,
  type Fields,
  invalid,
  isFields,
  parseValue,
  uniqueParameters,
} from "#fleetmix/scenario";
import { LIMITS } from "../limits.ts";
import { refuse } from "../refusal.ts";

type Schema = z.core.$ZodType | undefined;

export function queryOf(url: string): [string, string][] {
  const { search, searchParams } = new URL(url);
  if (search.length - 1 <= LIMITS.queryLength) return [...searchParams];
  throw refuse(
    "query-too-long",
    "query",
    `Must be at most ${LIMITS.queryLength} characters. Send a longer request by POST.`,
  );
}

function unwrap(schema: Schema): Schema {
  const wrapped = schema instanceof z.ZodOptional || schema instanceof z.ZodDefault;
  return wrapped ? unwrap(schema.unwrap()) : schema;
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
    if (!/^[1-9]\d?$/.test(head)) throw invalid(excerpt(key), "A list's items count from 1.");
    const list: unknown[] = Array.isArray(into) ? into : [];
    list[Number(head) - 1] = place(schema.element, list[Number(head) - 1], rest, [key, text]);
    return list;
  }
  const own = (fields: Fields): unknown => (Object.hasOwn(fields, head) ? fields[head] : undefined);
  const fields = isFields(into) ? into : {};
  const field = schema instanceof z.ZodObject ? (own(schema.shape) as Schema) : undefined;
  return { ...fields, [head]: place(field, own(fields), rest, [key, text]) };
}

/** The object that the parameters spell, still to be validated. */
export function fieldsOf(schema: z.ZodObject, parameters: [string, string][]): unknown {
  let fields: unknown = {};
  for (const parameter of uniqueParameters(parameters)) {
    fields = place(schema, fields, parameter[0].split("."), parameter);
  }
  return fields;
}
