/** Parts for the schemas of options, plans and lists, in zod's chained form. */
import * as z from "zod";
import type { Range } from "./quantities.ts";
import { YEAR_MONTH } from "./schedule.ts";
import { numberError, objectError, YEAR_MONTH_RULE } from "./schema-errors.ts";

export function number(range: Range, description: string, kind = "number"): z.ZodNumber {
  const error = numberError(range, kind);
  const schema = z.number({ error }).min(range.min).max(range.max);
  return (kind === "number" ? schema : schema.int({ error })).describe(description);
}

export function object<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, { error: objectError(shape) });
}

export function yearMonthSchema(description: string): z.ZodString {
  const error = YEAR_MONTH_RULE;
  return z.string({ error }).regex(YEAR_MONTH, { error }).describe(description);
}
