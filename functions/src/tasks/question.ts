import type { ServedName } from "#fleetmix/analysis";
import type { ResolvedPlan } from "#fleetmix/plan";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { analysisTask } from "./analysis.ts";
import { controlLimitsTask, type LimitsQuery } from "./control-limits.ts";
import { planTask } from "./plan.ts";
import { policyTask } from "./policy.ts";
import type { Task } from "./task.ts";

/** A checked request, as plain data that can be passed to the Durable Object. */
export type Question =
  | { kind: "policy"; request: ResolvedRequest }
  | { kind: "limits"; scenarioHash: string; query: LimitsQuery }
  | { kind: "analysis"; name: ServedName; request: ResolvedRequest; options: unknown }
  | { kind: "plan"; plan: ResolvedPlan };

export function taskOf(question: Question): Task {
  switch (question.kind) {
    case "policy":
      return policyTask(question.request);
    case "limits":
      return controlLimitsTask(question.scenarioHash, question.query);
    case "analysis":
      return analysisTask(question.name, question.request, question.options);
    case "plan":
      return planTask(question.plan);
  }
}
