import { answer, solve } from "#fleetmix/policy";
import { answerBlocks, answerCsvRows } from "#fleetmix/report";
import type { Command } from "../command.ts";
import type { Context, Result } from "../context.ts";
import { OUTPUT, REQUEST } from "../flags.ts";
import { readRequest } from "../input/request.ts";

const CSV_NOTES = ["expectedCost", "costPerYear", "errorEstimate"] as const;

async function policy(context: Context, _: unknown, [file]: string[]): Promise<Result> {
  const request = await readRequest(context, file);
  const result = answer(solve(request, { onProgress: context.onProgress }), request);
  const notes = CSV_NOTES.map((key) => [key, result[key]]);
  return {
    json: result,
    text: () => answerBlocks(request, result),
    csv: () => [answerCsvRows(request.scenario, result), { about: request, notes }],
    warnings: result.warnings,
  };
}

export const commands: Command[] = [
  {
    name: "policy",
    summary: "what to buy or sell this month, and the cost",
    arguments: [REQUEST],
    options: OUTPUT,
    overrides: true,
    run: policy,
  },
];
