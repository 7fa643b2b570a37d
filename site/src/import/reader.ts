/** The page's end of the worker that holds a file. */
import { type Remote, wrap } from "comlink";
import { useEffect, useState } from "preact/hooks";
import type { DemandOptions, FuelPriceOptions, Window } from "#fleetmix/calibrate";
import type { Purpose, ReadOptions } from "#fleetmix/files";
import type { ResolvedRequest } from "#fleetmix/scenario";
import type { Draft } from "../kit/draft.ts";
import type { Outcome, Reader, Reading } from "./worker.ts";

export interface HeldFile {
  id: number;
  name: string;
  source: File | string;
  ask<Value>(call: (reader: Remote<Reader>) => Promise<Outcome<Value>>): Promise<Outcome<Value>>;
  /** Ends the worker, which also stops a long parse. */
  release(): void;
}

/** All that the user has said about one file since it was read. */
export interface Answers extends FuelPriceOptions, DemandOptions {
  /** A label from `PRICE_UNITS`. */
  unit?: string;
  currency?: string;
  /** The currency is typed, not picked. */
  ownCurrency?: boolean;
  /** By pair of currencies. */
  rates?: Record<string, number | undefined>;
  adopt?: boolean;
  /** The very words that were confirmed, so that whatever changes them asks again. */
  confirmed?: string;
  replaying?: boolean;
  scale?: "peak" | "load" | "vehicles";
  noisy?: boolean;
  flat?: boolean;
}

/** What the steps after reading are given. */
export interface FitProps {
  request: ResolvedRequest;
  onApply(next: ResolvedRequest, summary: string): void;
  file: HeldFile;
  options: ReadOptions;
  reading: Reading;
  draft: Draft<Answers>;
}

export function answersOf(draft: Draft<Answers>): [Answers, (changes: Answers) => void] {
  return [draft.value.value, (changes) => draft.edit({ ...draft.value.peek(), ...changes })];
}

/** Whether one of these boxes holds text that is half typed or refused. */
export function isTyping(draft: Draft<Answers>, ...names: (string | undefined)[]): boolean {
  return names.some((name) => name !== undefined && name in draft.typed.value);
}

/** The chosen months, as far as this series has them. */
export function windowOf({ from = "", to = "9999" }: Answers, { months }: Reading): Window {
  const inside = months.filter((month) => month >= from && month <= to);
  return inside.length === 0 || inside.length === months.length
    ? {}
    : { from: inside[0], to: inside.at(-1) };
}

const UNLOADED =
  "The file reader stopped or did not load. Check the connection, and pick the file again.";
let held = 0;

export function holdFile(source: File | string, purpose: Purpose): HeldFile {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const failed = new Promise<Outcome<never>>((resolve) =>
    worker.addEventListener("error", () => resolve({ refusal: { message: UNLOADED, path: "" } })),
  );
  const reader = wrap<Reader>(worker);
  reader.hold(source, purpose);
  return {
    id: ++held,
    name: typeof source === "string" ? "Pasted cells" : source.name,
    source,
    ask: (call) => Promise.race([call(reader), failed]),
    release: () => worker.terminate(),
  };
}

interface Answer<Value> {
  outcome?: Outcome<Value>;
  /** The outcome belongs to earlier inputs. */
  stale: boolean;
}

/** Asks again whenever `inputs` change, and drops answers that have been overtaken. */
export function useAnswer<Value>(
  file: HeldFile,
  inputs: unknown,
  call: (reader: Remote<Reader>) => Promise<Outcome<Value>>,
): Answer<Value> {
  const key = JSON.stringify([file.id, inputs]);
  const [latest, setLatest] = useState<{ key: string; outcome: Outcome<Value> }>();
  useEffect(() => {
    let wanted = true;
    file.ask(call).then((outcome) => wanted && setLatest({ key, outcome }));
    return () => {
      wanted = false;
    };
  }, [key]);
  return { outcome: latest?.outcome, stale: latest?.key !== key };
}
