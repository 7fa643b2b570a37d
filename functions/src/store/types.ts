import type { Refusal } from "../refusal.ts";
import type { Question } from "../tasks/question.ts";

export type Source = "precomputed" | "cache" | "solved";

export interface Entry {
  bytes: Uint8Array;
  source: Source;
}

export interface Store {
  name: "memory" | "assets" | "kv" | "object";
  read(key: string): Promise<Entry | undefined>;
}

export interface Reply {
  body: Uint8Array;
  source: Source;
}

/** Charges the caller for this much work, and says whether it may go ahead. */
export type Admit = (work: number) => Promise<boolean>;

/** What a Durable Object can be asked about the entry whose key is its name. */
export interface SolverCalls extends Rpc.DurableObjectBranded {
  ask(question: Question, admit: Admit, kvDamaged: boolean): Promise<Reply | Refusal>;
  /** The entry, once any work on it has ended. */
  copy(): Promise<Entry | undefined>;
  /** Takes the entry from another object, which made it on the way to its own. */
  keep(bytes: Uint8Array): Promise<void>;
}
