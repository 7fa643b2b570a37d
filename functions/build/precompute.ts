/** Makes the presets' entries, on several cores. This file is also what each thread runs. */
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { isMainThread, Worker, workerData } from "node:worker_threads";
import { solveWork } from "#fleetmix/policy";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { PRESETS, scenarioHash } from "#fleetmix/scenario";
import { type Question, taskOf } from "../src/tasks/question.ts";
import { assetPath } from "../src/tasks/task.ts";
import { entryOf } from "./entries.ts";
import { writeFile } from "./steps.ts";

interface Job {
  request: ResolvedRequest;
  folder: string;
}

function questionsAbout(request: ResolvedRequest): Question[] {
  const hash = scenarioHash(request);
  return [
    { kind: "policy", request },
    { kind: "limits", scenarioHash: hash, query: { format: "json" } },
    { kind: "limits", scenarioHash: hash, query: { format: "csv" } },
    { kind: "analysis", name: "compare", request, options: {} },
  ];
}

async function make({ request, folder }: Job): Promise<void> {
  for (const task of questionsAbout(request).map(taskOf)) {
    writeFile(join(folder, assetPath(task.key)), await entryOf(task));
  }
}

export async function precompute(folder: string): Promise<void> {
  const largestFirst = PRESETS.toSorted((a, b) => solveWork(b) - solveWork(a)).values();
  const work = async (): Promise<void> => {
    for (const request of largestFirst) {
      const job: Job = { request, folder };
      await once(new Worker(import.meta.filename, { workerData: job }), "exit");
      console.log(`Precomputed ${request.id}`);
    }
  };
  // The site is built meanwhile and takes longer, so it keeps a core.
  const threads = Math.max(1, availableParallelism() - 1);
  await Promise.all(Array.from({ length: threads }, work));
}

if (!isMainThread) await make(workerData as Job);
