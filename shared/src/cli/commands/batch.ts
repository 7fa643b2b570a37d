import type { Answer, PolicyTable } from "#fleetmix/policy";
import { answer, solve } from "#fleetmix/policy";
import type { Cell, Row } from "#fleetmix/report";
import { orderSentence } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { FleetmixError, type Problem, scenarioHash } from "#fleetmix/scenario";
import type { Command } from "../command.ts";
import type { Context, Result } from "../context.ts";
import { flag, OUTPUT, STDIN } from "../flags.ts";
import { readDepots } from "../input/depots.ts";
import { readJson } from "../input/request.ts";

/** An answer, or the reason that there is none. */
interface Outcome extends Partial<Answer> {
  depot: string;
  source: string;
  summary?: string;
  error?: string;
  errors?: Problem[];
}

function attempt(outcome: Outcome, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof FleetmixError)) throw error;
    Object.assign(outcome, { error: error.message.replaceAll("\n", " "), errors: error.errors });
  }
}

const BY_ID = ["order", "wornOrder", "target", "wornTarget"] as const;
const FIGURES = ["expectedCost", "costPerYear", "errorEstimate", "converged", "zone"] as const;

function rowsOf(outcomes: Outcome[]): Row[] {
  type Column = [heading: string, read: (outcome: Outcome) => Cell];
  const plain = (
    ...keys: (
      | "depot"
      | "summary"
      | "error"
      | "source"
      | "scenarioHash"
      | "solverVersion"
      | (typeof FIGURES)[number]
    )[]
  ): Column[] => keys.map((key) => [key, (outcome) => outcome[key]]);
  const counts = BY_ID.flatMap((key) => {
    const ids = new Set(outcomes.flatMap((outcome) => Object.keys(outcome[key] ?? {})));
    return [...ids].map(
      (id): Column => [
        `${key}.${id}`,
        (outcome) => new Map(Object.entries(outcome[key] ?? {})).get(id),
      ],
    );
  });
  const waits = outcomes.some(({ waiting }) => waiting);
  const columns: Column[] = [
    ...plain("depot", "summary", "error"),
    ...counts,
    ...plain(...FIGURES),
    ...(waits ? [["optionValue", ({ waiting }) => waiting?.optionValue] satisfies Column] : []),
    ["warnings", ({ warnings }) => warnings?.join(" ")],
    ...plain("scenarioHash", "solverVersion", "source"),
  ];
  return [
    columns.map(([heading]) => heading),
    ...outcomes.map((outcome) => columns.map(([, read]) => read(outcome))),
  ];
}

async function batch(
  context: Context,
  options: { base?: string },
  files: string[],
): Promise<Result> {
  const base = options.base === undefined ? undefined : await readJson(context, options.base);
  // Depots that differ only in their state share one solve, and one table is held at a time.
  const groups = new Map<string, [Outcome, ResolvedRequest][]>();
  const depots = await readDepots(context, files, base);
  const outcomes = depots.map((depot) => {
    const warnings = depot.warning ? [depot.warning] : undefined;
    const outcome: Outcome = { depot: depot.name, source: depot.source, warnings };
    attempt(outcome, () => {
      const request = depot.request();
      const hash = scenarioHash(request);
      const group = groups.get(hash) ?? [];
      group.push([outcome, request]);
      groups.set(hash, group);
    });
    return outcome;
  });

  const total = outcomes.filter(({ error }) => !error).length;
  let done = 0;
  for (const group of groups.values()) {
    let table: PolicyTable | undefined;
    for (const [outcome, request] of group) {
      attempt(outcome, () => {
        table ??= solve(request, {
          onProgress: (share) => context.onProgress((done + share) / total),
        });
        const result = answer(table, request);
        const warnings = [...(outcome.warnings ?? []), ...result.warnings];
        const summary = orderSentence(request.scenario, result);
        Object.assign(outcome, { summary }, result, { warnings });
      });
      context.onProgress(++done / total);
    }
  }
  return {
    json: { depots: outcomes },
    csv: () => [rowsOf(outcomes)],
    warnings: depots.flatMap(({ source, warning }) => (warning ? [`${source}: ${warning}`] : [])),
    refused: outcomes.flatMap(({ source, error }) => (error ? [`${source}: ${error}`] : [])),
  };
}

const BATCH_HELP = `
A table (CSV or a workbook) has a depot a row and an override a column:

  depot,preset,month,fleet.diesel,fuelPrice.tax
  North,step-vans,3,40,0.5

A depot that is refused keeps its row, with the reason, and the exit code is 2.`;

export const commands: Command[] = [
  {
    name: "batch",
    summary: "the policy of many depots, as one CSV",
    arguments: [["<files...>", `JSON requests, a JSON list, or a table of overrides; ${STDIN}`]],
    options: [flag("--base <request>", "what a table's rows override"), ...OUTPUT],
    overrides: true,
    help: BATCH_HELP,
    run: batch,
  },
];
