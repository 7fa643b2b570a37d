import * as z from "zod/mini";
import { FleetmixError, type Problem } from "./error.ts";

const MAX_PROBLEMS = 20;

/** A caller's own text, cut short enough to repeat in a message. */
export function excerpt(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

export function throwIfAny(problems: Problem[]): void {
  if (problems.length > 0) throw new FleetmixError("invalid", problems.slice(0, MAX_PROBLEMS));
}

/** Parses `value`, or throws every problem with its dotted path under `root`. */
export function validate<T>(schema: z.core.$ZodType<T>, value: unknown, root: string[] = []): T {
  const result = z.safeParse(schema, value);
  if (result.success) return result.data;
  const problems = result.error.issues.slice(0, MAX_PROBLEMS).flatMap((issue) => {
    const ends = issue.code === "unrecognized_keys" ? issue.keys.map((key) => [key]) : [[]];
    return ends.map((end) => ({
      path: [...root, ...issue.path, ...end].map((part) => excerpt(String(part))).join("."),
      message: issue.message,
    }));
  });
  throw new FleetmixError("invalid", problems.slice(0, MAX_PROBLEMS));
}
