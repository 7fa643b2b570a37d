/**
 * Reads and sets one number of a request. An input is a query name (`fuelPrice.longRun`,
 * `technologies.hev.purchasePrice`, `fleet.diesel`) or one of three that move several numbers.
 */

import {
  type Change,
  FleetmixError,
  inDateOrder,
  invalid,
  modelInputs,
  monthIndex,
  type ResolvedRequest,
  requestFromQuery,
  requestValue,
  scenarioAt,
  scenarioValue,
  tidy,
  todayOf,
} from "#fleetmix/scenario";
import { sum } from "./engine/totals.ts";

interface Compound {
  label: string;
  /** Null where the numbers that it sets differ today. */
  value(request: ResolvedRequest): number | null;
  query(request: ResolvedRequest, value: number): [string, string][];
}

function scaledDemand(
  { scenario }: ResolvedRequest,
  scale: (count: number, mean: number) => number,
): [string, string] {
  const { monthly } = scenario.demand;
  const mean = sum(monthly) / 12;
  return ["demand.monthly", monthly.map((count) => Math.max(0, scale(count, mean))).join(",")];
}

function checkFactor(input: string, value: number): void {
  if (value < 0) throw invalid(input, "Must be 0 or more: 1 is the scenario's own.");
}

/** Each is a share. */
export const COMPOUNDS = new Map<string, Compound>(
  Object.entries({
    wear: {
      label: "Wear a year, every vehicle",
      value: ({ scenario: { technologies } }) => {
        const rate = technologies[0].wearPerYear;
        return technologies.every(({ wearPerYear }) => wearPerYear === rate) ? rate : null;
      },
      query: ({ scenario }, value) =>
        scenario.technologies.map(({ id }) => [`technologies.${id}.wearPerYear`, String(value)]),
    },
    seasonality: {
      label: "Seasonality",
      value: () => 1,
      query: (request, value) => {
        checkFactor("seasonality", value);
        return [scaledDemand(request, (count, mean) => count + (value - 1) * (count - mean))];
      },
    },
    "demand-level": {
      label: "Level of demand",
      value: () => 1,
      query: (request, value) => {
        checkFactor("demand-level", value);
        const link = request.scenario.demand.perPriceUnit * value;
        return [
          scaledDemand(request, (count) => count * value),
          ["demand.perPriceUnit", `${link}`],
        ];
      },
    },
  } satisfies Record<string, Compound>),
);

/** The request's own value of an input, before any dated change, or null where it has none. */
export function inputValue(request: ResolvedRequest, input: string): number | null {
  const compound = COMPOUNDS.get(input);
  return compound ? compound.value(request) : requestValue(request, input);
}

/** Every input that can be varied in this request. */
export function inputsOf(request: ResolvedRequest): string[] {
  const compounds = [...COMPOUNDS.keys()].filter((input) => inputValue(request, input) !== null);
  return [...compounds, ...modelInputs(request)];
}

/** Labels and lists take text in a query, so a number would pass there and change nothing. */
const NOT_A_NUMBER =
  /^(preset|technologies|changes(\.\d+\.(at|from|field))?|display(\..*)?|technologies\.[^.]+\.(name|display.*))$/;

/** The request with one input changed. Throws where that breaks a range or a rule. */
export function withInput(request: ResolvedRequest, input: string, value: number): ResolvedRequest {
  if (NOT_A_NUMBER.test(input)) {
    throw invalid("input", "Must be a number that the model uses, such as fuelPrice.longRun.");
  }
  const query = COMPOUNDS.get(input)?.query(request, value) ?? [[input, String(value)]];
  return requestFromQuery(query, request);
}

/** An input's dated changes that are not complete yet. */
export function changesAhead({ scenario, state }: ResolvedRequest, input: string): Change[] {
  const today = todayOf(state) ?? 0;
  return inDateOrder(scenario.changes).filter(
    ({ field, at }) => field === input && monthIndex(at) > today,
  );
}

/** The value in force today or, where that is 0, the largest one to come. */
export function levelOf(request: ResolvedRequest, input: string): number | null {
  const { scenario, state } = request;
  if (!scenario.changes?.some(({ field }) => field === input)) return inputValue(request, input);
  const later = changesAhead(request, input).map(({ value }) => value);
  const largest = later.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a), 0);
  return scenarioValue(scenarioAt(scenario, todayOf(state) ?? 0), input) || largest;
}

/** Sets that level. The input's dated values keep their dates, and move in proportion. */
export function withLevel(request: ResolvedRequest, input: string, value: number): ResolvedRequest {
  const { scenario, state } = request;
  if (!scenario.changes?.some(({ field }) => field === input))
    return withInput(request, input, value);
  const level = levelOf(request, input);
  // What has lapsed for good has no shape to keep, so it comes back to last.
  const scaled = (one: number): number => (level ? tidy((one * value) / level) : value);
  const changes = scenario.changes.map((one) =>
    one.field === input ? { ...one, value: scaled(one.value) } : one,
  );
  const own = scaled(inputValue(request, input) ?? 0);
  return withInput({ scenario: { ...scenario, changes }, state }, input, own);
}

/** Whether `change` gives a request that breaks no range or rule. */
export function isAllowed(change: (value: number) => ResolvedRequest, value: number): boolean {
  try {
    change(value);
    return true;
  } catch (error) {
    if (error instanceof FleetmixError) return false;
    throw error;
  }
}

/** The allowed value nearest to `wanted`, on the way there from the allowed value `from`. */
export function nearestAllowed(
  change: (value: number) => ResolvedRequest,
  from: number,
  wanted: number,
): number {
  if (isAllowed(change, tidy(wanted))) return tidy(wanted);
  let [allowed, refused] = [from, wanted];
  for (let halving = 0; halving < 12; halving++) {
    const middle = Number(((allowed + refused) / 2).toPrecision(4));
    if (isAllowed(change, middle)) allowed = middle;
    else refused = middle;
  }
  return allowed;
}
