/** Adding and editing dated changes, each as one thing that happens. */
import { growthChanges, type Happening } from "#fleetmix/report";
import {
  type Change,
  fieldOf,
  inputNames,
  monthIndex,
  type ResolvedRequest,
  scenarioAt,
  scenarioValue,
  yearMonth,
} from "#fleetmix/scenario";
import { electrified } from "./vehicle.ts";

export const GROWTH = "growth";

export function changingInputs({ scenario }: ResolvedRequest): string[] {
  return inputNames(scenario).filter(
    (input) => fieldOf(input)?.changes && !fieldOf(input)?.labelOnly,
  );
}

/** Puts `next` in the place of `old`, or at the end. Without `next`, removes it. */
export function withHappening(
  request: ResolvedRequest,
  old?: Happening,
  next?: Omit<Happening, "places">,
): ResolvedRequest {
  const { changes: list = [], ...scenario } = request.scenario;
  const made = (one: Omit<Happening, "places">): Change[] => {
    const { field, value, at, from, growth, earlier } = one;
    if (growth !== undefined && from) return growthChanges(earlier, growth, from, at);
    return [{ field, value, at, ...(from && { from }) }];
  };
  const changes = list.toSpliced(
    old?.places[0] ?? list.length,
    old?.places.length ?? 0,
    ...(next ? made(next) : []),
  );
  return { ...request, scenario: { ...scenario, ...(changes.length > 0 && { changes }) } };
}

/** A first guess at a change to `input`, or at a steady `GROWTH`, after any that it already has. */
export function withNewChange(
  start: ResolvedRequest,
  input: string,
  thisYear: number,
): ResolvedRequest {
  const field = input === GROWTH ? "demand.scale" : input;
  const { scenario, state } =
    fieldOf(field)?.section === "electricity" ? electrified(start) : start;
  const { year = thisYear, month } = state;
  const ends = (scenario.changes ?? []).flatMap((one) =>
    one.field === field ? monthIndex(one.at) : [],
  );
  const first = Math.max(12 * year + month - 1, ...ends);
  const earlier = scenarioValue(scenarioAt(scenario, first), field) ?? 0;
  const over = (years: number): { from: string; at: string } => ({
    from: yearMonth(first),
    at: yearMonth(first + 12 * years),
  });
  const nextYear = { at: yearMonth(first + 12) };
  const guess =
    input === GROWTH
      ? { value: earlier, growth: 0.05, ...over(5) }
      : /(grant|Credit)$/.test(field) && earlier > 0
        ? { value: 0, ...nextYear }
        : // Otherwise nothing moves until the user says by how much.
          { value: earlier, ...(earlier === 0 ? nextYear : over(5)) };
  return withHappening({ scenario, state: { ...state, year } }, undefined, {
    field,
    earlier,
    ...guess,
  });
}
