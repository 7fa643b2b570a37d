/** What the operations share. */
import * as z from "zod";
import { SERVED_ANALYSES } from "#fleetmix/analysis";
import { planRequestSchema } from "#fleetmix/plan";
import {
  fieldSchema,
  MONTHLY_DEMAND,
  PRESETS,
  requestFromQuery,
  requestSchema,
  scenarioInputSchema,
  scenarioSchema,
  stateSchema,
  technologySchema,
} from "#fleetmix/scenario";
import { NAME_GROUPS } from "../../src/http/query.ts";
import { LIMITS } from "../../src/limits.ts";
import { problemOf, REFUSALS, type RefusalCode, refusalOf } from "../../src/refusal.ts";
import { ANALYSIS_NAMES } from "../../src/tasks/analysis.ts";
import { jsonSchemaOf, queryParameters } from "./parameters.ts";
import { responseSchemas } from "./responses.ts";
import { requestName } from "./routes.ts";
import { type ApiDocument, type ApiResponse, ref, type Schema } from "./types.ts";

type Components = ApiDocument["components"];

/** Client generators make a field with a `default` a required one, so the description gives it. */
function defaultInWords({ jsonSchema: field }: { jsonSchema: Schema }): void {
  if (field.default === undefined) return;
  field.description = `${field.description} Left out: \`${field.default}\`.`;
  delete field.default;
}

function requestSchemas(): Components["schemas"] {
  const named: [string, z.core.$ZodType][] = [
    ["Request", requestSchema],
    ["ScenarioInput", scenarioInputSchema],
    ["Scenario", scenarioSchema],
    ["Technology", technologySchema],
    ["PlanRequest", planRequestSchema],
    ["StateInput", stateSchema],
    ["State", z.object(stateSchema.shape).required({ month: true, price: true, fleet: true })],
    ...ANALYSIS_NAMES.map((name): [string, z.core.$ZodType] => [
      requestName(name),
      z.strictObject({ ...requestSchema.shape, ...SERVED_ANALYSES[name].options.shape }),
    ]),
  ];
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of named) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, {
    io: "input",
    uri: (id) => ref("schemas", id).$ref,
    override: defaultInWords,
  });
  return Object.fromEntries(
    Object.entries(schemas).map(([id, { $id, $schema, ...schema }]) => [id, schema]),
  );
}

function parameters(): Components["parameters"] {
  const list = queryParameters([stateSchema, scenarioInputSchema], NAME_GROUPS.request, [
    [
      "technologies",
      {
        type: "array",
        items: { type: "string" },
        description: "The ids to use. One that the preset lacks needs all of its fields.",
      },
    ],
    ["demand.monthly.<n>", jsonSchemaOf(fieldSchema(MONTHLY_DEMAND))],
    [
      "changes",
      {
        type: "array",
        items: { type: "string" },
        description:
          "Dated changes, which need `year`. A step is `technologies.bev.grant:0@2028-04`, and a straight line `demand.scale:1.5@2027-01..2035-01`. `changes.<i>.…` sets one part of a change, counted from 0.",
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
  "body-too-large": `The body is over ${count(LIMITS.bodyBytes)} bytes. For \`/plan\`: over ${count(LIMITS.planBodyBytes)} bytes or ${count(LIMITS.planBodyValues)} values.`,
  "query-too-long": `The query is over ${count(LIMITS.queryLength)} characters.`,
  compressed: "The body has a `Content-Encoding`.",
  "too-large": `The scenario or plan is too large to solve, or the analysis takes more than ${count(LIMITS.work)} units of work.`,
  "rate-limited": `The client has used its ${LIMITS.tokens} tokens of the last ${LIMITS.tokenPeriodSeconds} seconds. New work costs one for every ${LIMITS.workPerToken} units or part of that; stored answers cost none.`,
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
    schemas: { ...requestSchemas(), ...responseSchemas() },
    parameters: parameters(),
    headers: HEADERS,
    responses: Object.fromEntries(codes.map((code) => [code, refusal(code)])),
  };
}
