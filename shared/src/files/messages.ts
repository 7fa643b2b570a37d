import { excerpt, FleetmixError, listOf } from "#fleetmix/scenario";

export function unreadable(message: string): FleetmixError {
  return new FleetmixError("unreadable", [{ path: "", message }]);
}

/** A question that `option` answers. */
export function ambiguous(option: string, message: string, choices: string[]): FleetmixError {
  return new FleetmixError("ambiguous", [{ path: option, message }], choices);
}

/** An option names something that the file does not have. */
export function unknownName(path: string, lead: string, known: string[]): FleetmixError {
  const names = [...new Set(known)];
  const message = `${lead} The file has ${firstFew(names.slice(0, 99).map(quoted), 12)}.`;
  return new FleetmixError("invalid", [{ path, message }]);
}

/** "a, b, c and 4 more". */
export function firstFew(texts: string[], most = 3): string {
  const more = texts.length - most;
  return listOf(more > 0 ? [...texts.slice(0, most), counted(more, "more", "more")] : texts);
}

/** A file's own text on one line, with nothing that could steer a terminal. */
function oneLine(text: string): string {
  return text
    .replace(/\p{Cf}/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

export function cellText(cell: string | number): string {
  return oneLine(String(cell).slice(0, 300));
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
