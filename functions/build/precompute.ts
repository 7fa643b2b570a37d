/** The presets' entries. The site is built meanwhile, in a process of its own, and takes longer. */
import { join } from "node:path";
import { DEFAULT_PRESET, PRESETS, type Preset, scenarioHash } from "#fleetmix/scenario";
import { type Question, taskOf } from "../src/tasks/question.ts";
import { assetPath } from "../src/tasks/task.ts";
import { entryOf } from "./entries.ts";
import { writeFile } from "./steps.ts";

function questionsAbout(request: Preset): Question[] {
  const hash = scenarioHash(request);
  // Listing a whole table takes longer than solving it, so only the base case gets both formats.
  const formats = request.id === DEFAULT_PRESET ? (["json", "csv"] as const) : (["json"] as const);
  return [
    { kind: "policy", request },
    ...formats.map(
      (format): Question => ({ kind: "limits", scenarioHash: hash, query: { format } }),
    ),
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
