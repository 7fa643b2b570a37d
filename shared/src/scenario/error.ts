/** One thing that is wrong: where it is, and what is allowed there. */
export interface Problem {
  /** The field or parameter, with dots between its parts. Empty for the whole request. */
  path: string;
  /** What is wrong, and what is allowed. */
  message: string;
}

export type ErrorCode =
  /** A field is missing, unknown or out of range. */
  | "invalid"
  /** Valid, but past a stated limit on size or work. */
  | "too-large"
  /** A stored policy table is damaged, outdated or made for another scenario. */
  | "bad-table"
  /** A file cannot be read, or cannot be fitted. */
  | "unreadable"
  /** A file can be read in several ways; `choices` lists them. */
  | "ambiguous";

/** The only error that fleetmix throws on purpose. */
export class FleetmixError extends Error {
  override readonly name = "FleetmixError";
  readonly code: ErrorCode;
  readonly errors: Problem[];
  readonly choices: string[] | undefined;

  constructor(code: ErrorCode, errors: Problem[], choices?: string[]) {
    super(errors.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join("\n"));
    this.code = code;
    this.errors = errors;
    this.choices = choices;
  }
}

export function invalid(path: string, message: string): FleetmixError {
  return new FleetmixError("invalid", [{ path, message }]);
}
