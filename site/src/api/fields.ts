/** The OpenAPI document's schemas and parameters, as rows for people to read. */
import { withoutNull } from "../../../functions/build/openapi/parameters.ts";
import type {
  ApiDocument,
  Operation,
  Parameter,
  Schema,
} from "../../../functions/build/openapi/types.ts";

export interface Field {
  name: string;
  /** Its type and range, in words. */
  kind: string;
  /** The shared shape that it has, which the page lists once. */
  shape?: string;
  note?: string;
  description: string;
}

/** The operation that the page describes a path by. */
export function mainOperation({ get, post }: ApiDocument["paths"][string]): Operation {
  return (get ?? post) as Operation;
}

export function nameOf(reference: string): string {
  return reference.slice(reference.lastIndexOf("/") + 1);
}

/** The far ends of a range are powers of ten, whose zeros nobody wants to count. */
function bound(value: number): string {
  const short = value.toExponential().replace("e+", "e");
  return short.length + 2 < `${value}`.length ? short : `${value}`;
}

function lengthOf({ minItems = 0, maxItems }: Schema): string {
  if (maxItems === undefined) return "";
  if (minItems === maxItems) return `${maxItems} `;
  return minItems > 0 ? `${minItems} to ${maxItems} ` : `up to ${maxItems} `;
}

function kindOf(nullable: Schema): string {
  const kinds = nullable.anyOf?.filter(({ type }) => type !== "null") ?? [];
  if (kinds.length > 1) return kinds.map(kindOf).join("; or ");
  const schema = withoutNull(nullable);
  const { type, minimum, maximum } = schema;
  const choices = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (choices) return choices.join(" | ");
  if (type === "array") {
    const items = kindOf(schema.items as Schema);
    return `list of ${lengthOf(schema)}${items.replace(/^\w+/, "$&s")}`;
  }
  if (schema.additionalProperties) return `${kindOf(schema.additionalProperties as Schema)} by id`;
  if (minimum !== undefined && maximum !== undefined) {
    return `${type}, ${bound(minimum)} to ${bound(maximum)}`;
  }
  return [type ?? "object"].flat()[0];
}

function fieldOf(name: string, nullable: Schema, note?: string): Field {
  const schema = withoutNull(nullable);
  const inner = (schema.items ?? schema.additionalProperties) as Schema | undefined;
  const reference = schema.$ref ?? inner?.$ref;
  return {
    name,
    kind: kindOf(nullable),
    shape: reference && nameOf(reference),
    note: schema.default === undefined ? note : `default ${schema.default}`,
    description: schema.description ?? "",
  };
}

/** Nested fields follow their parent, under dotted names. */
export function schemaFields(schema: Schema, prefix = ""): Field[] {
  return Object.entries(schema.properties ?? {}).flatMap(([key, property]) => {
    const child = withoutNull(property as Schema);
    const name = prefix + key;
    const optional = !schema.required?.includes(key);
    const inner = (child.items ?? child.additionalProperties) as Schema | undefined;
    return [
      fieldOf(name, child, optional ? "optional" : undefined),
      ...schemaFields(child, `${name}.`),
      ...(inner ? schemaFields(inner, child.items ? `${name}[].` : `${name}.<id>.`) : []),
    ];
  });
}

export function parameterFields(parameters: Parameter[]): Field[] {
  return parameters.flatMap(({ name, description, required, schema }) =>
    schema.patternProperties
      ? (Object.values(schema.patternProperties) as Schema[]).map((one) =>
          fieldOf(one.title ?? name, one),
        )
      : [fieldOf(name, { ...schema, description }, required ? "required" : undefined)],
  );
}

/** Names that start alike, together, in the order in which each start first appears. */
export function grouped(fields: Field[], first: string[]): Field[] {
  const startOf = ({ name }: Field): string => /^\w+\.?/.exec(name)?.[0] ?? name;
  const starts = [...new Set([...first, ...fields.map(startOf)])];
  return starts.flatMap((start) => fields.filter((field) => startOf(field) === start));
}

export function refusalRows({ paths, components }: ApiDocument): [string, string, string][] {
  const replies = Object.values(paths)
    .flatMap(({ get, post }) => [get?.responses ?? {}, post?.responses ?? {}])
    .flatMap((responses) => Object.entries(responses));
  const statuses = new Map(
    replies.flatMap(([status, reply]) => ("$ref" in reply ? [[nameOf(reply.$ref), status]] : [])),
  );
  return Object.entries(components.responses).map(([code, { description }]) => [
    statuses.get(code) ?? "",
    code,
    description,
  ]);
}
