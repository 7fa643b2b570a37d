import type { Block, CsvOptions, Row } from "#fleetmix/report";

export interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

export interface Terminal {
  /** Touched only when a file is "-". */
  readonly stdin: AsyncIterable<Uint8Array>;
  stdout: Stream;
  stderr: Stream;
  env: Record<string, string | undefined>;
}

/** A request's field by its query name, and its value as typed. */
export type Override = [name: string, text: string];

/** What a command is given, beside its own arguments and options. */
export interface Context {
  overrides: Override[];
  /** A file's bytes, or standard input's for "-". Reading stops just past `limit`. */
  read(file: string, limit: number): Promise<Uint8Array>;
  /** Saves a file that the user named. */
  write(file: string, content: Uint8Array | string): Promise<void>;
  /** Takes the share of the work that is done. */
  onProgress(share: number): void;
}

/** One result in each form that the command offers. With no flag, the first of text, csv, json. */
export interface Result {
  json: unknown;
  text?: () => Block[];
  csv?: () => [rows: Row[], options?: CsvOptions];
  /** For standard error, where the form that was printed has no place for them. */
  warnings?: string[];
  /** Parts of the input that were refused. The rest is printed, and the exit code is 2. */
  refused?: string[];
}
