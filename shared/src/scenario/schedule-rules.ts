/** What makes dated changes and net prices valid. */
import type { Problem } from "./error.ts";
import { fieldOf, technologyOfInput } from "./inputs.ts";
import { lowestNetPrices } from "./net-price.ts";
import { MAX_CHANGE_YEARS } from "./quantities.ts";
import { inDateOrder, lastMonthBefore, monthIndex, todayOf, yearMonth } from "./schedule.ts";
import { CHANGING_FIELDS, fieldSchema } from "./schema.ts";
import type { Change, Scenario, State } from "./types.ts";
import { excerpt } from "./validate.ts";

const span = ({ from, at }: Change): string => (from ? `from ${from} to ${at}` : `in ${at}`);

function problemOf(scenario: Scenario, change: Change): [keyof Change, string] | undefined {
  const field = fieldOf(change.field);
  if (!field?.changes) {
    const what = field ? "cannot change over time" : "is not a field";
    return ["field", `"${excerpt(change.field)}" ${what}. Allowed: ${CHANGING_FIELDS.join(", ")}.`];
  }
  const [id, ids] = [technologyOfInput(change.field), scenario.technologies.map((one) => one.id)];
  if (id !== undefined && !ids.includes(id)) {
    return ["field", `Unknown technology "${excerpt(id)}". The scenario has: ${ids.join(", ")}.`];
  }
  const { error } = fieldSchema(field).safeParse(change.value);
  if (error) return ["value", error.issues[0].message];
  if (change.from !== undefined && change.from >= change.at) {
    return ["from", `Must be before "at" (${change.at}). Leave it out for a change in one step.`];
  }
}

export function* changeProblems(scenario: Scenario): Generator<Problem> {
  const { changes = [] } = scenario;
  const latest = new Map<string, Change>();
  for (const change of inDateOrder(changes)) {
    const path = `scenario.changes.${changes.indexOf(change)}`;
    const [problem, earlier] = [problemOf(scenario, change), latest.get(change.field)];
    if (problem) yield { path: `${path}.${problem[0]}`, message: problem[1] };
    else if (earlier && lastMonthBefore(change) < monthIndex(earlier.at)) {
      yield {
        path,
        message: `Two changes to ${change.field} overlap: one ${span(earlier)} and one ${span(change)}. A ramp may start in the month that the last change ends, and a step must come after it.`,
      };
    }
    latest.set(change.field, change);
  }
}

export function* dateProblems({ changes = [] }: Scenario, state: State): Generator<Problem> {
  const today = todayOf(state);
  if (today === undefined) {
    const message = "Required with scenario.changes: today's year, such as 2027.";
    if (changes.length > 0) yield { path: "state.year", message };
    return;
  }
  const limit = today + 12 * MAX_CHANGE_YEARS;
  for (const [index, { at }] of changes.entries()) {
    if (monthIndex(at) <= limit) continue;
    yield {
      path: `scenario.changes.${index}.at`,
      message: `Must be ${yearMonth(limit)} or earlier: at most ${MAX_CHANGE_YEARS} years after today (${yearMonth(today)}).`,
    };
  }
}

export function* netPriceProblems(scenario: Scenario, state: State): Generator<Problem> {
  const { technologies, changes = [] } = scenario;
  for (const [i, { price, month }] of lowestNetPrices(scenario, todayOf(state)).entries()) {
    const { id, purchasePrice } = technologies[i];
    if (price >= -1e-9 * purchasePrice) continue;
    const causes = ["grant", "purchasePrice"].map((field) => `technologies.${id}.${field}`);
    const cause = inDateOrder(changes).findLast(
      (one) => [...causes, "purchaseCredit"].includes(one.field) && lastMonthBefore(one) < month,
    );
    yield {
      path: cause
        ? `scenario.changes.${changes.indexOf(cause)}.value`
        : `scenario.technologies.${i}.grant`,
      message: `Gives "${id}" a negative net price (${Number(price.toPrecision(6))})${cause ? ` in ${yearMonth(month)}` : ""}. The grant and the purchase credit together must be at most the purchase price.`,
    };
  }
}
