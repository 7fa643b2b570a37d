/** The page's link, read as forgivingly as is safe: a bad parameter costs only itself. */

import type { ResolvedRequest } from "#fleetmix/scenario";
import {
  DEFAULT_PRESET,
  excerpt,
  FleetmixError,
  findPreset,
  type Problem,
  queryFromRequest,
  requestFromQuery,
} from "#fleetmix/scenario";

export interface Link {
  request: ResolvedRequest;
  presetId: string;
  /** One sentence or two for each parameter that could not be used. */
  faults: string[];
}

type Parameters = Map<string, string>;

/** Mail and social sites add these to any link. */
const TRACKING = /^(utm_\w+|fbclid|gclid|msclkid|mc_[ce]id|igshid|ref)$/;
/** More than a whole scenario has. It bounds the search for the one at fault. */
const MAX_PARAMETERS = 150;

function problemsOf(parameters: Parameters): Problem[] {
  try {
    requestFromQuery(parameters);
    return [];
  } catch (error) {
    if (error instanceof FleetmixError) return error.errors;
    throw error;
  }
}

function without(parameters: Parameters, key: string): Parameters {
  return new Map([...parameters].filter(([other]) => other !== key));
}

/** The parameter that a problem names or, for a rule across fields, one whose removal ends it. */
function culprit(parameters: Parameters, { path, message }: Problem): string | undefined {
  const keys = [...parameters.keys()];
  const named =
    keys.find((key) => excerpt(key) === path) ?? keys.find((key) => key.startsWith(`${path}.`));
  // Losing the list of technologies or the preset would lose most, so those are tried last.
  const broad = ["technologies", "preset"].filter((key) => parameters.has(key));
  const suspects = [...keys.filter((key) => !broad.includes(key)).reverse(), ...broad];
  const before = problemsOf(parameters).length;
  const helps = (key: string): boolean => {
    const left = problemsOf(without(parameters, key));
    return (
      left.length <= before && !left.some((one) => one.path === path && one.message === message)
    );
  };
  const related = (key: string): boolean => key.split(".")[0] === path.split(".")[0];
  return named ?? suspects.find(helps) ?? suspects.find(related) ?? suspects[0];
}

/** A stand-in for a field that a technology of the link's own cannot do without. */
function standIn(parameters: Parameters, path: string): number | undefined {
  const [, prefix, field] = /^(technologies\.[^.]+)\.(.+)$/.exec(path) ?? [];
  if (!field) return undefined;
  const [model] = findPreset(parameters.get("preset") ?? DEFAULT_PRESET).scenario.technologies;
  const resale = Number(parameters.get(`${prefix}.salvageValue`)) || 0;
  const values = new Map<string, unknown>(Object.entries(model))
    .set("purchasePrice", Math.max(model.purchasePrice, resale))
    .set("salvageValue", 0);
  return Number(values.get(field) ?? 0);
}

/** Changes `parameters` to be rid of one problem, and says what was done. */
function repair(parameters: Parameters, problem: Problem): string {
  const { path, message } = problem;
  const month = Number(/^demand\.monthly\.(\d+)$/.exec(path)?.[1]);
  const year = parameters.get("demand.monthly")?.split(",");
  if (month && year?.length === 12 && !parameters.has(path)) {
    const usual = findPreset(parameters.get("preset") ?? DEFAULT_PRESET).scenario.demand.monthly;
    parameters.set("demand.monthly", year.with(month - 1, String(usual[month - 1])).join(","));
    return `${path}=${excerpt(year[month - 1])} was left out. ${message}`;
  }
  const change = /^changes\.(\d+)/.exec(path)?.[1];
  const changes = parameters.get("changes")?.split(",") ?? [];
  if (change && changes.length > 1 && Number(change) in changes) {
    parameters.set("changes", changes.toSpliced(Number(change), 1).join(","));
    return `The change ${excerpt(changes[Number(change)])} was left out. ${message}`;
  }
  if (path === "year" && changes.length > 0 && !parameters.has(path)) {
    parameters.set(path, String(new Date().getFullYear()));
    return "The changes need a year, so this year stands in for it. Please check it.";
  }
  const value = message.startsWith("Required") ? standIn(parameters, path) : undefined;
  if (value !== undefined && !parameters.has(path)) {
    parameters.set(path, String(value));
    return `${path} is needed, so ${value} stands in for it. Please check it.`;
  }
  const key = culprit(parameters, problem) ?? "";
  const given = `${excerpt(key)}=${excerpt(parameters.get(key) ?? "")}`;
  parameters.delete(key);
  return `${given} was left out. ${excerpt(key) === path ? "" : `${path}: `}${message}`;
}

export function readLink(search: string): Link {
  const parameters: Parameters = new Map();
  const faults: string[] = [];
  for (const [key, text] of new URLSearchParams(search)) {
    if (TRACKING.test(key) || parameters.get(key) === text) continue;
    if (parameters.size === MAX_PARAMETERS) {
      faults.push(`Only the first ${MAX_PARAMETERS} parameters were read.`);
      break;
    }
    if (!parameters.has(key)) parameters.set(key, text);
    else faults.push(`${excerpt(key)} is given twice. The first value was used.`);
  }
  for (let round = 0; ; round++) {
    const [problem] = problemsOf(parameters);
    if (!problem) break;
    faults.push(repair(parameters, problem));
    if (round > 2 * MAX_PARAMETERS) parameters.clear();
  }
  const presetId = parameters.get("preset") ?? DEFAULT_PRESET;
  return { request: requestFromQuery(parameters), presetId, faults };
}

/** "?month=3&fleet.diesel=95", or nothing. All but letters, digits and `*-._,+:@` is escaped. */
export function searchOf(request: ResolvedRequest, presetId: string): string {
  const query = queryFromRequest(request, presetId)
    .toString()
    .replace(/%(2C|3A|40)/g, decodeURIComponent);
  return query && `?${query}`;
}

/** The query holds no quote, so between single quotes no name can become a command. */
export function curlOf(origin: string, request: ResolvedRequest, presetId: string): string {
  return `curl '${origin}/policy${searchOf(request, presetId)}'`;
}
