/** A command for each analysis that needs only a request. Its flags come from its options. */
import type { OptionValues } from "commander";
import { type Analysis, SERVED_ANALYSES, type ServedName } from "#fleetmix/analysis";
import { ANALYSIS_REPORTS, type AnalysisReport, csvRows, situation } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";
import type { Argument, Command } from "../command.ts";
import type { Result } from "../context.ts";
import { flag, OUTPUT, REQUEST, schemaFlags } from "../flags.ts";
import { readRequest } from "../input/request.ts";

export function reportResult(
  about: ResolvedRequest,
  json: unknown,
  report: AnalysisReport,
): Result {
  const { title, finding, explanation, table, notes, warnings } = report;
  return {
    json,
    text: () => [{ title }, `${situation(about)}.`, `${finding}.`, ...report.blocks(), explanation],
    csv: () => [csvRows(table), { about, notes }],
    warnings,
  };
}

const INPUT: Argument = ["<input>", `${SERVED_ANALYSES.sweep.options.shape.input.description}`];
const MONTHLY = flag("--monthly", "one future month by month, in place of the yearly ranges");

function commandFor(name: ServedName): Command {
  const analysis: Analysis<OptionValues> = SERVED_ANALYSES[name];
  const report = ANALYSIS_REPORTS[name];
  const takesInput = "input" in analysis.options.shape;
  return {
    name,
    summary: analysis.summary,
    arguments: takesInput ? [INPUT, REQUEST] : [REQUEST],
    options: [
      ...schemaFlags(analysis.options, ["input"]),
      ...(name === "simulate" ? [MONTHLY] : []),
      ...OUTPUT,
    ],
    overrides: true,
    async run(context, { monthly, ...options }, args) {
      const request = await readRequest(context, args[takesInput ? 1 : 0]);
      const given = takesInput ? { ...options, input: args[0] } : options;
      const result = analysis.run(request, given, context);
      return reportResult(request, result, report(request, result as never, monthly));
    },
  };
}

export const commands = (Object.keys(SERVED_ANALYSES) as ServedName[]).map(commandFor);
