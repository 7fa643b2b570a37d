/** The numbers of a request by query name: `fuelPrice.tax`, `technologies.hev.grant`, `fleet.hev`. */
import * as rows from "./fields.ts";
import { MONTH_NAMES, nameOf } from "./names.ts";
import type { ResolvedRequest, Scenario } from "./types.ts";
import { vehicleNoun } from "./vehicle-noun.ts";

export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const under = (prefix: string, group: rows.Rows): [string, rows.Field][] =>
  Object.entries(group).map(([key, field]) => [prefix + key, field]);

/** Every row by its query name, in which `<id>` stands for a technology's and `<month>` for 1 to 12. */
export const FIELDS: ReadonlyMap<string, rows.Field> = new Map([
  ...under("", rows.STATE_FIELDS),
  ...under("", rows.FLEET_FIELDS).map(([key, field]) => [`${key}.<id>`, field] as const),
  ...under("technologies.<id>.", rows.TECHNOLOGY_FIELDS),
  ...under("technologies.<id>.worn.", rows.WORN_FIELDS),
  ...under("technologies.<id>.display.", rows.TECHNOLOGY_DISPLAY_FIELDS),
  ["demand.monthly.<month>", rows.MONTHLY_DEMAND],
  ...under("demand.", rows.DEMAND_FIELDS),
  ...under("fuelPrice.", rows.FUEL_PRICE_FIELDS),
  ...under("rental.", rows.RENTAL_FIELDS),
  ...under("", rows.SCENARIO_FIELDS),
  ...under("display.", rows.DISPLAY_FIELDS),
]);

const OWNER = /^(technologies|fleet|wornFleet)\.([^.]+)/;
const CHANGE_VALUE = /^changes\.(\d+)\.value$/;

/** The id of the technology that an input belongs to, if any. */
export function technologyOfInput(input: string): string | undefined {
  return OWNER.exec(input)?.[2];
}

/** With a scenario, `changes.0.value` has the row of the field that it changes. */
export function fieldOf(input: string, scenario?: Scenario): rows.Field | undefined {
  const changed = scenario?.changes?.[Number(CHANGE_VALUE.exec(input)?.[1])]?.field;
  const name = (changed ?? input).replace(OWNER, "$1.<id>");
  return FIELDS.get(name.replace(/^(demand\.monthly)\.([1-9]|1[0-2])$/, "$1.<month>"));
}

/** `demand` alone is this month's; `demand.…` is the scenario's. */
export function isOfState(input: string): boolean {
  const [head] = input.split(".");
  const known = Object.hasOwn(rows.STATE_FIELDS, head) || Object.hasOwn(rows.FLEET_FIELDS, head);
  return (known || head === "arrived") && !input.startsWith("demand.");
}

/** Lists are indexed as queries do it: technologies by id, months from 1, changes from 0. */
function keyIn(parent: unknown, parentKey: string, key: string): string {
  if (!Array.isArray(parent)) return key;
  if (parentKey === "technologies") return String(parent.findIndex(({ id }) => id === key));
  return parentKey === "monthly" ? String(Number(key) - 1) : key;
}

function readPath(root: unknown, path: string[]): unknown {
  return path.reduce((node, part, i) => {
    const key = keyIn(node, path[i - 1], part);
    return node instanceof Object && Object.hasOwn(node, key) ? (node as Fields)[key] : undefined;
  }, root);
}

/** A copy with one value set, or removed if it is undefined. What is not on the path is shared. */
function withPath<T>(node: T, [part, ...rest]: string[], value: unknown, parentKey = ""): T {
  const key = keyIn(node, parentKey, part);
  const copy = (Array.isArray(node) ? [...node] : { ...node }) as Fields;
  const child = rest.length > 0 ? withPath(copy[key], rest, value, part) : value;
  if (child === undefined) delete copy[key];
  else copy[key] = child;
  return copy as T;
}

/** A scenario's own value of an input, else the row's default, else null. */
export function scenarioValue(scenario: Scenario, input: string): number | null {
  const value = readPath(scenario, input.split("."));
  if (typeof value === "number") return value;
  const id = technologyOfInput(input);
  const exists = id === undefined || scenario.technologies.some((one) => one.id === id);
  return (exists ? fieldOf(input)?.default : null) ?? null;
}

/** The same for any input of a request. */
export function requestValue(request: ResolvedRequest, input: string): number | null {
  if (!isOfState(input)) return scenarioValue(request.scenario, input);
  const value = readPath(request.state, input.split("."));
  return typeof value === "number" ? value : null;
}

/** Checks nothing. `undefined` removes the field. */
export function withScenarioValue<S extends Scenario>(
  scenario: S,
  input: string,
  value?: number,
): S {
  return withPath(scenario, input.split("."), value);
}

export function withValue(
  request: ResolvedRequest,
  input: string,
  value?: number,
): ResolvedRequest {
  const part = isOfState(input) ? "state" : "scenario";
  return withPath(request, [part, ...input.split(".")], value);
}

/** The name of every number that a request for this scenario can hold. */
export function inputNames({ technologies, changes = [] }: Scenario): string[] {
  const names = [...FIELDS.keys()].flatMap((name) => {
    if (name.includes("<month>")) return MONTH_NAMES.map((_, i) => `demand.monthly.${i + 1}`);
    if (!name.includes("<id>")) return [name];
    const owners = technologies.filter(({ worn }) => worn || !name.includes("worn"));
    return owners.map(({ id }) => name.replace("<id>", id));
  });
  return [...names, ...changes.map((_, i) => `changes.${i}.value`)];
}

/** Every input that has a value and can move the answer. */
export function modelInputs(request: ResolvedRequest): string[] {
  return inputNames(request.scenario).filter(
    (input) =>
      !fieldOf(input, request.scenario)?.labelOnly && requestValue(request, input) !== null,
  );
}

/** A copy with each number that is present replaced. */
export function mapValues(
  request: ResolvedRequest,
  map: (value: number, field: rows.Field, input: string) => number | undefined,
): ResolvedRequest {
  return inputNames(request.scenario).reduce((mapped, input) => {
    const value = readPath(isOfState(input) ? request.state : request.scenario, input.split("."));
    const field = fieldOf(input, request.scenario);
    if (typeof value !== "number" || !field) return mapped;
    const next = map(value, field, input);
    return next === value ? mapped : withValue(mapped, input, next);
  }, request);
}

/** An input in words that stand alone: "Hybrid: purchase price", "Demand in July". */
export function labelOf(scenario: Scenario, input: string): string {
  const change = scenario.changes?.[Number(CHANGE_VALUE.exec(input)?.[1])];
  if (change) return `${labelOf(scenario, change.field)}, from ${change.at}`;
  const field = fieldOf(input);
  if (!field) return input;
  if (field === rows.MONTHLY_DEMAND) {
    return `Demand in ${MONTH_NAMES[Number(input.split(".")[2]) - 1]}`;
  }
  const [, head, id] = OWNER.exec(input) ?? [];
  if (id === undefined) return field.label;
  const name = nameOf(scenario, id);
  if (head === "technologies")
    return `${name}: ${field.label[0].toLowerCase()}${field.label.slice(1)}`;
  return `Today's ${head === "fleet" ? "" : "worn "}${vehicleNoun(name)}`;
}
