/** The parts of OpenAPI 3.1 that the document uses. */
import type * as z from "zod";

export type Schema = z.core.JSONSchema.JSONSchema;

export interface Reference {
  $ref: string;
}

export function ref(kind: keyof ApiDocument["components"], name: string): Reference & Schema {
  return { $ref: `#/components/${kind}/${name}` };
}

export interface Parameter {
  name: string;
  in: "query" | "path";
  description?: string;
  required?: boolean;
  explode?: boolean;
  schema: Schema;
  example?: unknown;
}

export type Content = Record<string, { schema: Schema; example?: unknown }>;

export interface ApiResponse {
  description: string;
  headers?: Record<string, Reference>;
  content?: Content;
}

export interface Operation {
  operationId: string;
  summary: string;
  description: string;
  parameters?: (Parameter | Reference)[];
  requestBody?: { description: string; required: boolean; content: Content };
  responses: Record<string, ApiResponse | Reference>;
  /** On a GET: a path and query that can be opened as they are. */
  "x-example"?: string;
}

export interface ApiDocument {
  openapi: "3.1.0";
  info: { title: string; version: string; description: string; license: object };
  servers: { url: string }[];
  security: never[];
  paths: Record<string, { get?: Operation; post?: Operation }>;
  components: {
    schemas: Record<string, Schema>;
    parameters: Record<string, Parameter>;
    headers: Record<string, { description: string; schema: Schema }>;
    responses: Record<string, ApiResponse>;
  };
}
