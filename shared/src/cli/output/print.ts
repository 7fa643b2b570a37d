/** Everything that reaches standard output or standard error, but for help and progress. */
import { toCsv } from "#fleetmix/report";
import type { FleetmixError } from "#fleetmix/scenario";
import type { Result, Terminal } from "../context.ts";
import { printable, printableJson } from "./printable.ts";
import { render } from "./report.ts";

const MAX_CHOICES_SHOWN = 40;

function complain({ stderr }: Terminal, lines: string[]): void {
  for (const line of lines) stderr.write(`fleetmix: ${printable(line)}\n`);
}

export function printResult(
  terminal: Terminal,
  result: Result,
  form: { json?: boolean; csv?: boolean },
): void {
  const { stdout, env } = terminal;
  const { text, csv, warnings = [], refused = [] } = result;
  if (text && !form.json && !form.csv) {
    const styled = Boolean(stdout.isTTY) && !env.NO_COLOR && env.TERM !== "dumb";
    const notes = warnings.map((warning) => `Note: ${warning}`);
    stdout.write(render([...text(), ...notes], stdout.columns || 100, styled));
  } else if (csv && !form.json) {
    stdout.write(
      toCsv(...csv())
        .split("\r\n")
        .map(printable)
        .join("\r\n"),
    );
    complain(terminal, warnings);
  } else {
    stdout.write(printableJson(result.json));
    if (!text) complain(terminal, warnings);
  }
  complain(terminal, refused);
}

/** `flags` maps an option's name in the library, such as `dateOrder`, to its flag. */
export function printError(
  terminal: Terminal,
  error: FleetmixError,
  json: boolean,
  flags: Map<string, string>,
): void {
  const { code, errors, choices } = error;
  const lines = errors.map(({ path, message }) => {
    const place = flags.get(path) ?? path;
    return place && !choices ? `${place}: ${message}` : message;
  });
  const option = choices && (flags.get(errors[0].path) ?? flags.get("series"));
  if (json) {
    terminal.stdout.write(
      printableJson({ code, message: lines.join("\n"), errors, option, choices }),
    );
    return;
  }
  complain(terminal, lines);
  if (!choices || !option) return;
  const shown = choices.slice(0, MAX_CHOICES_SHOWN).map((choice) => `  ${printable(choice)}\n`);
  const more = choices.length - shown.length;
  const rest = more > 0 ? `  and ${more} more, which --json lists\n` : "";
  terminal.stderr.write(`\nChoose with ${option}:\n${shown.join("")}${rest}`);
}
