import { type Context, Hono } from "hono";
import { accepts } from "hono/accepts";
import { HASH_PATTERN, requestFromQuery, resolveRequest, validate } from "#fleetmix/scenario";
import { jsonBody } from "../http/body.ts";
import { fieldsOf, queryOf } from "../http/query.ts";
import { refuse } from "../refusal.ts";
import { limitsQuerySchema } from "../tasks/control-limits.ts";
import { type App, answerWith } from "./answer.ts";

function acceptedFormat(c: Context): "json" | "csv" {
  const supports = ["application/json", "text/csv"];
  const type = accepts(c, { header: "Accept", supports, default: supports[0] });
  return type === "text/csv" ? "csv" : "json";
}

export const policyRoutes = new Hono<App>()
  .get("/policy", (c) =>
    answerWith(c, { kind: "policy", request: requestFromQuery(queryOf(c.req.url)) }),
  )
  .post("/policy", async (c) =>
    answerWith(c, { kind: "policy", request: resolveRequest(await jsonBody(c.req.raw)) }),
  )
  .get("/policy/:scenarioHash", (c) => {
    const scenarioHash = c.req.param("scenarioHash");
    if (!HASH_PATTERN.test(scenarioHash)) {
      const allowed = "Must be the 32 hexadecimal digits that /policy returns as scenarioHash.";
      throw refuse("not-found", "scenarioHash", allowed);
    }
    const given = validate(limitsQuerySchema, fieldsOf(limitsQuerySchema, queryOf(c.req.url)));
    const query = { ...given, format: given.format ?? acceptedFormat(c) };
    const csv = query.format === "csv" && {
      "Content-Type": "text/csv; charset=utf-8",
      "Content-Disposition": `attachment; filename="fleetmix-limits-${scenarioHash}.csv"`,
    };
    return answerWith(c, { kind: "limits", scenarioHash, query }, { Vary: "Accept", ...csv });
  });
