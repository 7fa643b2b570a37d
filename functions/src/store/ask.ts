/** The front Worker's side: answer from a stored entry, or pass the question on. It never solves. */
import type { Env } from "../env.ts";
import { FRONT_MAX_BYTES } from "../limits.ts";
import { logFault } from "../log.ts";
import { type Refusal, Refused, unavailable } from "../refusal.ts";
import { type Question, taskOf } from "../tasks/question.ts";
import { charge } from "./rate.ts";
import { search, sharedStores } from "./stores.ts";
import type { Reply } from "./types.ts";

/** Cloudflare marks the failures that a new stub may get past, such as a deploy in mid-call. */
function worthRetrying(error: unknown): boolean {
  const { retryable, overloaded } = Object(error) as Record<string, unknown>;
  return retryable === true && overloaded !== true;
}

async function withRetry<T>(call: () => Promise<T>, retries = 1): Promise<T> {
  try {
    return await call();
  } catch (error) {
    logFault("durable-object", error);
    if (retries > 0 && worthRetrying(error)) return withRetry(call, retries - 1);
    throw unavailable();
  }
}

export async function ask(env: Env, question: Question, address: string): Promise<Reply> {
  const task = taskOf(question);
  const [memory, assets, kv] = sharedStores(env, FRONT_MAX_BYTES);
  const stores = task.derived ? [memory, assets] : [memory, assets, kv];
  const { found, kvDamaged } = await search(task.slowReply ? [] : stores, task.key, task.reply);
  if (found) return { body: found.value, source: found.source };

  // The object calls back only if it is about to solve, so waiting and reading cost no tokens.
  const admit = (work: number): Promise<boolean> => charge(env.COLD_WORK, address, work);
  const result = await withRetry<Reply | Refusal>(async () =>
    env.SOLVERS.getByName(task.key).ask(question, admit, kvDamaged),
  );
  if ("errors" in result) throw new Refused({ code: result.code, errors: result.errors });
  return { body: result.body, source: result.source };
}
