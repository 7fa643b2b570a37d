import { excerpt, FleetmixError } from "#fleetmix/scenario";
import type { ReadOptions } from "./types.ts";

export function unreadable(message: string): FleetmixError {
  return new FleetmixError("unreadable", [{ path: "", message }]);
}

/** A question that `option` answers. */
export function ambiguous(
  option: keyof ReadOptions,
  message: string,
  choices: string[],
): FleetmixError {
  return new FleetmixError("ambiguous", [{ path: option, message }], choices);
}

/** A file's own text on one line, with nothing that could steer a terminal. */
export function oneLine(text: string): string {
  return text
    .replace(/\p{Cf}/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

export function quoted(text: string | number): string {
  return `"${excerpt(oneLine(String(text).slice(0, 200)))}"`;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? noun : plural}`;
}

/** A figure for a sentence. */
export function rounded(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: value < 100 ? 3 : 4 });
}
