/** Unpacks zip and gzip files, never past the size limit, whatever their headers claim. */

import { Gunzip, Unzip, UnzipInflate, unzipSync } from "fflate";
import { checkUnpackedSize, tooLarge } from "../limits.ts";

/** Deflate expands at most about a thousandfold, so one chunk cannot overshoot by much. */
const CHUNK = 8192;
const MAX_ENTRIES = 2000;

function feed(stream: Unzip | Gunzip, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += CHUNK) {
    stream.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  }
}

function joined(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    checkUnpackedSize(size);
    chunks.push(chunk);
  });
  feed(stream, bytes);
  return joined(chunks);
}

function checkEntries(count: number): void {
  if (count > MAX_ENTRIES) throw tooLarge("The file holds more than the limit of 2,000 parts.");
}

/** Refuses an honest archive from its directory alone, and fails on one that is cut short. */
function checkDirectory(bytes: Uint8Array): void {
  let [size, entries] = [0, 0];
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      size += originalSize;
      checkUnpackedSize(size);
      checkEntries(++entries);
      return false;
    },
  });
}

export function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  checkDirectory(bytes);
  const files = new Map<string, Uint8Array>();
  let [size, entries] = [0, 0];
  const stream = new Unzip((file) => {
    checkEntries(++entries);
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      size += chunk.length;
      checkUnpackedSize(size);
      chunks.push(chunk);
      if (final && !file.name.endsWith("/")) files.set(file.name, joined(chunks));
    };
    file.start();
  });
  stream.register(UnzipInflate);
  feed(stream, bytes);
  return files;
}
