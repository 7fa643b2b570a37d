/**
 * The shape and ranges of a request. Rules that span fields are in `rules.ts`. It is written in
 * zod's small form, which keeps the calculator's first load under its limit.
 */
import * as z from "zod/mini";
import * as rows from "./fields.ts";
import { FIELDS } from "./inputs.ts";
import { MAX_CHANGES, MAX_NAME_LENGTH, MAX_TECHNOLOGIES, QUANTITIES } from "./quantities.ts";
import { YEAR_MONTH } from "./schedule.ts";
import { numberError, objectError, YEAR_MONTH_RULE } from "./schema-errors.ts";

function object<Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
): z.ZodMiniObject<Shape, z.core.$strict> {
  return z.strictObject(shape, { error: objectError(shape) });
}

function described<Schema extends z.ZodMiniType>(description: string, schema: Schema): Schema {
  z.globalRegistry.add(schema, { description });
  return schema;
}

function oneOf<const Value extends string>(...values: [Value, ...Value[]]) {
  return z.optional(z.enum(values, { error: `Must be one of: ${values.join(", ")}.` }));
}

function text(maxLength: number, description: string): z.ZodMiniOptional<z.ZodMiniString<string>> {
  const error = `Must be text of at most ${maxLength} characters.`;
  return z.optional(described(description, z.string({ error }).check(z.maxLength(maxLength))));
}

export function fieldSchema({ quantity, help }: rows.Field): z.ZodMiniNumber<number> {
  const { range, whole } = QUANTITIES[quantity];
  const error = numberError(range, whole ? "whole number" : "number");
  const schema = z.number({ error }).check(z.gte(range.min), z.lte(range.max));
  return described(help, whole ? schema.check(z.int({ error })) : schema);
}

type Shape<Rows> = {
  -readonly [K in keyof Rows]: Rows[K] extends { default: unknown }
    ? z.ZodMiniOptional<z.ZodMiniNumber<number>>
    : z.ZodMiniNumber<number>;
};

function shapeOf<Rows extends rows.Rows>(group: Rows): Shape<Rows> {
  const entries = Object.entries(group).map(([key, field]) => {
    const schema = fieldSchema(field);
    return [key, field.default === undefined ? schema : z.optional(schema)];
  });
  return Object.fromEntries(entries);
}

function month(description: string): z.ZodMiniString<string> {
  const error = YEAR_MONTH_RULE;
  return described(description, z.string({ error }).check(z.regex(YEAR_MONTH, { error })));
}

export const ID_PATTERN = /^[\p{L}\p{N}][\p{L}\p{N}_-]{0,39}$/u;
export const ID_RULE =
  "An id is 1 to 40 letters, digits, hyphens or underscores, starting with a letter or digit.";

export const technologySchema = object({
  id: described(
    `Names the technology in states and answers. ${ID_RULE}`,
    z.string({ error: ID_RULE }).check(z.refine((id) => ID_PATTERN.test(id), ID_RULE)),
  ),
  name: text(MAX_NAME_LENGTH, "For display. Left out: the id."),
  ...shapeOf(rows.TECHNOLOGY_FIELDS),
  worn: z.optional(object(shapeOf(rows.WORN_FIELDS))),
  display: z.optional(object(shapeOf(rows.TECHNOLOGY_DISPLAY_FIELDS))),
});

const technologies = z
  .array(technologySchema, { error: `Must be a list of 1 to ${MAX_TECHNOLOGIES} technologies.` })
  .check(z.minLength(1), z.maxLength(MAX_TECHNOLOGIES));

const demand = {
  monthly: described(
    "Vehicles needed in each month at the reference price, January first.",
    z
      .array(fieldSchema(rows.MONTHLY_DEMAND), {
        error: "Must be a list of twelve vehicle counts, January first.",
      })
      .check(z.length(12)),
  ),
  ...shapeOf(rows.DEMAND_FIELDS),
};

const fuelPrice = shapeOf(rows.FUEL_PRICE_FIELDS);
const rental = shapeOf(rows.RENTAL_FIELDS);

/** The query names that a dated change may have. */
export const CHANGING_FIELDS = [...FIELDS].flatMap(([name, { changes }]) =>
  changes ? [name] : [],
);

const change = object({
  field: described(
    `One of: ${CHANGING_FIELDS.join(", ")}.`,
    z.string({ error: `Must be one of: ${CHANGING_FIELDS.join(", ")}.` }),
  ),
  value: described("The field's new value.", z.number({ error: "Must be a number." })),
  at: month("The first month with the new value."),
  from: z.optional(
    month(
      "The last month with the earlier value, for a change in a straight line. Left out: one step.",
    ),
  ),
});

const display = {
  currency: text(8, "A currency sign or code."),
  distanceUnit: oneOf("mile", "km"),
  fuelUnit: oneOf("us-gallon", "imperial-gallon", "litre"),
  economyUnit: oneOf("mpg-us", "mpg-imperial", "l-per-100km"),
  ...shapeOf(rows.DISPLAY_FIELDS),
};

const scenario = {
  technologies,
  demand: object(demand),
  fuelPrice: object(fuelPrice),
  rental: object(rental),
  ...shapeOf(rows.SCENARIO_FIELDS),
  changes: z.optional(
    described(
      "Dated steps and ramps, which the fleet knows of. They need `state.year`.",
      z
        .array(change, { error: `Must be a list of at most ${MAX_CHANGES} dated changes.` })
        .check(z.maxLength(MAX_CHANGES)),
    ),
  ),
  display: z.optional(
    described("Units and labels. They never change the answer.", object(display)),
  ),
};

/** A whole scenario. */
export const scenarioSchema = object(scenario);

/** The same fields, each optional, with `null` to remove an optional one from a preset. */
function overrides(shape: Record<string, z.ZodMiniType>): Record<string, z.ZodMiniType> {
  return Object.fromEntries(
    Object.entries(shape).map(([key, field]) => [
      key,
      field instanceof z.ZodMiniOptional ? z.nullable(field) : z.optional(field),
    ]),
  );
}

function capacities(
  field: rows.Field,
): z.ZodMiniRecord<z.ZodMiniString<string>, z.ZodMiniNumber<number>> {
  const error = "Must be an object of vehicle counts by technology id.";
  return described(
    `${field.label}, by technology id. Missing ids are 0.`,
    z.record(z.string(), fieldSchema(field), { error }),
  );
}

export const stateSchema = z.partial(
  object({
    ...shapeOf(rows.STATE_FIELDS),
    fleet: capacities(rows.FLEET_FIELDS.fleet),
    wornFleet: capacities(rows.FLEET_FIELDS.wornFleet),
    arrived: described(
      "Whether the awaited technology is on sale.",
      z.boolean({ error: "Must be true or false." }),
    ),
  }),
);

/** A scenario as callers write it. */
export const scenarioInputSchema = object({
  preset: z.optional(
    described(
      "A starting point. Other fields override it: objects merge, lists replace.",
      z.string({ error: "Must be the id of a preset." }),
    ),
  ),
  ...overrides({
    ...scenario,
    demand: object(overrides(demand)),
    fuelPrice: object(overrides(fuelPrice)),
    rental: object(overrides(rental)),
    display: z.optional(object(overrides(display))),
  }),
});

export const requestSchema = object({
  scenario: z.optional(scenarioInputSchema),
  state: z.optional(stateSchema),
});
