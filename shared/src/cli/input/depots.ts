/** A batch's files as a list of depots. Whatever is wrong with one depot stays with that one. */
import { parse } from "node:path";
import { checkFileSize, MAX_FILE_BYTES } from "#fleetmix/files";
import { decodeJsonText, FleetmixError, invalid, isFields, parseJson } from "#fleetmix/scenario";
import type { Context } from "../context.ts";
import { type Depot, tableDepots } from "./depot-table.ts";
import { overridden } from "./request.ts";

export type { Depot };

function jsonDepot({ overrides }: Context, value: unknown, name: string, source: string): Depot {
  if (!isFields(value)) return { name, source, request: () => overridden(value, overrides) };
  const { depot, name: alias, ...request } = value;
  const given = depot ?? alias;
  const named = typeof given === "string" || typeof given === "number";
  return {
    name: named ? String(given) : name,
    source,
    request: () => overridden(request, overrides),
  };
}

async function depotsIn(
  context: Context,
  file: string,
  source: string,
  base: unknown,
): Promise<Depot[]> {
  const bytes = await context.read(file, MAX_FILE_BYTES);
  checkFileSize(bytes.length);
  if (!/\.json$/i.test(file) && !/^\s*[[{]/.test(decodeJsonText(bytes.subarray(0, 1024)))) {
    return tableDepots(bytes, source, base ?? {}, context.overrides);
  }
  if (base !== undefined) throw invalid("", "--base is for tables. A JSON request stands alone.");
  const json = parseJson(bytes);
  const stem = parse(source).name;
  if (!Array.isArray(json)) return [jsonDepot(context, json, stem, source)];
  if (json.length === 0) throw invalid("", "The list is empty. It needs a request for each depot.");
  return json.map((item, i) =>
    jsonDepot(context, item, `${stem} ${i + 1}`, `${source}, item ${i + 1}`),
  );
}

/** `base` is the request that a table's rows override, if one was given. */
export async function readDepots(
  context: Context,
  files: string[],
  base: unknown,
): Promise<Depot[]> {
  const lists: Depot[][] = [];
  for (const file of files) {
    const source = file === "-" ? "standard input" : file;
    try {
      lists.push(await depotsIn(context, file, source, base));
    } catch (error) {
      if (!(error instanceof FleetmixError) || files.length === 1) throw error;
      const request = (): never => {
        throw error;
      };
      lists.push([{ name: parse(source).name, source, request }]);
    }
  }
  return lists.flat();
}
