/** For the build: the results that `fetchExample` puts in a visitor's cache. */
import { DEFAULT_PRESET, type Preset, resolveRequest } from "#fleetmix/scenario";
import { solver } from "../learn/solver/index.ts";
import { keyOf, type Question } from "./jobs/question.ts";
import { QUESTIONS } from "./questions.ts";

/** The build must stay quick, so the many-solve analyses are run for the first page's example alone. */
function questionsOf({ id, retired }: Preset): Question[] {
  const request = resolveRequest({ scenario: { preset: id } });
  if (id === DEFAULT_PRESET) return Object.values(QUESTIONS).map((ask) => ask(request, {}));
  const first = QUESTIONS.strategies(request);
  return retired ? [first] : [first, QUESTIONS["years-ahead"](request, {})];
}

export function exampleResults(preset: Preset): [key: string, result: unknown][] {
  return questionsOf(preset).map((one) => [
    keyOf(one),
    solver.run(one.name, one.request, one.options),
  ]);
}
