/** A finished response as an entry: a SHA-256 of its key and body, then the body. */
import { concatBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { FleetmixError, hashOf } from "#fleetmix/scenario";
import manifest from "../../../package.json" with { type: "json" };

const DIGEST_BYTES = 32;

/** Each release has keys of its own, so that it never serves what an earlier one computed. */
export function resultKey(kind: string, inputs: unknown): string {
  return `${kind}/${hashOf([manifest.version, inputs])}`;
}

async function digestOf(key: string, body: Uint8Array): Promise<Uint8Array> {
  const covered = concatBytes(utf8ToBytes(key), body);
  return new Uint8Array(await crypto.subtle.digest("SHA-256", covered));
}

export async function withChecksum(key: string, body: Uint8Array): Promise<Uint8Array> {
  return concatBytes(await digestOf(key, body), body);
}

export async function checkedBody(key: string, entry: Uint8Array): Promise<Uint8Array> {
  const body = entry.subarray(DIGEST_BYTES);
  const digest = await digestOf(key, body);
  if (digest.every((byte, index) => byte === entry[index])) return body;
  throw new FleetmixError("bad-table", [{ path: "", message: "The stored result is damaged." }]);
}
