/** JSON Schemas of TypeScript types, as the compiler resolves them, with their doc comments. */
import { dirname } from "node:path";
import ts from "typescript";
import type { Schema } from "./types.ts";

const PRIMITIVES = [
  [ts.TypeFlags.NumberLike, "number"],
  [ts.TypeFlags.StringLike, "string"],
  [ts.TypeFlags.BooleanLike, "boolean"],
  [ts.TypeFlags.Null, "null"],
] as const;

function anyOf(schemas: Schema[]): Schema {
  if (schemas.length > 1 && schemas.every((one) => one.enum)) {
    return { type: "string", enum: schemas.flatMap((one) => one.enum ?? []) };
  }
  // `boolean` comes as its two literals. The reference page takes the first choice, so null is last.
  const distinct = [...new Map(schemas.map((one) => [JSON.stringify(one), one])).values()];
  distinct.sort((a, b) => Number(a.type === "null") - Number(b.type === "null"));
  return distinct.length === 1 ? distinct[0] : { anyOf: distinct };
}

/**
 * A schema for each field of the interface `name` in `file`. A type for whose name `referenceTo`
 * gives a schema is not written out again inside another. Objects stay open to later fields.
 */
export function typeSchemas(
  { file, name, tsconfig }: { file: string; name: string; tsconfig: string },
  referenceTo: (typeName: string) => Schema | undefined,
): Record<string, Schema> {
  const { config } = ts.readConfigFile(tsconfig, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(tsconfig));
  const program = ts.createProgram([file], { ...options, types: [] });
  const checker = program.getTypeChecker();

  function objectSchema(type: ts.Type): Schema {
    const values = type.getStringIndexType();
    if (values) return { type: "object", additionalProperties: schemaOf(values) };
    const fields = type.getProperties();
    const properties = fields.map((field) => {
      const comment = ts.displayPartsToString(field.getDocumentationComment(checker));
      const description = comment.replace(/\s+/g, " ") || undefined;
      return [field.name, { ...schemaOf(checker.getTypeOfSymbol(field)), description }];
    });
    const required = fields.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
    return {
      type: "object",
      properties: Object.fromEntries(properties),
      required: required.map((field) => field.name),
    };
  }

  function schemaOf(type: ts.Type): Schema {
    if (type.isUnion()) {
      return anyOf(
        type.types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined)).map(schemaOf),
      );
    }
    if (type.isStringLiteral()) return { type: "string", enum: [type.value] };
    const primitive = PRIMITIVES.find(([flags]) => type.flags & flags);
    if (primitive) return { type: primitive[1] };
    const items = checker.isArrayLikeType(type) && type.getNumberIndexType();
    if (items) return { type: "array", items: schemaOf(items) };
    return referenceTo((type.aliasSymbol ?? type.getSymbol())?.name ?? "") ?? objectSchema(type);
  }

  const root = program
    .getSourceFile(file)
    ?.statements.find((node) => ts.isInterfaceDeclaration(node) && node.name.text === name);
  if (!root) throw new Error(`${file} has no interface ${name}.`);
  const fields = checker.getTypeAtLocation(root).getProperties();
  return Object.fromEntries(
    fields.map((field) => [field.name, objectSchema(checker.getTypeOfSymbol(field))]),
  );
}
