/** Examples are what the Worker's own tasks reply, with long lists cut short. */
import { isFields, resolveRequest } from "#fleetmix/scenario";
import { type Question, taskOf } from "../../src/tasks/question.ts";
import { entryOf } from "../entries.ts";
import type { RouteName } from "./routes.ts";

const LIST_LENGTH = 2;

export function shortened(value: unknown): unknown {
  if (Array.isArray(value)) {
    return value.some(isFields) ? value.slice(0, LIST_LENGTH).map(shortened) : value;
  }
  if (isFields(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, shortened(part)]));
  }
  if (typeof value !== "number") return value;
  return Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4));
}

export async function replyTo(question: Question): Promise<unknown> {
  const task = taskOf(question);
  return shortened(JSON.parse(new TextDecoder().decode(await task.reply(await entryOf(task)))));
}

export function questionOf(name: RouteName, body: Record<string, unknown>): Question {
  const { scenario, state, ...options } = body;
  const request = resolveRequest({ scenario, state });
  return name === "policy" ? { kind: name, request } : { kind: "analysis", name, request, options };
}
