/** Query parameters, from the schemas that validate them. */
import * as z from "zod";
import type { Parameter, Schema } from "./types.ts";

export function jsonSchemaOf(schema: z.core.$ZodType): Schema {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, { io: "input" });
  return rest;
}

/** The schema that a nullable one wraps. */
export function withoutNull(schema: Schema): Schema {
  const { anyOf, ...rest } = schema;
  return anyOf ? { ...anyOf[0], ...rest } : schema;
}

/** Each leaf under its dotted name, with a blank where the caller chooses a part. */
function* leaves(nullable: Schema, name: string, above?: string): Generator<[string, Schema]> {
  const schema = withoutNull(nullable);
  const items = schema.items as Schema | undefined;
  const description = schema.description ?? above;
  if (schema.properties) {
    for (const [key, child] of Object.entries(schema.properties)) {
      if (key !== "id") yield* leaves(child as Schema, name ? `${name}.${key}` : key);
    }
  } else if (items?.properties) {
    const place = name === "changes" ? "<i>" : "<n>";
    yield* leaves(items, `${name}.${items.properties.id ? "<id>" : place}`);
  } else if (schema.type === "object") {
    yield [`${name}.<id>`, { ...(schema.additionalProperties as Schema), description }];
  } else {
    yield [name, schema];
  }
}

/** `<n>` counts from 1, and `<i>` from 0. */
const PLACES: Record<string, string> = { "<id>": "[^.]+", "<n>": "[1-9][0-9]?", "<i>": "[0-9]+" };

/**
 * OpenAPI has no names with blanks in them. Its way to say the same is one exploded object, whose
 * keys match patterns; each pattern's `title` is the name as people write it.
 */
function patterned(name: string, fields: [string, Schema][]): Parameter {
  const patternOf = (title: string): string =>
    `^${title
      .split(".")
      .map((part) => PLACES[part] ?? part)
      .join("\\.")}$`;
  const titles = fields.map(([title]) => `\`${title}\``).join(", ");
  return {
    name,
    in: "query",
    description: `Each key is a parameter of its own: ${titles}.`,
    explode: true,
    schema: {
      type: "object",
      patternProperties: Object.fromEntries(
        fields.map(([title, schema]) => [patternOf(title), { title, ...schema }]),
      ),
      additionalProperties: false,
    },
  };
}

/** `restName` names the parameter that holds every name with a blank. */
export function queryParameters(
  schemas: z.core.$ZodType[],
  restName: string,
  extra: [string, Schema][] = [],
): Parameter[] {
  const roots = schemas.map(jsonSchemaOf);
  const required = roots.flatMap((root) => root.required ?? []);
  const fields = [...roots.flatMap((root) => [...leaves(root, "")]), ...extra];
  const open = fields.filter(([name]) => name.includes("<"));
  const fixed = fields
    .filter((field) => !open.includes(field))
    .map(
      ([name, { description, ...schema }]): Parameter => ({
        name,
        in: "query",
        description,
        ...(required.includes(name) && { required: true }),
        schema,
      }),
    );
  return open.length > 0 ? [...fixed, patterned(restName, open)] : fixed;
}
