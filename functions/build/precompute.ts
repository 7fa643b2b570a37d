/** The presets' entries. The site is built meanwhile, in a process of its own, and takes longer. */
import { join } from "node:path";
import { PRESETS, type ResolvedRequest, scenarioHash } from "#fleetmix/scenario";
import { type Question, taskOf } from "../src/tasks/question.ts";
import { assetPath } from "../src/tasks/task.ts";
import { entryOf } from "./entries.ts";
import { writeFile } from "./steps.ts";

function questionsAbout(request: ResolvedRequest): Question[] {
  const hash = scenarioHash(request);
  return [
    { kind: "policy", request },
    { kind: "limits", scenarioHash: hash, query: { format: "json" } },
    { kind: "limits", scenarioHash: hash, query: { format: "csv" } },
    { kind: "analysis", name: "compare", request, options: {} },
  ];
}

export async function precompute(folder: string): Promise<void> {
  for (const preset of PRESETS) {
    for (const task of questionsAbout(preset).map(taskOf)) {
      writeFile(join(folder, assetPath(task.key)), await entryOf(task));
    }
    console.log(`Precomputed ${preset.id}`);
  }
}
