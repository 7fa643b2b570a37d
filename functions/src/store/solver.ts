import { DurableObject } from "cloudflare:workers";
import type { PolicyTable } from "#fleetmix/policy";
import type { Env } from "../env.ts";
import { log } from "../log.ts";
import { type Refusal, refusalOf } from "../refusal.ts";
import { openTable } from "../tasks/open-table.ts";
import { type Question, taskOf } from "../tasks/question.ts";
import { type Source, type Task, tableKey } from "../tasks/task.ts";
import { Copies } from "./copies.ts";
import { rateLimited } from "./rate.ts";
import { recent } from "./recent.ts";
import { publish, type Shelf, search, sharedShelves } from "./shelves.ts";

export interface Reply {
  body: Uint8Array;
  source: Source;
}

/** Charges the caller for this much work, and says whether it may go ahead. */
type Admit = (work: number) => Promise<boolean>;

/**
 * Does the cold work of one scenario, whose hash is its name. Questions take turns, so the first
 * of a burst solves and the others find its entry.
 */
export class Solver extends DurableObject<Env> {
  readonly #copies = new Copies(this.ctx.storage);
  /** KV may go on showing a damaged entry for a minute after it was replaced. */
  readonly #published = new Set<string>();
  /** A table solved on the way to something else is worth a KV write only once it is asked for. */
  readonly #unpublished = new Set<string>();
  #lastTurn: Promise<unknown> = Promise.resolve();

  async ask(question: Question, admit: Admit, kvDamaged: boolean): Promise<Reply | Refusal> {
    const turn = this.#lastTurn
      .then(() => this.#answer(taskOf(question), admit, kvDamaged))
      .catch(refusalOf);
    this.#lastTurn = turn.then(() => undefined);
    return turn;
  }

  override async alarm(): Promise<void> {
    this.#published.clear();
    await this.#copies.expire(Date.now());
  }

  async #answer(task: Task, admit: Admit, kvDamaged: boolean): Promise<Reply> {
    const { found } = await search(this.#shelves(task.derived), task.key, task.reply);
    if (found) {
      const repair = kvDamaged && !this.#published.has(task.key);
      if (repair || this.#unpublished.has(task.key)) await this.#publish(task.key, found.bytes);
      return { body: found.value, source: found.source };
    }
    const work = task.work();
    if (work > 0 && !(await admit(work))) throw rateLimited();

    const bytes = await this.#make(task);
    log("made", { kind: task.key.split("/")[0], work: Math.ceil(work), bytes: bytes.length });
    await this.#keep(task.key, bytes);
    if (!task.derived) await this.#publish(task.key, bytes);
    return { body: await task.reply(bytes), source: task.derived ? "cache" : "solved" };
  }

  async #make(task: Task): Promise<Uint8Array> {
    const key = tableKey(task.scenarioHash);
    const open = (bytes: Uint8Array): PolicyTable => openTable(bytes, task.scenarioHash);
    let solvedOnTheWay: PolicyTable | undefined;
    const bytes = await task.make({
      storedTable: async () => (await search(this.#shelves(), key, open)).found?.value,
      keepTable: (table) => {
        solvedOnTheWay = table;
      },
    });
    if (solvedOnTheWay) {
      this.#unpublished.add(key);
      await this.#keep(key, solvedOnTheWay.bytes);
    }
    return bytes;
  }

  #shelves(derived = false): Shelf[] {
    const [memory, assets, kv] = sharedShelves(this.env);
    return derived ? [memory, assets, this.#copies] : [memory, assets, this.#copies, kv];
  }

  async #keep(key: string, bytes: Uint8Array): Promise<void> {
    recent.set(key, { bytes, source: "cache" });
    await this.#copies.write(key, bytes);
  }

  async #publish(key: string, bytes: Uint8Array): Promise<void> {
    this.#published.add(key);
    this.#unpublished.delete(key);
    await publish(this.env, key, bytes);
  }
}
