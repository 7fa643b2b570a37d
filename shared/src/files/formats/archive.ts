/** Unpacks zip and gzip files, never past the size limit, and checks each against its checksum. */

import { Gunzip, Unzip, UnzipInflate, unzipSync, ZipPassThrough } from "fflate";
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

/** fflate works a CRC-32 out only when it writes, and checks none when it reads. */
function checkCrc(data: Uint8Array, expected: number): void {
  const file = new ZipPassThrough("");
  file.ondata = () => {};
  file.push(data, true);
  if (file.crc >>> 0 !== expected) throw new Error("The checksum is wrong.");
}

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function gunzip(bytes: Uint8Array): Uint8Array {
  const members: Uint8Array[] = [];
  let chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    checkUnpackedSize(size);
    chunks.push(chunk);
  });
  // Each member ends with its checksum and its length.
  stream.onmember = (end) => {
    members.push(joined(chunks));
    checkCrc(members[members.length - 1], viewOf(bytes).getUint32(end - 8, true));
    chunks = [];
  };
  feed(stream, bytes);
  stream.onmember(bytes.length);
  return joined(members);
}

function checkEntries(count: number): void {
  if (count > MAX_ENTRIES) throw tooLarge("The file holds more than the limit of 2,000 parts.");
}

/** The checksums in a zip's directory, in its order. */
function listedCrcs(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
  const [short, long] = [
    (at: number) => view.getUint16(at, true),
    (at: number) => view.getUint32(at, true),
  ];
  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) end--;
  const isZip64 = end >= 20 && long(end - 20) === 0x07064b50;
  const crcs: number[] = [];
  for (
    let at = isZip64 ? long(long(end - 12) + 48) : long(end + 16);
    long(at) === 0x02014b50;
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32)
  )
    crcs.push(long(at + 16));
  return crcs;
}

/** Each file's checksum. Refuses an honest archive that is too large from its directory alone. */
function directoryOf(bytes: Uint8Array): Map<string, number> {
  const names: string[] = [];
  let size = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      size += originalSize;
      checkUnpackedSize(size);
      checkEntries(names.push(name));
      return false;
    },
  });
  const crcs = listedCrcs(bytes);
  if (crcs.length !== names.length) throw new Error("The directory is damaged.");
  return new Map(names.map((name, i) => [name, crcs[i]]));
}

export function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  const directory = directoryOf(bytes);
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
  for (const name of new Set([...directory.keys(), ...files.keys()]))
    if (!name.endsWith("/"))
      checkCrc(files.get(name) ?? new Uint8Array(), directory.get(name) ?? -1);
  return files;
}
