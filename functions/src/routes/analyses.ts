/** Each analysis takes a request as `/policy` does, with its own options beside it. */
import { Hono } from "hono";
import * as z from "zod";
import { SERVED_ANALYSES } from "#fleetmix/analysis";
import {
  FleetmixError,
  object,
  type ResolvedRequest,
  requestFromQuery,
  resolveRequest,
  validate,
} from "#fleetmix/scenario";
import { jsonBody } from "../http/body.ts";
import { countedFromOne, fieldsOf, type Query, queryOf } from "../http/query.ts";
import { ANALYSIS_NAMES } from "../tasks/analysis.ts";
import { type App, answerWith } from "./answer.ts";

/** An unknown name may be a misspelt option, of which the scenario's reader knows nothing. */
function requestBeside(optionNames: string[], query: Query): ResolvedRequest {
  try {
    return requestFromQuery(query);
  } catch (error) {
    if (!(error instanceof FleetmixError)) throw error;
    const errors = error.errors.map(({ path, message }) => {
      const unknown = !path.includes(".") && message.startsWith("Unknown field");
      const more = unknown ? ` This route also takes: ${optionNames.join(", ")}.` : "";
      return { path, message: message + more };
    });
    throw new FleetmixError(error.code, errors);
  }
}

export const analysisRoutes = new Hono<App>();

for (const name of ANALYSIS_NAMES) {
  const { options: schema } = SERVED_ANALYSES[name];
  const optionNames = Object.keys(schema.shape);
  const isOption = ([key]: Query[number]): boolean => optionNames.includes(key.split(".")[0]);
  const later = z.unknown().optional();
  const bodySchema = object({ scenario: later, state: later, ...schema.shape });

  analysisRoutes.get(`/${name}`, (c) => {
    const query = queryOf(c.req.url);
    const rest = query.filter((parameter) => !isOption(parameter));
    const request = requestBeside(optionNames, rest);
    const options = fieldsOf(schema, query.filter(isOption));
    return answerWith(c, { kind: "analysis", name, request, options }).catch((error) => {
      throw countedFromOne(schema, error);
    });
  });

  analysisRoutes.post(`/${name}`, async (c) => {
    const { scenario, state, ...options } = validate(bodySchema, await jsonBody(c.req.raw));
    const request = resolveRequest({ scenario, state });
    return answerWith(c, { kind: "analysis", name, request, options });
  });
}
