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

/** The object's result, or nothing if it cannot be reached. */
async function withRetry<T>(call: () => Promise<T>, retries = 1): Promise<T | undefined> {
  try {
    return await call();
  } catch (error) {
    logFault("durable-object", error);
    return retries > 0 && worthRetrying(error) ? withRetry(call, retries - 1) : undefined;
  }
}

export async function ask(env: Env, question: Question, address: string): Promise<Reply> {
  const task = taskOf(question);
  const lookUp = async (maxBytes: number): Promise<{ reply?: Reply; kvDamaged: boolean }> => {
    const [memory, assets, kv] = sharedStores(env, maxBytes);
    const stores = task.derived ? [memory, assets] : [memory, assets, kv];
    const { found, kvDamaged } = await search(stores, task.key, task.reply);
    return { reply: found && { body: found.value, source: found.source }, kvDamaged };
  };
  const { reply, kvDamaged = false } = task.slowReply ? {} : await lookUp(FRONT_MAX_BYTES);
  if (reply) return reply;

  // The object calls back only if it is about to solve, so waiting and reading cost no tokens.
  const admit = (work: number): Promise<boolean> => charge(env.COLD_WORK, address, work);
  const result =
    (await withRetry<Reply | Refusal>(async () =>
      env.SOLVERS.getByName(task.key).ask(question, admit, kvDamaged),
    )) ??
    // With the objects down or out of quota, a slow answer from a large entry is better than none.
    (await lookUp(Infinity)).reply;
  if (!result) throw unavailable();
  if ("errors" in result) throw new Refused({ code: result.code, errors: result.errors });
  return { body: result.body, source: result.source };
}
