import type { Context } from "hono";
import type { Env } from "../env.ts";
import { send } from "../http/respond.ts";
import { ask } from "../store/ask.ts";
import type { Question } from "../tasks/question.ts";

export type App = { Bindings: Env };

/** Cloudflare sets this header itself, over whatever the caller sent. */
export const addressOf = (request: Request): string =>
  request.headers.get("CF-Connecting-IP") ?? "";

export async function answerWith(
  c: Context<App>,
  question: Question,
  headers: Record<string, string> = {},
): Promise<Response> {
  const { body, source } = await ask(c.env, question, addressOf(c.req.raw));
  return send(c.req.raw, body, { "Policy-Source": source, ...headers });
}
