import { DurableObject } from "cloudflare:workers";
import type { Env } from "../env.ts";
import { LIMITS } from "../limits.ts";
import { log } from "../log.ts";
import { type Refusal, Refused, refusalOf } from "../refusal.ts";
import { type Question, taskOf } from "../tasks/question.ts";
import type { Task } from "../tasks/task.ts";
import { ObjectCopy } from "./object-copy.ts";
import { rateLimited } from "./rate.ts";
import { resourcesOf } from "./resources.ts";
import { memory, search, sharedStores, writeToKv } from "./stores.ts";
import type { Admit, Entry, Reply, SolverCalls } from "./types.ts";

/**
 * Makes the one entry whose key is its name. Questions take turns, so the first of a burst solves
 * and the others find its entry. No other work queues here, where it would share the 30 s of CPU.
 */
export class Solver extends DurableObject<Env> implements SolverCalls {
  readonly #copy = new ObjectCopy(this.ctx.storage);
  /**
   * A table solved on the way to something else is worth a KV write only once it is asked for, so
   * that write is "due". Once "written", KV may show a damaged entry for a minute more.
   */
  #kvWrite: "due" | "written" | undefined;
  /** Work that was stopped at the limit would stop there again. */
  #stopped: Refusal | undefined;
  #lastTurn: Promise<unknown> = Promise.resolve();

  async ask(question: Question, admit: Admit, kvDamaged: boolean): Promise<Reply | Refusal> {
    const turn = this.#lastTurn
      .then(() => this.#answer(taskOf(question), admit, kvDamaged))
      .catch(refusalOf);
    this.#lastTurn = turn.then(() => undefined);
    return turn;
  }

  async copy(): Promise<Entry | undefined> {
    await this.#lastTurn;
    return this.#copy.read();
  }

  async keep(bytes: Uint8Array): Promise<void> {
    this.#kvWrite ??= "due";
    await this.#copy.write(bytes);
  }

  override async alarm(): Promise<void> {
    this.#kvWrite = undefined;
    await this.ctx.storage.deleteAll();
  }

  async #answer(task: Task, admit: Admit, kvDamaged: boolean): Promise<Reply> {
    if (this.#stopped) throw new Refused(this.#stopped);
    const [inMemory, assets, kv] = sharedStores(this.env);
    const stores = [inMemory, assets, this.#copy, ...(task.derived ? [] : [kv])];
    const { found } = await search(stores, task.key, task.reply);
    if (found) {
      const repair = kvDamaged && this.#kvWrite !== "written";
      if (repair || this.#kvWrite === "due") await this.#publish(task.key, found.bytes);
      return { body: found.value, source: found.source };
    }
    const work = task.work();
    if (work > 0 && !(await admit(work))) throw rateLimited();

    // The largest plans need nearly all of the isolate's memory.
    if (work > LIMITS.work / 2) memory.clear();
    const bytes = await this.#make(task);
    log("made", { kind: task.key.split("/")[0], work: Math.ceil(work), bytes: bytes.length });
    memory.set(task.key, { bytes, source: "cache" });
    await this.#copy.write(bytes);
    if (!task.derived) await this.#publish(task.key, bytes);
    return { body: await task.reply(bytes), source: task.derived ? "cache" : "solved" };
  }

  async #make(task: Task): Promise<Uint8Array> {
    try {
      return await task.make(resourcesOf(this.env));
    } catch (error) {
      const refusal = refusalOf(error);
      if (refusal.code === "too-large") this.#stopped = refusal;
      throw new Refused(refusal);
    }
  }

  async #publish(key: string, bytes: Uint8Array): Promise<void> {
    this.#kvWrite = "written";
    await writeToKv(this.env, key, bytes);
  }
}
