/** The shape and ranges of a request. Rules that span fields are in `rules.ts`. */
import * as z from "zod";
import * as rows from "./fields.ts";
import { FIELDS } from "./inputs.ts";
import {
  MAX_CHANGES,
  MAX_NAME_LENGTH,
  MAX_TECHNOLOGIES,
  QUANTITIES,
  type Range,
} from "./quantities.ts";
import { YEAR_MONTH } from "./schedule.ts";

function rateHint(value: number, { max }: Range): string {
  if (value > 1 && value / 100 <= max) {
    const fraction = Number((value / 100).toPrecision(12));
    return ` It is a fraction: for ${value}%, write ${fraction}.`;
  }
  if (value > max && value <= 1) {
    const rate = Number((1 / value - 1).toPrecision(2));
    return ` It is a rate, not a factor: for a yearly factor of ${value}, write ${rate}.`;
  }
  return "";
}

function textHint(text: string): string {
  if (/^\s*-?\d+,\d+\s*$/.test(text)) return " Write it with a decimal point and no comma.";
  return text.trim() !== "" && Number.isFinite(Number(text)) ? " Write it without quotes." : "";
}

export function number(range: Range, description: string, kind = "number"): z.ZodNumber {
  const [min, max] = [range.min, range.max].map((bound) =>
    bound.toLocaleString("en-US", { maximumFractionDigits: 6, useGrouping: "min2" }),
  );
  const error = ({ input }: { input?: unknown }): string => {
    const allowed = `a ${kind} from ${min} to ${max}.`;
    if (input === undefined) return `Required: ${allowed}`;
    if (typeof input === "string") return `Must be ${allowed}${textHint(input)}`;
    const hint = range.rate && typeof input === "number" ? rateHint(input, range) : "";
    return `Must be ${allowed}${hint}`;
  };
  const schema = z.number({ error }).min(range.min).max(range.max).describe(description);
  return kind === "number" ? schema : schema.int({ error }).describe(description);
}

export function object<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  const fields = Object.keys(shape).join(", ");
  return z.strictObject(shape, {
    error: ({ code, input }) => {
      if (code === "unrecognized_keys") return `Unknown field. Allowed here: ${fields}.`;
      return `${input === undefined ? "Required:" : "Must be"} an object with the fields ${fields}.`;
    },
  });
}

function oneOf<const Value extends string>(...values: [Value, ...Value[]]) {
  return z.enum(values, { error: `Must be one of: ${values.join(", ")}.` });
}

function text(maxLength: number): z.ZodString {
  return z.string({ error: `Must be text of at most ${maxLength} characters.` }).max(maxLength);
}

export function fieldSchema({ quantity, help }: rows.Field): z.ZodNumber {
  const { range, whole } = QUANTITIES[quantity];
  return number(range, help, whole ? "whole number" : "number");
}

type Shape<Rows> = {
  -readonly [K in keyof Rows]: Rows[K] extends { default: unknown }
    ? z.ZodOptional<z.ZodNumber>
    : z.ZodNumber;
};

function shapeOf<Rows extends rows.Rows>(group: Rows): Shape<Rows> {
  const entries = Object.entries(group).map(([key, field]) => {
    const schema = fieldSchema(field);
    return [key, field.default === undefined ? schema : schema.optional()];
  });
  return Object.fromEntries(entries);
}

export function yearMonthSchema(description: string): z.ZodString {
  const error = 'Must be a year and month, such as "2028-03".';
  return z.string({ error }).regex(YEAR_MONTH, { error }).describe(description);
}

export const ID_PATTERN = /^[\p{L}\p{N}][\p{L}\p{N}_-]{0,39}$/u;
export const ID_RULE =
  "An id is 1 to 40 letters, digits, hyphens or underscores, starting with a letter or digit.";

export const technologySchema = object({
  id: z
    .string({ error: ID_RULE })
    .refine((id) => ID_PATTERN.test(id), ID_RULE)
    .describe(`Names the technology in states and answers. ${ID_RULE}`),
  name: text(MAX_NAME_LENGTH).describe("For display. Left out: the id.").optional(),
  ...shapeOf(rows.TECHNOLOGY_FIELDS),
  worn: object(shapeOf(rows.WORN_FIELDS)).optional(),
  display: object(shapeOf(rows.TECHNOLOGY_DISPLAY_FIELDS)).optional(),
});

const technologies = z
  .array(technologySchema, { error: `Must be a list of 1 to ${MAX_TECHNOLOGIES} technologies.` })
  .min(1)
  .max(MAX_TECHNOLOGIES);

const demand = {
  monthly: z
    .array(fieldSchema(rows.MONTHLY_DEMAND), {
      error: "Must be a list of twelve vehicle counts, January first.",
    })
    .length(12)
    .describe("Vehicles needed in each month at the reference price, January first."),
  ...shapeOf(rows.DEMAND_FIELDS),
};

const fuelPrice = shapeOf(rows.FUEL_PRICE_FIELDS);
const rental = shapeOf(rows.RENTAL_FIELDS);

/** The query names that a dated change may have. */
export const CHANGING_FIELDS = [...FIELDS].flatMap(([name, { changes }]) =>
  changes ? [name] : [],
);

const change = object({
  field: z
    .string({ error: `Must be one of: ${CHANGING_FIELDS.join(", ")}.` })
    .describe(`One of: ${CHANGING_FIELDS.join(", ")}.`),
  value: z.number({ error: "Must be a number." }).describe("The field's new value."),
  at: yearMonthSchema("The first month with the new value."),
  from: yearMonthSchema(
    "The last month with the earlier value, for a change in a straight line. Left out: one step.",
  ).optional(),
});

const display = {
  currency: text(8).describe("A currency sign or code.").optional(),
  distanceUnit: oneOf("mile", "km").optional(),
  fuelUnit: oneOf("us-gallon", "imperial-gallon", "litre").optional(),
  economyUnit: oneOf("mpg-us", "mpg-imperial", "l-per-100km").optional(),
  ...shapeOf(rows.DISPLAY_FIELDS),
};

const scenario = {
  technologies,
  demand: object(demand),
  fuelPrice: object(fuelPrice),
  rental: object(rental),
  ...shapeOf(rows.SCENARIO_FIELDS),
  changes: z
    .array(change, { error: `Must be a list of at most ${MAX_CHANGES} dated changes.` })
    .max(MAX_CHANGES)
    .describe("Dated steps and ramps, which the fleet knows of. They need `state.year`.")
    .optional(),
  display: object(display).describe("Units and labels. They never change the answer.").optional(),
};

/** A whole scenario. */
export const scenarioSchema = object(scenario);

/** The same fields, each optional, with `null` to remove an optional one from a preset. */
function overrides(shape: Record<string, z.ZodType>): Record<string, z.ZodType> {
  return Object.fromEntries(
    Object.entries(shape).map(([key, field]) => [
      key,
      field instanceof z.ZodOptional ? field.nullable() : field.optional(),
    ]),
  );
}

function capacities(field: rows.Field): z.ZodRecord<z.ZodString, z.ZodNumber> {
  return z
    .record(z.string(), fieldSchema(field), {
      error: "Must be an object of vehicle counts by technology id.",
    })
    .describe(`${field.label}, by technology id. Missing ids are 0.`);
}

export const stateSchema = object({
  ...shapeOf(rows.STATE_FIELDS),
  fleet: capacities(rows.FLEET_FIELDS.fleet),
  wornFleet: capacities(rows.FLEET_FIELDS.wornFleet),
  arrived: z
    .boolean({ error: "Must be true or false." })
    .describe("Whether the awaited technology is on sale."),
}).partial();

/** A request as callers write it. */
export const requestSchema = object({
  scenario: object({
    preset: z
      .string({ error: "Must be the id of a preset." })
      .describe("A starting point. Other fields override it: objects merge, lists replace.")
      .optional(),
    ...overrides({
      ...scenario,
      demand: object(overrides(demand)),
      fuelPrice: object(overrides(fuelPrice)),
      rental: object(overrides(rental)),
      display: object(overrides(display)).optional(),
    }),
  }).optional(),
  state: stateSchema.optional(),
});
