/** The responses' schemas, generated from the types that the code returns and from their comments. */
import { createGenerator } from "ts-json-schema-generator";
import type * as analysis from "#fleetmix/analysis";
import type { PlanAnswer } from "#fleetmix/plan";
import type { Answer } from "#fleetmix/policy";
import type { State } from "#fleetmix/scenario";
import type { Health } from "../../src/health.ts";
import type { Presets } from "../../src/presets.ts";
import type { ProblemDetails } from "../../src/refusal.ts";
import type { TableLimits } from "../../src/tasks/control-limits.ts";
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
  State: State;
  Band: analysis.Band;
  BreakEven: analysis.BreakEven;
}

/** Types that several responses hold, and that are listed once. All others are written in place. */
export const SHARED_SHAPES = ["State", "Scenario", "Technology", "Band", "BreakEven"];

/** Paths are from the project's root, where the build runs. */
export function responseSchemas(): Record<string, Schema> {
  const { properties = {}, definitions = {} } = createGenerator({
    path: "functions/build/openapi/responses.ts",
    tsconfig: "functions/build/tsconfig.json",
    skipTypeCheck: true,
    topRef: false,
    encodeRefs: false,
    // Open to the fields that a later release adds.
    additionalProperties: true,
  }).createSchema("ResponseTypes");
  const nameOf = ($ref: string): string => $ref.replace("#/definitions/", "");
  const definitionOf = ({ $ref, ...own }: Schema): Schema =>
    $ref ? { ...definitionOf(definitions[nameOf($ref)] as Schema), ...own } : own;
  const inPlace = (_: string, part: Schema | null): unknown => {
    if (typeof part?.$ref !== "string") return part;
    const name = nameOf(part.$ref);
    return SHARED_SHAPES.includes(name) ? { ...part, ...ref("schemas", name) } : definitionOf(part);
  };
  const roots = Object.entries(properties).map(([name, one]) => [
    name,
    definitionOf(one as Schema),
  ]);
  return JSON.parse(JSON.stringify(Object.fromEntries(roots), inPlace));
}
