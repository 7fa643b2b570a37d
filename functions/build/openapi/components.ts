/** What the operations share. */
import * as z from "zod";
import {
  PRESETS,
  RANGES,
  requestFromQuery,
  requestSchema,
  scenarioSchema,
  stateSchema,
  technologySchema,
} from "#fleetmix/scenario";
import { LIMITS } from "../../src/limits.ts";
import { problemOf, REFUSALS, type RefusalCode, refusalOf } from "../../src/refusal.ts";
import { ANALYSES, ANALYSIS_NAMES } from "../../src/tasks/analysis.ts";
import { bandSchema, breakEvenSchema } from "./analysis-responses.ts";
import { answeredState } from "./fields.ts";
import { queryParameters } from "./parameters.ts";
import * as responses from "./policy-responses.ts";
import { SCENARIO_ROUTES } from "./routes.ts";
import type { ApiDocument, ApiResponse, Reference, Schema } from "./types.ts";

type Components = ApiDocument["components"];

export function ref(kind: keyof Components, name: string): Reference & Schema {
  return { $ref: `#/components/${kind}/${name}` };
}

const scenarioInput = requestSchema.shape.scenario.unwrap();

export function requestName(route: keyof typeof SCENARIO_ROUTES): string {
  return route === "policy" ? "Request" : `${SCENARIO_ROUTES[route].result[0]}Request`;
}

function schemas(): Components["schemas"] {
  const named: [string, z.ZodType][] = [
    ["Request", requestSchema],
    ["ScenarioInput", scenarioInput],
    ["Scenario", scenarioSchema],
    ["Technology", technologySchema],
    ["StateInput", stateSchema],
    ["State", answeredState],
    ...ANALYSIS_NAMES.map((name): [string, z.ZodType] => [
      requestName(name),
      requestSchema.extend(ANALYSES[name].options.shape),
    ]),
    ...Object.values(SCENARIO_ROUTES).map(({ result }) => result),
    ["Band", bandSchema],
    ["BreakEven", breakEvenSchema],
    ["ControlLimits", responses.tableLimitsSchema],
    ["Presets", responses.presetsSchema],
    ["Health", responses.healthSchema],
    ["Problem", responses.problemSchema],
  ];
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of named) registry.add(schema, { id });
  // As input, a response's objects stay open to the fields that a later release adds.
  const generated = z.toJSONSchema(registry, { io: "input", uri: (id) => ref("schemas", id).$ref });
  return Object.fromEntries(
    Object.entries(generated.schemas).map(([id, { $id, $schema, ...schema }]) => [id, schema]),
  );
}

function parameters(): Components["parameters"] {
  const list = queryParameters([stateSchema, scenarioInput], "fieldsByIdOrMonth", [
    [
      "technologies",
      {
        type: "array",
        items: { type: "string" },
        description: "The ids to use. One that the preset lacks needs all of its fields.",
      },
    ],
    [
      "demand.monthly.<n>",
      {
        type: "number",
        minimum: RANGES.demand.min,
        maximum: RANGES.demand.max,
        description: "One month's demand; 1 is January.",
      },
    ],
  ]);
  const byName = Object.fromEntries(list.map((parameter) => [parameter.name, parameter]));
  byName.preset.description += ` One of: ${PRESETS.map(({ id }) => `\`${id}\``).join(", ")}.`;
  return byName;
}

const HEADERS: Components["headers"] = {
  "Policy-Source": {
    description:
      "`precomputed` if the answer came with the deployment, `solved` if this request did the work, `cache` if another one did. The body is the same in each case.",
    schema: { type: "string", enum: ["precomputed", "cache", "solved"] },
  },
  ETag: {
    description: "Send it back as `If-None-Match` on a GET, and an unchanged answer is a 304.",
    schema: { type: "string" },
  },
  "Retry-After": {
    description: "On a 429 or a 503: the seconds to wait.",
    schema: { type: "integer" },
  },
};

const count = (value: number): string => value.toLocaleString("en-US");

const MEANINGS: Record<RefusalCode, string> = {
  invalid: `A field is unknown, missing or out of range, or the body is not JSON of at most ${LIMITS.nesting} levels.`,
  "not-found": "No such route, or no table is stored under that hash.",
  "wrong-method": "The route does not take this method. `Allow` lists those that it does.",
  "body-too-large": `The body is over ${count(LIMITS.bodyBytes)} bytes.`,
  "query-too-long": `The query is over ${count(LIMITS.queryLength)} characters.`,
  compressed: "The body has a `Content-Encoding`.",
  "too-large": `The scenario is too large to solve, or the analysis is more work than ${count(LIMITS.work)} solves of the base case.`,
  "rate-limited": `The client has used its ${LIMITS.tokens} tokens of the last ${LIMITS.tokenPeriodSeconds} seconds. New work costs one for every ${LIMITS.workPerToken} base-case solves or part of that; stored answers cost none.`,
  unavailable: "A part of the service failed. Try again.",
};

function exampleProblem(): unknown {
  try {
    return requestFromQuery([["discountRate", "7.5"]]);
  } catch (error) {
    return problemOf(refusalOf(error));
  }
}

function refusal(code: RefusalCode): ApiResponse {
  const example = code === "invalid" ? exampleProblem() : undefined;
  const waits = code === "rate-limited" || code === "unavailable";
  return {
    description: MEANINGS[code],
    ...(waits && { headers: { "Retry-After": ref("headers", "Retry-After") } }),
    content: { "application/problem+json": { schema: ref("schemas", "Problem"), example } },
  };
}

export function components(): Components {
  const codes = Object.keys(REFUSALS) as RefusalCode[];
  return {
    schemas: schemas(),
    parameters: parameters(),
    headers: HEADERS,
    responses: Object.fromEntries(codes.map((code) => [code, refusal(code)])),
  };
}
