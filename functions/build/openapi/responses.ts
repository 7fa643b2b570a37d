/** The responses' schemas, generated from the types that the code returns and from their comments. */
import type * as analysis from "#fleetmix/analysis";
import type { PlanAnswer, PlanYear } from "#fleetmix/plan";
import type { Answer } from "#fleetmix/policy";
import type { Health } from "../../src/health.ts";
import type { Presets } from "../../src/presets.ts";
import type { ProblemDetails } from "../../src/refusal.ts";
import type { TableLimits } from "../../src/tasks/control-limits.ts";
import { typeSchemas } from "./type-schemas.ts";
import { ref, type Schema } from "./types.ts";

/** By their names in the document. */
export interface ResponseTypes {
  Answer: Answer;
  Comparison: analysis.Comparison;
  Simulation: analysis.Simulation;
  Sweep: analysis.Sweep;
  BreakEvens: analysis.BreakEvens;
  Tornado: analysis.Tornado;
  WrongOutlook: analysis.WrongOutlook;
  Plan: PlanAnswer;
  ControlLimits: TableLimits;
  Presets: Presets;
  Health: Health;
  Problem: ProblemDetails;
  PlanYear: PlanYear;
  Band: analysis.Band;
  BreakEven: analysis.BreakEven;
}

/** Types that several responses hold, and that are listed once. All others are written in place. */
export const SHARED_SHAPES = ["State", "Scenario", "Technology", "Band", "BreakEven", "PlanYear"];

/** Paths are from the project's root, where the build runs. */
export function responseSchemas(): Record<string, Schema> {
  const source = {
    file: "functions/build/openapi/responses.ts",
    name: "ResponseTypes",
    tsconfig: "functions/build/tsconfig.json",
  };
  return typeSchemas(source, (name) =>
    SHARED_SHAPES.includes(name) ? ref("schemas", name) : undefined,
  );
}
