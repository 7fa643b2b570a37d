/**
 * Requests as query parameters: `preset=cce-2013&fleet.diesel=95&technologies.hev.purchasePrice=8e4`.
 * `technologies=diesel,bev` sets the list, `demand.monthly` takes twelve values and
 * `demand.monthly.7` one, and `null` removes an optional field. `changes` lists dated changes, as
 * `technologies.hev.grant:0@2028-01,demand.scale:1.4@2027-01..2035-01`; `changes.0.value` is one part.
 */
import { countOf } from "./derived.ts";
import { FleetmixError, invalid } from "./error.ts";
import { type Fields, fieldOf, isFields, isOfState } from "./inputs.ts";
import { DEFAULT_PRESET, findPreset } from "./presets/index.ts";
import { resolveRequest } from "./resolve.ts";
import { ID_PATTERN, ID_RULE, scenarioSchema, stateSchema } from "./schema.ts";
import type { Change, ResolvedRequest } from "./types.ts";
import { excerpt } from "./validate.ts";

const MAX_DEPTH = 4;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const TEXT_FIELD = /^(technologies\.[^.]+\.name|display\.currency|changes\.\d+\.field)$/;
const CHANGE = /^([^:=@]+)[:=]([^@]+)@(?:(.+?)\.\.)?(.+)$/;

/** Parameters that hold a list, with commas between its items or as a repeated key. */
export const LIST_PARAMETERS: readonly string[] = ["technologies", "demand.monthly", "changes"];

function parseChange(text: string): Fields {
  const [, field, value, from, at] = (CHANGE.exec(text.trim()) ?? []).map((part) => part?.trim());
  if (field) return { field, value: parseValue("", value), at, ...(from && { from }) };
  throw invalid(
    "changes",
    `Must be field:value@YYYY-MM for a step, or field:value@YYYY-MM..YYYY-MM for a straight line, with commas between changes. Found "${excerpt(text)}".`,
  );
}

function changesText(changes: Change[] | undefined): string | undefined {
  return changes
    ?.map(({ field, value, from, at }) => `${field}:${value}@${from ? `${from}..` : ""}${at}`)
    .join(",");
}

/** What is not a number stays text, for the schema to refuse with the range that it allows. */
export function parseValue(key: string, text: string): unknown {
  if (TEXT_FIELD.test(key)) return text;
  const trimmed = text.trim();
  if (key === "demand.monthly") return trimmed.split(",").map((part) => parseValue("", part));
  if (trimmed === "null") return null;
  if (key === "changes") return trimmed === "" ? [] : trimmed.split(",").map(parseChange);
  if (trimmed === "true" || trimmed === "false") return trimmed === "true";
  return NUMBER.test(trimmed) ? Number(trimmed) : text;
}

function setPath(target: Fields, [head = "", ...rest]: string[], value: unknown): void {
  if (rest.length > 0) {
    const child = Object.hasOwn(target, head) ? target[head] : undefined;
    target[head] = isFields(child) ? child : {};
    setPath(target[head] as Fields, rest, value);
  } else {
    target[head] = value;
  }
}

function listedTechnologies(list: string, known: Fields[]): Fields[] {
  return list.split(",").map((id) => {
    if (!ID_PATTERN.test(id)) throw invalid("technologies", `Must be a list of ids. ${ID_RULE}`);
    return known.find((technology) => technology.id === id) ?? { id };
  });
}

function setTechnology(technologies: Fields[], key: string, value: unknown): void {
  const [, id, ...path] = key.split(".");
  const technology = technologies.find((one) => one.id === id);
  if (!technology || path.length === 0 || path[0] === "id") {
    const ids = technologies.map((one) => one.id).join(", ");
    throw invalid(
      excerpt(key),
      `Must be technologies.<id>.<field>, with one of the ids: ${ids}. To add one, list all in technologies=…`,
    );
  }
  const isOptional = fieldOf(key)?.default !== undefined || /^(worn|display)$/.test(`${path}`);
  if (value === null && isOptional) {
    delete technology[path[0]];
  } else {
    setPath(technology, path, value);
  }
}

function setMonth(scenario: Fields, key: string, value: unknown): void {
  const month = /^demand\.monthly\.([1-9]|1[0-2])$/.exec(key)?.[1];
  if (!month) throw invalid(excerpt(key), "Must be demand.monthly.1 to demand.monthly.12.");
  const monthly = isFields(scenario.demand) ? scenario.demand.monthly : undefined;
  if (Array.isArray(monthly)) monthly[Number(month) - 1] = value;
}

function setChange(scenario: Fields, key: string, value: unknown): void {
  const [, index, part] = /^changes\.(\d{1,3})\.([^.]+)$/.exec(key) ?? [];
  if (!part)
    throw invalid(excerpt(key), "Must be changes.<number from 0>.field, .value, .at or .from.");
  const changes: Fields[] = Array.isArray(scenario.changes) ? scenario.changes : [];
  changes[Number(index)] = { ...changes[Number(index)], [part]: value ?? undefined };
  scenario.changes = changes;
}

function unknownParameter(key: string): FleetmixError {
  const names = new Set([
    "preset",
    ...Object.keys({ ...stateSchema.shape, ...scenarioSchema.shape }),
  ]);
  return invalid(excerpt(key), `Unknown field. Allowed here: ${[...names].join(", ")}.`);
}

/** One text for each key. A repeated key is an error, unless it is one of `lists`. */
export function uniqueParameters(
  query: Iterable<[string, string]>,
  lists: readonly string[] = LIST_PARAMETERS,
): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const [key, text] of query) {
    const parts = key.split(".");
    if (parts.length > MAX_DEPTH || parts.includes("__proto__")) {
      throw invalid(excerpt(key), `Unknown field. A name has at most ${MAX_DEPTH} dotted parts.`);
    }
    const known = parameters.get(key);
    // A whole list that is given twice is still one list, but twelve months may all be equal.
    if (known === undefined || (known === text && !(lists.includes(key) && NUMBER.test(text)))) {
      parameters.set(key, text);
    } else if (lists.includes(key)) parameters.set(key, `${known},${text}`);
    else throw invalid(excerpt(key), "Must be given once: it has two different values.");
  }
  return parameters;
}

/** An error's path as the query spells it: `technologies.hev.wearPerYear`, `demand.monthly.1`. */
export function queryPath(path: string, ids: readonly string[]): string {
  return path
    .replace(/^(scenario|state)\./, "")
    .replace(/^technologies\.(\d+)/, (_, index) => `technologies.${ids[Number(index)] ?? index}`)
    .replace(/^demand\.monthly\.(\d+)/, (_, index) => `demand.monthly.${Number(index) + 1}`);
}

/** Reads a query over its preset, or over `start`. Errors name the parameter as the query does. */
export function requestFromQuery(
  query: Iterable<[string, string]>,
  start?: ResolvedRequest,
): ResolvedRequest {
  const parameters = uniqueParameters(query);
  const named = parameters.get("preset");
  const preset = start && !named ? undefined : findPreset(named ?? DEFAULT_PRESET, "preset");
  const scenario: Fields = { ...structuredClone(preset?.scenario ?? start?.scenario) };
  const state: Fields = { ...structuredClone(start?.state) };
  const list = parameters.get("technologies");
  let technologies = scenario.technologies as Fields[];
  if (list !== undefined) technologies = listedTechnologies(list, technologies);

  // Shallow names first, so that `demand.monthly.7` refines `demand.monthly` in any order.
  const depth = (key: string): number => key.split(".").length;
  for (const [key, text] of [...parameters].sort(([a], [b]) => depth(a) - depth(b))) {
    if (key === "preset" || key === "technologies") continue;
    const path = key.split(".");
    const value = parseValue(key, text);
    if (isOfState(key)) setPath(state, path, value);
    else if (!Object.hasOwn(scenarioSchema.shape, path[0] ?? "")) throw unknownParameter(key);
    else if (path[0] === "technologies") setTechnology(technologies, key, value);
    else if (key.startsWith("demand.monthly.")) setMonth(scenario, key, value);
    else if (key.startsWith("changes.")) setChange(scenario, key, value);
    else setPath(scenario, path, value);
  }

  try {
    return resolveRequest({ scenario: { ...scenario, preset: preset?.id, technologies }, state });
  } catch (error) {
    if (!(error instanceof FleetmixError)) throw error;
    const ids = technologies.map(({ id }) => String(id));
    const errors = error.errors.map((one) => ({ ...one, path: queryPath(one.path, ids) }));
    throw new FleetmixError(error.code, errors);
  }
}

function* differences(key: string, from: unknown, to: unknown): Generator<[string, string]> {
  if (isFields(to)) {
    const base = isFields(from) ? from : {};
    for (const field of new Set([...Object.keys(to), ...Object.keys(base)])) {
      const own = (fields: Fields): unknown =>
        Object.hasOwn(fields, field) ? fields[field] : undefined;
      yield* differences(key ? `${key}.${field}` : field, own(base), own(to));
    }
  } else if (from === undefined ? to !== undefined : String(from) !== String(to)) {
    yield [key, String(to ?? null)];
  }
}

/** The shortest query that `requestFromQuery` reads back as this request. */
export function queryFromRequest(
  { scenario, state }: ResolvedRequest,
  presetId = DEFAULT_PRESET,
): URLSearchParams {
  const preset = findPreset(presetId);
  const { technologies: before, changes: presetChanges, ...presetRest } = preset.scenario;
  const { technologies: after, changes, ...rest } = scenario;
  const { fleet, wornFleet, arrived, ...today } = state;
  const ids = (list: { id: string }[]): string[] => list.map(({ id }) => id);
  const held = (counts = {}): Fields =>
    Object.fromEntries(Object.entries(counts).filter(([, count]) => count !== 0));
  // A query that names one technology's count gives the others none.
  const isPresetFleet = after.every(
    ({ id }) => countOf(fleet, id) === countOf(preset.state.fleet, id),
  );
  const owned = Object.keys(held(fleet)).length > 0 ? held(fleet) : { [after[0].id]: 0 };
  return new URLSearchParams([
    ...differences("preset", DEFAULT_PRESET, presetId),
    ...differences("", { month: preset.state.month, price: preset.state.price }, today),
    ...differences("", {}, { fleet: isPresetFleet ? {} : owned, wornFleet: held(wornFleet) }),
    ...differences("arrived", false, arrived ?? false),
    ...differences("technologies", ids(before), ids(after)),
    ...after.flatMap((technology) => {
      const { id } = technology;
      const base = before.find((one) => one.id === id) ?? { id, name: id };
      return [...differences(`technologies.${id}`, base, technology)];
    }),
    ...differences("", presetRest, rest),
    ...differences("changes", changesText(presetChanges), changesText(changes)),
  ]);
}
