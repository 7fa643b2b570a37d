/** A few Web Workers that share the analyses' parts. */
import { proxy, type Remote, wrap } from "comlink";
import { sum } from "d3-array";
import { analysisOf, type Question } from "./question.ts";
import type { RunPart } from "./worker.ts";

/** One core is left to the page and the calculator's own solver. */
const SIZE = Math.max(2, Math.min(4, (globalThis.navigator?.hardwareConcurrency ?? 2) - 1));
/** A worker's memory never shrinks, so idle ones are let go. */
const IDLE_MS = 60_000;

/** Comlink stops a worker listening once its remote is collected, so the two are kept together. */
interface Runner {
  worker: Worker;
  run: Remote<RunPart>;
}

function startRunner(): Runner {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return { worker, run: wrap<RunPart>(worker) };
}

const idle: Runner[] = [];
const waiting: (() => void)[] = [];
let busy = 0;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

async function takeTurn(): Promise<void> {
  if (busy < SIZE) busy += 1;
  else await new Promise<void>((resolve) => waiting.push(resolve));
}

function endTurn(): void {
  const next = waiting.shift();
  if (next) next();
  else busy -= 1;
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => {
    for (const { worker } of idle.splice(0)) worker.terminate();
  }, IDLE_MS);
}

/** A solve cannot be interrupted, so aborting ends the worker that runs it. */
async function runPart(
  question: Question,
  part: unknown,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<unknown> {
  await takeTurn();
  const done = new AbortController();
  let runner: Runner | undefined;
  try {
    signal.throwIfAborted();
    runner = idle.pop() ?? startRunner();
    const failure = new Promise<never>((_, reject) => {
      const unloaded = new Error("The solver did not load. Check the connection and try again.");
      signal.addEventListener("abort", () => reject(signal.reason), done);
      runner?.worker.addEventListener("error", () => reject(unloaded), done);
    });
    const result = await Promise.race([runner.run(question, part, proxy(onProgress)), failure]);
    idle.push(runner);
    return result;
  } catch (error) {
    runner?.worker.terminate();
    throw error;
  } finally {
    done.abort();
    endTurn();
  }
}

/** Runs all of an analysis's parts at once. `report` hears of the share done, and of the result so far. */
export async function runAnalysis(
  question: Question,
  signal: AbortSignal,
  report: (share: number, soFar?: object) => void,
): Promise<object> {
  const { request, options } = question;
  const analysis = analysisOf(question);
  const parts = analysis.parts(request, options);
  const shares = parts.map(() => 0);
  const pieces: unknown[] = [];
  let soFar: object | undefined;
  const advance = (index: number, share: number): void => {
    shares[index] = Math.max(shares[index], share);
    report(sum(shares) / parts.length, soFar);
  };
  await Promise.all(
    parts.map(async (part, index) => {
      pieces.push(await runPart(question, part, signal, (share) => advance(index, share)));
      soFar = analysis.assemble(request, options, pieces) as object | undefined;
      advance(index, 1);
    }),
  );
  return soFar as object;
}
