/** What the reader of a plan should know, in their own names for the groups and vehicles. */
import { electricityWarnings, listOf, nameOf } from "#fleetmix/scenario";
import type { Miss, SolvedPlan } from "./answer.ts";
import { LIMIT_WORDS } from "./limits.ts";
import type { ResolvedGroup, ResolvedPlan } from "./request.ts";

function* groupWarnings(plan: ResolvedPlan, solved: SolvedPlan, index: number): Generator<string> {
  const group: ResolvedGroup = plan.groups[index];
  yield* electricityWarnings(group.scenario);

  for (const [id, { maxAge }] of Object.entries(group.lives)) {
    if (maxAge === undefined) continue;
    const goneBy = (year: number, age: number): number =>
      solved.years.slice(0, year + 1).reduce((sum, { groups }, then) => {
        const batch = groups[index].retire.find(
          (one) => one.technology === id && one.age === age + then,
        );
        return sum + (batch?.count ?? 0);
      }, 0);
    const counts = new Map<number, number>();
    for (const { technology, age, count } of group.vehicles) {
      if (technology === id) counts.set(age, (counts.get(age) ?? 0) + count);
    }
    let staying = 0;
    for (const [age, count] of counts) {
      const year = Math.max(0, maxAge - age);
      if (year < plan.years) staying += Math.max(0, count - goneBy(year, age));
    }
    if (staying === 0) continue;
    const vehicles = `${staying} ${nameOf(group.scenario, id)} ${staying === 1 ? "vehicle stays" : "vehicles stay"}`;
    yield `${vehicles} past the maximum age of ${maxAge}, until a replacement can be delivered.`;
  }
}

function laterWarning(plan: ResolvedPlan, { limit, year }: Miss): string {
  const when = `after the years shown, first in ${Number.parseInt(plan.start, 10) + year}`;
  return limit === "work"
    ? `Some work cannot be done ${when}: too few vehicles can be bought.`
    : `The ${LIMIT_WORDS[limit]} cannot be met ${when}.`;
}

export function warningsFor(plan: ResolvedPlan, solved: SolvedPlan): string[] {
  const groupsBy = new Map<string, string[]>();
  for (const [index, { name }] of plan.groups.entries()) {
    for (const text of groupWarnings(plan, solved, index))
      groupsBy.set(text, [...(groupsBy.get(text) ?? []), name]);
  }
  const warnings = [...groupsBy].map(([text, names]) =>
    names.length === plan.groups.length ? text : `${listOf(names)}: ${text}`,
  );
  const { missedLater } = solved;
  const firsts = missedLater.filter(
    (miss) => missedLater.find(({ limit }) => limit === miss.limit) === miss,
  );
  warnings.push(...firsts.map((miss) => laterWarning(plan, miss)));
  if (solved.cutShort) {
    warnings.push(
      "The bound on work was reached. This is the best plan found by then, and its gap is still proven. Further solves may be left out.",
    );
  }
  return warnings;
}
