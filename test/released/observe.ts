/** What a program could rely on in an answer: its fields with their types, and its main figures. */
import { join } from "node:path";
import * as calibrate from "../../shared/src/calibrate.ts";
import { loadCommands } from "../../shared/src/cli/commands/index.ts";
import * as library from "../../shared/src/index.ts";
import * as plans from "../../shared/src/plan.ts";
import { scenarioHash } from "../../shared/src/scenario/hash.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { fleetmix } from "../cli/support.ts";

const FIGURE =
  /(^|\.)(expectedCost|realisedCost|fuelPerYear|observations|seasonalIndex\.\d+|fuelPrice\.longRun)$/;
/** Lists of these may be empty, and these values null, as the answer happens to fall. */
const INCIDENTAL =
  /(warnings|leftOut|otherWindows|\bearly|\bbinding)\.|\.(sellDownTo|costPerTonne|low|high)$/;

function leaves(value, path = "") {
  if (value === null || typeof value !== "object") return [[path, value]];
  return Object.entries(value).flatMap(([key, child]) =>
    leaves(child, path ? `${path}.${key}` : key),
  );
}

export function outline(json) {
  const all = leaves(json).filter(([path, value]) => value !== null && !INCIDENTAL.test(path));
  const fields = all.map(
    ([path, value]) => `${path.replace(/(?<=^|\.)\d+(?=\.|$)/g, "*")}: ${typeof value}`,
  );
  // Two bars of a tornado that nearly tie may change places.
  const figures = all
    .filter(([path]) => FIGURE.test(path) && !path.startsWith("bars."))
    .map(([path, value]) => [path, Number(value)]);
  return { fields: [...new Set(fields)], figures: Object.fromEntries(figures) };
}

export async function observeCommand(command, folder) {
  const args = command
    .split(" ")
    .map((arg) => (/\.(json|csv)$/.test(arg) ? join(folder, arg) : arg));
  const result = await fleetmix(args);
  return {
    status: result.code,
    ...outline(args.includes("--json") ? result.json() : result.rows()),
  };
}

export async function observeRoute({ call, body }, origin) {
  const url = origin + call.replace("{scenarioHash}", scenarioHash(resolveRequest()));
  const response = await fetch(url, body && { method: "POST", body: JSON.stringify(body) });
  const json = await response.json();
  // Of the OpenAPI document, only the operations that it lists are promised.
  const operations = Object.entries(json.paths ?? {}).flatMap(([path, item]) =>
    Object.keys(item).map((method) => `${method} ${path}`),
  );
  return {
    status: response.status,
    ...outline(json),
    ...(json.openapi && { fields: operations, figures: {} }),
  };
}

const commands = await loadCommands();

/** Every export, and every command's flags. */
export function publicNames() {
  return [
    ...Object.keys(library),
    ...Object.keys(calibrate).map((name) => `calibrate: ${name}`),
    ...Object.keys(plans).map((name) => `plan: ${name}`),
    ...commands.flatMap(({ name, options }) =>
      options.map(({ long }) => `${name.split(" ").at(-1)} ${long}`),
    ),
  ];
}
