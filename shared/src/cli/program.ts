/** Reads a command line, runs its command and prints the result or the refusal. */
import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { FleetmixError, invalid } from "#fleetmix/scenario";
import type { Terminal } from "./context.ts";
import { CALIBRATE_COMMANDS, COMMANDS, type Definition } from "./definitions.ts";
import { OVERRIDES_HELP, PROGRAM_HELP } from "./help.ts";
import { fileReader } from "./input/files.ts";
import { likelyField, takeOverrides } from "./input/overrides.ts";
import { printError, printResult } from "./output/print.ts";
import { progressLine } from "./output/progress.ts";

const BAD_INPUT = 2;

type Chosen = [definition: Definition, command: Command];

function addCommand(parent: Command, definition: Definition, choose: (c: Chosen) => void): void {
  const command = parent.command(definition.name).description(definition.summary);
  for (const [name, help] of definition.arguments) command.argument(name, help);
  for (const option of definition.options) command.addOption(option);
  if (definition.help) command.addHelpText("after", definition.help);
  if (definition.overrides) command.addHelpText("after", OVERRIDES_HELP);
  command.action(() => choose([definition, command]));
}

function usageError({ code, message }: CommanderError): FleetmixError {
  if (code === "commander.help") return invalid("", "A command is needed.");
  const [first, ...hints] = message.replace(/^error: /, "").split("\n");
  const field = likelyField(/^unknown option '--([^'=]+)/.exec(first)?.[1] ?? "");
  const hint = field ? `(Did you mean --${field}?)` : hints.join(" ") || "See --help.";
  return invalid("", `${first[0].toUpperCase()}${first.slice(1).replace(/\.$/, "")}. ${hint}`);
}

/** Undefined once the help or the version has been printed. */
function parse(argv: string[], { stdout, stderr }: Terminal): Chosen | undefined {
  let chosen: Chosen | undefined;
  const choose = (one: Chosen): void => {
    chosen = one;
  };
  const program = new Command("fleetmix")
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
  for (const definition of COMMANDS) addCommand(program, definition, choose);
  const calibrate = program
    .command("calibrate")
    .description("fit a fuel price outlook or seasonal demand to your own file");
  for (const definition of CALIBRATE_COMMANDS) addCommand(calibrate, definition, choose);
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
    const chosen = parse(rest, terminal);
    if (!chosen) return 0;
    const [definition, command] = chosen;
    if (overrides.length > 0 && !definition.overrides) {
      throw invalid("", `Unknown option '--${overrides[0][0]}'. See --help.`);
    }
    for (const option of command.options) flags.set(option.attributeName(), `${option.long}`);

    const { json, csv, quiet, ...options } = command.opts();
    const action = await definition.load();
    const onProgress = quiet ? (): void => {} : progress.show;
    const context = { overrides, read: fileReader(terminal), onProgress };
    const result = await action(context, options, command.args);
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
