/**
 * The stored form of a policy table, little-endian:
 *
 *   u32 magic "FMIX" | u32 format | u32 length | u32 checksum of all that follows
 *   u32 length of the header | the header, as JSON | zeros up to a multiple of 8
 *   for each solution: f64 offsets | f64 scales | u16 codes   (see `solver/solution.ts`)
 *
 * The stored form is the working form: decoding copies nothing.
 */
import { type CanonicalScenario, FleetmixError, hashOf, SOLVER_VERSION } from "#fleetmix/scenario";
import { type Shape, type Solution, solutionSize } from "#fleetmix/solver";
import type { PolicyTable } from "./types.ts";

export const TABLE_FORMAT = 2;

const MAGIC = 0x58494d46;
const CHECKED_FROM = 16;
const HEADER_AT = 20;

/** How a table was solved. */
export interface Origin {
  scenario: CanonicalScenario;
  buyOnly?: string;
  without?: string[];
  draft?: boolean;
}

interface Header {
  origin: Origin;
  solverVersion: number;
  shapes: Shape[];
}

export interface Contents {
  origin: Origin;
  /** With every technology on sale; then, where one is awaited, before it comes and if it never does. */
  solutions: Solution[];
}

const contents = new WeakMap<PolicyTable, Contents>();

function badTable(message: string): FleetmixError {
  return new FleetmixError("bad-table", [{ path: "table", message }]);
}

const padded = (length: number): number => Math.ceil(length / 8) * 8;

/** Each step is one-to-one in its word, so any damage within a word changes the sum. */
function checksum(bytes: Uint8Array): number {
  const count = (bytes.length - CHECKED_FROM) / 4;
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + CHECKED_FROM, count);
  let even = 1;
  let odd = 2;
  for (let i = 0; i < count; i += 2) {
    even = Math.imul(((even << 13) | (even >>> 19)) ^ words[i], 0x9e3779b1);
    odd = Math.imul(((odd << 13) | (odd >>> 19)) ^ words[i + 1], 0x85ebca77);
  }
  return (even ^ odd) >>> 0;
}

function bodyLength(shape: Shape): number {
  const { slices, codes } = solutionSize(shape);
  return 16 * slices + 2 * codes;
}

/** The solutions as views of stored bytes. */
function solutionsIn(bytes: Uint8Array, shapes: Shape[], bodyAt: number): Solution[] {
  let at = bytes.byteOffset + bodyAt;
  return shapes.map((shape) => {
    const { slices, codes } = solutionSize(shape);
    const start = at;
    at += bodyLength(shape);
    return {
      ...shape,
      offsets: new Float64Array(bytes.buffer, start, slices),
      scales: new Float64Array(bytes.buffer, start + 8 * slices, slices),
      codes: new Uint16Array(bytes.buffer, start + 16 * slices, codes),
    };
  });
}

/** Moves the solutions' values into the bytes that it returns. */
function encode({ origin, solutions }: Contents): Uint8Array {
  const shapes = solutions.map(({ offsets, scales, codes, ...shape }) => shape);
  const header: Header = { solverVersion: SOLVER_VERSION, origin, shapes };
  const json = new TextEncoder().encode(JSON.stringify(header));
  const bodyAt = padded(HEADER_AT + json.length);
  const bytes = new Uint8Array(shapes.reduce((sum, shape) => sum + bodyLength(shape), bodyAt));
  bytes.set(json, HEADER_AT);
  for (const [i, stored] of solutionsIn(bytes, shapes, bodyAt).entries()) {
    stored.offsets.set(solutions[i].offsets);
    stored.scales.set(solutions[i].scales);
    stored.codes.set(solutions[i].codes);
    Object.assign(solutions[i], stored);
  }
  const words = new Uint32Array(bytes.buffer, 0, HEADER_AT / 4);
  words.set([MAGIC, TABLE_FORMAT, bytes.length, 0, json.length]);
  words[3] = checksum(bytes);
  return bytes;
}

/** Most tables of an analysis are never stored, so their bytes are made only when asked for. */
export function tableOf(made: Contents, stored?: Uint8Array): PolicyTable {
  let bytes = stored;
  const { scenario } = made.origin;
  const table = {
    scenarioHash: hashOf(scenario),
    scenario,
    get bytes(): Uint8Array {
      bytes ??= encode(made);
      return bytes;
    },
  };
  contents.set(table, made);
  return table;
}

/** Opens stored bytes, or throws `bad-table` if they are damaged, outdated or another scenario's. */
export function decodeTable(stored: Uint8Array | ArrayBuffer, expectedHash?: string): PolicyTable {
  const given = ArrayBuffer.isView(stored) ? stored : new Uint8Array(stored);
  const bytes = given.byteOffset % 8 === 0 ? given : new Uint8Array(given);
  if (bytes.length < HEADER_AT) throw badTable("Too short to be a policy table.");
  const [magic, format, length, sum, jsonLength] = new Uint32Array(
    bytes.buffer,
    bytes.byteOffset,
    5,
  );
  if (magic !== MAGIC) throw badTable("Not a policy table.");
  if (format !== TABLE_FORMAT) {
    throw badTable(`Stored in format ${format}; this version reads ${TABLE_FORMAT}. Solve again.`);
  }
  if (length !== bytes.length || length % 8 !== 0) {
    throw badTable(`Cut short or padded: ${bytes.length} bytes of ${length}.`);
  }
  if (sum !== checksum(bytes)) throw badTable("Damaged: its checksum does not match.");

  const json = new TextDecoder().decode(bytes.subarray(HEADER_AT, HEADER_AT + jsonLength));
  const header = JSON.parse(json) as Header;
  if (header.solverVersion !== SOLVER_VERSION) {
    throw badTable(`Made by solver ${header.solverVersion}, not ${SOLVER_VERSION}. Solve again.`);
  }
  const solutions = solutionsIn(bytes, header.shapes, padded(HEADER_AT + jsonLength));
  const table = tableOf({ origin: header.origin, solutions }, bytes);
  if (expectedHash !== undefined && table.scenarioHash !== expectedHash) {
    throw badTable("Made for another scenario.");
  }
  return table;
}

/** A table that has crossed to another thread is opened again from its bytes. */
export function contentsOf(table: PolicyTable): Contents {
  const known = contents.get(table) ?? contentsOf(decodeTable(table.bytes));
  contents.set(table, known);
  return known;
}

/** The prices at which the table keeps values. It answers those between them too. */
export function tablePrices(table: PolicyTable): number[] {
  const { min = 0, max = Infinity } = table.scenario.fuelPrice;
  return contentsOf(table).solutions[0].prices.logPrices.map((logPrice) =>
    Math.min(max, Math.max(min, Number(Math.exp(logPrice).toPrecision(4)))),
  );
}
