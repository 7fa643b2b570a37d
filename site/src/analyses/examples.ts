/** For the build: the results that `fetchExample` puts in a visitor's cache. */
import { resolveRequest } from "#fleetmix/scenario";
import { solver } from "../learn/solver/index.ts";
import { analysisOf, keyOf, type Question } from "./jobs/question.ts";
import { QUESTIONS } from "./questions.ts";

/** Any more would slow the build, so it is left to the browser. */
const MOST_WORK = 100;

export function exampleResults(preset: string): [key: string, result: unknown][] {
  const request = resolveRequest({ scenario: { preset } });
  return Object.values(QUESTIONS)
    .map((ask): Question => ask(request, {}))
    .filter((one, i) => i < 2 || analysisOf(one).work(one.request, one.options) <= MOST_WORK)
    .map((one) => [keyOf(one), solver.run(one.name, one.request, one.options)]);
}
