/** The page's end of the worker that holds a file. */
import { type Remote, wrap } from "comlink";
import { useEffect, useState } from "preact/hooks";
import type { Purpose, ReadOptions } from "#fleetmix/files";
import type { ResolvedRequest } from "#fleetmix/scenario";
import type { Outcome, Reader, Reading } from "./worker.ts";

export interface HeldFile {
  id: number;
  name: string;
  pasted: boolean;
  ask<Value>(call: (reader: Remote<Reader>) => Promise<Outcome<Value>>): Promise<Outcome<Value>>;
  /** Ends the worker, which also stops a long parse. */
  release(): void;
}

/** What the steps after reading are given. */
export interface FitProps {
  request: ResolvedRequest;
  onApply(next: ResolvedRequest): void;
  file: HeldFile;
  options: ReadOptions;
  reading: Reading;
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
    pasted: typeof source === "string",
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
