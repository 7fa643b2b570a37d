/** The OpenAPI document, from the schemas that validate requests. The site's build publishes it. */

import { SERVED_ANALYSES } from "#fleetmix/analysis";
import { capitalised, HASH_PATTERN, resolveRequest, scenarioHash } from "#fleetmix/scenario";
import manifest from "../../../package.json" with { type: "json" };
import { HEALTH } from "../../src/health.ts";
import { NAME_GROUPS } from "../../src/http/query.ts";
import { REFUSALS, type RefusalCode } from "../../src/refusal.ts";
import { limitsQuerySchema } from "../../src/tasks/control-limits.ts";
import { components } from "./components.ts";
import { questionOf, replyTo } from "./examples.ts";
import { queryParameters } from "./parameters.ts";
import {
  ABOUT_ROUTES,
  PLAN_EXAMPLE,
  type RouteName,
  requestName,
  SCENARIO_ROUTES,
} from "./routes.ts";
import { type ApiDocument, type Content, type Operation, type Reference, ref } from "./types.ts";

type PathItem = ApiDocument["paths"][string];

const OF_ANY_ROUTE: RefusalCode[] = ["wrong-method", "unavailable"];
const OF_A_SOLVE: RefusalCode[] = ["invalid", "too-large", "rate-limited"];
const NOT_MODIFIED = { 304: { description: "Unchanged since the `If-None-Match` ETag." } };

function json(name: string, example?: unknown): Content {
  return { "application/json": { schema: ref("schemas", name), example } };
}

/** A route that refuses nothing of its own solves nothing, and so has no `Policy-Source`. */
function responses(content: Content, refusals: RefusalCode[] = []): Operation["responses"] {
  const names = refusals.length > 0 ? ["ETag", "Policy-Source"] : ["ETag"];
  const headers = Object.fromEntries(names.map((name) => [name, ref("headers", name)]));
  const refused = [...refusals, ...OF_ANY_ROUTE].map((code) => [
    REFUSALS[code].status,
    ref("responses", code),
  ]);
  return { 200: { description: "The answer.", headers, content }, ...Object.fromEntries(refused) };
}

async function scenarioPath(name: RouteName, shared: Reference[]): Promise<PathItem> {
  const summary = capitalised(ABOUT_ROUTES[name].summary);
  const { description } = ABOUT_ROUTES[name];
  const { result, query, body, slow } = SCENARIO_ROUTES[name];
  const content = json(result, slow ? undefined : await replyTo(questionOf(name, body)));
  const own =
    name === "policy" ? [] : queryParameters([SERVED_ANALYSES[name].options], NAME_GROUPS.options);
  return {
    get: {
      operationId: `get${result}`,
      summary,
      description,
      parameters: [...own, ...shared],
      responses: { ...responses(content, [...OF_A_SOLVE, "query-too-long"]), ...NOT_MODIFIED },
      "x-example": `/${name}?${query}`,
    },
    post: {
      operationId: `post${result}`,
      summary,
      description,
      requestBody: {
        description: "Left out: the base case. A file saved from the calculator is accepted too.",
        required: own.some(({ required }) => required),
        content: json(requestName(name), body),
      },
      responses: responses(content, [...OF_A_SOLVE, "body-too-large", "compressed"]),
    },
  };
}

async function limitsPath(): Promise<PathItem> {
  const hash = scenarioHash(resolveRequest());
  const query = { month: 7, price: 4.1, points: 2 };
  const content: Content = {
    ...json("ControlLimits", await replyTo({ kind: "limits", scenarioHash: hash, query })),
    "text/csv": {
      schema: {
        type: "string",
        description: "One row for each point. Lines that start with `#` hold the scenario.",
      },
    },
  };
  const refusals: RefusalCode[] = ["invalid", "not-found", "query-too-long", "rate-limited"];
  return {
    get: {
      operationId: "getControlLimits",
      summary: "The policy itself",
      description:
        "A solved table's control limits: for each technology, the capacity to buy up to and the one to sell down to, as the other's varies. For one month and price, or whole; as JSON or CSV. A finite horizon has its first month only.",
      parameters: [
        {
          name: "scenarioHash",
          in: "path",
          required: true,
          description: "As `/policy` returned it.",
          schema: { type: "string", pattern: HASH_PATTERN.source },
          example: hash,
        },
        ...queryParameters([limitsQuerySchema], NAME_GROUPS.limits),
      ],
      responses: { ...responses(content, refusals), ...NOT_MODIFIED },
      "x-example": `/policy/${hash}?month=${query.month}&price=${query.price}&points=${query.points}`,
    },
  };
}

function planPath(): PathItem {
  const post: Operation = {
    operationId: "postPlan",
    summary: "The replacement plan",
    description:
      "Which vehicles go in which year, and what replaces them, for the whole fleet within its budget and mandates. A search that reaches the bound on work returns its best plan and its proven `gap`, with `cutShort`. No vehicle's id and no name is stored.",
    requestBody: {
      description: "A plan saved from the planner is accepted too.",
      required: true,
      content: json("PlanRequest", PLAN_EXAMPLE),
    },
    responses: responses(json("Plan"), [...OF_A_SOLVE, "body-too-large", "compressed"]),
  };
  return { post };
}

function aboutPaths(): ApiDocument["paths"] {
  const routes: [string, string, string, string, Content][] = [
    ["/presets", "getPresets", "The presets", "Each in full, with its sources.", json("Presets")],
    [
      "/health",
      "getHealth",
      "Versions and limits",
      "For a monitor. It spends no quota but the request itself.",
      json("Health", HEALTH),
    ],
    [
      "/openapi.json",
      "getOpenApi",
      "This reference, for programs",
      "OpenAPI 3.1, generated from the schemas that check each request.",
      { "application/json": { schema: { type: "object" } } },
    ],
  ];
  return Object.fromEntries(
    routes.map(([path, operationId, summary, description, content]) => {
      const replies = { ...responses(content), ...NOT_MODIFIED };
      return [
        path,
        { get: { operationId, summary, description, responses: replies, "x-example": path } },
      ];
    }),
  );
}

async function build(): Promise<ApiDocument> {
  const parts = components();
  const shared = Object.keys(parts.parameters).map((name) => ref("parameters", name));
  const paths: ApiDocument["paths"] = {};
  for (const name of Object.keys(SCENARIO_ROUTES) as RouteName[]) {
    paths[`/${name}`] = await scenarioPath(name, shared);
    if (name === "policy") paths["/policy/{scenarioHash}"] = await limitsPath();
  }
  return {
    openapi: "3.1.0",
    info: {
      title: "fleetmix",
      version: manifest.version,
      description: `${manifest.description} Any one currency and any one fuel unit work. No key is needed, and any origin may call. Examples show rounded numbers and the start of each list.`,
      license: { name: manifest.license, identifier: manifest.license },
    },
    servers: [{ url: "/" }],
    security: [],
    paths: { ...paths, "/plan": planPath(), ...aboutPaths() },
    components: parts,
  };
}

let built: Promise<ApiDocument> | undefined;

export function apiDocument(): Promise<ApiDocument> {
  built ??= build();
  return built;
}
