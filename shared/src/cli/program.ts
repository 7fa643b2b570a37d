/** Reads a command line, runs its command and prints the result or the refusal. */
import { createRequire } from "node:module";
import { CommanderError, Command as Parser } from "commander";
import { FleetmixError, invalid } from "#fleetmix/scenario";
import type { Command } from "./command.ts";
import { loadCommands } from "./commands/index.ts";
import type { Terminal } from "./context.ts";
import { GROUP_SUMMARIES, OVERRIDES_HELP, PROGRAM_HELP } from "./help.ts";
import { fileReader, saveFile } from "./input/files.ts";
import { likelyField, takeOverrides } from "./input/overrides.ts";
import { printError, printResult } from "./output/print.ts";
import { progressLine } from "./output/progress.ts";

const BAD_INPUT = 2;

type Chosen = [command: Command, parsed: Parser];

function addCommand(program: Parser, command: Command, choose: (chosen: Chosen) => void): void {
  const [first, second] = command.name.split(" ");
  const top =
    program.commands.find((one) => one.name() === first) ??
    program.command(first).description(GROUP_SUMMARIES[first] ?? command.summary);
  const parser = second ? top.command(second).description(command.summary) : top;
  for (const [name, help] of command.arguments) parser.argument(name, help);
  for (const option of command.options) parser.addOption(option);
  if (command.help) parser.addHelpText("after", command.help);
  if (command.overrides) parser.addHelpText("after", OVERRIDES_HELP);
  parser.action(() => choose([command, parser]));
}

function usageError({ code, message }: CommanderError): FleetmixError {
  if (code === "commander.help") return invalid("", "A command is needed.");
  const [first, ...hints] = message.replace(/^error: /, "").split("\n");
  const field = likelyField(/^unknown option '--([^'=]+)/.exec(first)?.[1] ?? "");
  const hint = field ? `(Did you mean --${field}?)` : hints.join(" ") || "See --help.";
  return invalid("", `${first[0].toUpperCase()}${first.slice(1).replace(/\.$/, "")}. ${hint}`);
}

/** Undefined once the help or the version has been printed. */
function parse(
  commands: Command[],
  argv: string[],
  { stdout, stderr }: Terminal,
): Chosen | undefined {
  let chosen: Chosen | undefined;
  const choose = (one: Chosen): void => {
    chosen = one;
  };
  const program = new Parser("fleetmix")
    .description("How many vehicles of each technology a fleet should buy, keep or sell.")
    .version(createRequire(import.meta.url)("fleetmix/package.json").version)
    .addHelpText("after", PROGRAM_HELP)
    .exitOverride()
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError: () => {},
    });
  for (const command of commands) addCommand(program, command, choose);
  try {
    program.parse(argv, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw usageError(error);
  }
  return chosen;
}

/** Returns the exit code. Any error but a refusal of the input is a fault of ours, and is thrown. */
export async function run(argv: string[], terminal: Terminal): Promise<number> {
  const progress = progressLine(terminal.stderr);
  const flags = new Map<string, string>();
  try {
    const { overrides, rest } = takeOverrides(argv);
    const chosen = parse(await loadCommands(rest[0]), rest, terminal);
    if (!chosen) return 0;
    const [command, parsed] = chosen;
    if (overrides.length > 0 && !command.overrides) {
      throw invalid("", `Unknown option '--${overrides[0][0]}'. See --help.`);
    }
    for (const option of parsed.options) flags.set(option.attributeName(), `${option.long}`);

    const { json, csv, quiet, ...options } = parsed.opts();
    const onProgress = quiet ? (): void => {} : progress.show;
    const context = { overrides, read: fileReader(terminal), write: saveFile, onProgress };
    const result = await command.run(context, options, parsed.args);
    progress.clear();
    printResult(terminal, result, { json, csv });
    return result.refused?.length ? BAD_INPUT : 0;
  } catch (error) {
    progress.clear();
    if (!(error instanceof FleetmixError)) throw error;
    printError(terminal, error, argv.includes("--json"), flags);
    return BAD_INPUT;
  }
}
