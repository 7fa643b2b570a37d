/** `POST /plan`. A fleet's list is too much for the front Worker's 10 ms, so that never reads it. */
import { DurableObject } from "cloudflare:workers";
import { Hono } from "hono";
import { planAnswer, resolveSavedPlan } from "#fleetmix/plan";
import type { Env } from "../env.ts";
import { largeJsonBody } from "../http/body.ts";
import { problem, send } from "../http/respond.ts";
import { logFault } from "../log.ts";
import { refusalOf, unavailable } from "../refusal.ts";
import { ask } from "../store/ask.ts";
import { withoutVehicleIds } from "../tasks/plan.ts";
import { jsonBytes } from "../tasks/task.ts";
import { type App, addressOf } from "./answer.ts";

/** Serves one request, with 30 s of CPU and no storage. Only it sees the vehicles' ids. */
export class PlanReader extends DurableObject<Env> {
  override async fetch(request: Request): Promise<Response> {
    try {
      const plan = resolveSavedPlan(await largeJsonBody(request)).request;
      const question = { kind: "plan", plan: withoutVehicleIds(plan) } as const;
      const { body, source } = await ask(this.env, question, addressOf(request));
      const answer = planAnswer(plan, JSON.parse(new TextDecoder().decode(body)));
      return await send(request, jsonBytes(answer), { "Policy-Source": source });
    } catch (error) {
      return problem(refusalOf(error));
    }
  }
}

export const planRoute = new Hono<App>().post("/plan", async (c) => {
  const readers = c.env.PLAN_READERS;
  try {
    const response = await readers.get(readers.newUniqueId()).fetch(c.req.raw);
    // A fetched response's headers cannot be added to.
    return new Response(response.body, response);
  } catch (error) {
    logFault("durable-object", error);
    throw unavailable();
  }
});
