import { createReadStream } from "node:fs";
import { writeFile } from "node:fs/promises";
import { FleetmixError, invalid } from "#fleetmix/scenario";
import type { Context, Terminal } from "../context.ts";

const REASONS = new Map([
  ["ENOENT", "there is no such file"],
  ["ENOTDIR", "there is no such file"],
  ["EISDIR", "it is a folder"],
  ["EBUSY", "another program has it open"],
  ["EACCES", "permission is denied"],
]);

async function collect(chunks: AsyncIterable<Uint8Array>, limit: number): Promise<Uint8Array> {
  const kept: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    kept.push(chunk);
    size += chunk.length;
    if (size > limit) break;
  }
  return Buffer.concat(kept);
}

export function fileReader(terminal: Terminal): Context["read"] {
  let stdinTaken = false;
  return async (file, limit) => {
    if (file === "-" && stdinTaken) throw invalid("", 'Only one file can be "-", standard input.');
    stdinTaken ||= file === "-";
    try {
      return await collect(file === "-" ? terminal.stdin : createReadStream(file), limit);
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      const reason = `Cannot read "${file}": ${REASONS.get(code) ?? message}.`;
      throw new FleetmixError("unreadable", [{ path: "", message: reason }]);
    }
  };
}

export async function saveFile(file: string, content: Uint8Array | string): Promise<void> {
  try {
    await writeFile(file, content);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const reason = (REASONS.get(code) ?? message).replace("no such file", "no such folder");
    throw invalid("", `Cannot write "${file}": ${reason}.`);
  }
}
