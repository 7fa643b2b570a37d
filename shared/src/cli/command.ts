import type { Option, OptionValues } from "commander";
import type { Context, Result } from "./context.ts";

export type Argument = [name: string, help: string];

/** Each file in `commands/` exports a list of these as `commands`. */
export interface Command {
  /** Two words make a subcommand: "calibrate demand". */
  name: string;
  summary: string;
  arguments: Argument[];
  options: Option[];
  /** Whether a request's fields can be set as flags. */
  overrides?: boolean;
  /** Printed below the flags. */
  help?: string;
  run(context: Context, options: OptionValues, args: string[]): Promise<Result>;
}
