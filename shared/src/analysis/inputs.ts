/**
 * Reads and sets one number of a request. An input is a query name (`fuelPrice.longRun`,
 * `technologies.hev.purchasePrice`, `fleet.diesel`) or one of three that move several numbers.
 */

import type { ResolvedRequest } from "#fleetmix/scenario";
import {
  FLEET_INPUT_LABELS,
  FleetmixError,
  invalid,
  isFields,
  requestFromQuery,
  stateSchema,
  TECHNOLOGY_INPUT_LABELS,
  tidy,
} from "#fleetmix/scenario";
import { sum } from "./engine/ledger.ts";
import { technologyIds } from "./strategy-ids.ts";

interface Compound {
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

const COMPOUNDS = new Map<string, Compound>(
  Object.entries({
    wear: {
      value: ({ scenario: { technologies } }) => {
        const rate = technologies[0].wearPerYear;
        return technologies.every(({ wearPerYear }) => wearPerYear === rate) ? rate : null;
      },
      query: ({ scenario }, value) =>
        scenario.technologies.map(({ id }) => [`technologies.${id}.wearPerYear`, String(value)]),
    },
    seasonality: {
      value: () => 1,
      query: (request, value) => {
        checkFactor("seasonality", value);
        return [scaledDemand(request, (count, mean) => count + (value - 1) * (count - mean))];
      },
    },
    "demand-level": {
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

/** Optional numbers whose absence means zero. */
const ZERO_BY_DEFAULT = /^(purchaseCredit|fuelPrice\.tax|demand\.noise)$|\.otherCo2TonnesPerMonth$/;

/** The input's value today, or null where it has none. */
export function inputValue(request: ResolvedRequest, input: string): number | null {
  const compound = COMPOUNDS.get(input);
  if (compound) return compound.value(request);
  const { scenario, state } = request;
  const parts = input.split(".");
  const ofState = Object.hasOwn(stateSchema.shape, parts[0]) && !input.startsWith("demand.");
  let node: unknown = ofState ? state : scenario;
  for (const part of parts) {
    if (node === scenario.technologies) node = scenario.technologies.find(({ id }) => id === part);
    else if (node === scenario.demand.monthly) node = scenario.demand.monthly[Number(part) - 1];
    else node = isFields(node) && Object.hasOwn(node, part) ? node[part] : undefined;
  }
  if (typeof node === "number") return node;
  return ZERO_BY_DEFAULT.test(input) ? 0 : null;
}

/** Every input that has a value in this request. */
export function inputsOf(request: ResolvedRequest): string[] {
  const own = technologyIds(request.scenario).flatMap((id) => [
    ...Object.keys(TECHNOLOGY_INPUT_LABELS).map((field) => `technologies.${id}.${field}`),
    `fleet.${id}`,
    `wornFleet.${id}`,
  ]);
  const months = request.scenario.demand.monthly.map((_, i) => `demand.monthly.${i + 1}`);
  return [...Object.keys(FLEET_INPUT_LABELS), ...own, ...months].filter(
    (input) => inputValue(request, input) !== null,
  );
}

/** Labels and lists take text in a query, so a number would pass there and change nothing. */
const NOT_A_NUMBER = /^(preset|technologies|display(\..*)?|technologies\.[^.]+\.(name|display.*))$/;

/** The request with one input changed. Throws where that breaks a range or a rule. */
export function withInput(request: ResolvedRequest, input: string, value: number): ResolvedRequest {
  if (NOT_A_NUMBER.test(input)) {
    throw invalid("input", "Must be a number that the model uses, such as fuelPrice.longRun.");
  }
  const query = COMPOUNDS.get(input)?.query(request, value) ?? [[input, String(value)]];
  return requestFromQuery(query, request);
}

/** The same, but null where the value is not allowed. */
export function tryInput(
  request: ResolvedRequest,
  input: string,
  value: number,
): ResolvedRequest | null {
  try {
    return withInput(request, input, value);
  } catch (error) {
    if (error instanceof FleetmixError) return null;
    throw error;
  }
}

/** The allowed value nearest to `wanted`, on the way there from the allowed value `from`. */
export function nearestAllowed(
  request: ResolvedRequest,
  input: string,
  from: number,
  wanted: number,
): number {
  if (tryInput(request, input, tidy(wanted))) return tidy(wanted);
  let [allowed, refused] = [from, wanted];
  for (let halving = 0; halving < 12; halving++) {
    const middle = Number(((allowed + refused) / 2).toPrecision(4));
    if (tryInput(request, input, middle)) allowed = middle;
    else refused = middle;
  }
  return allowed;
}
