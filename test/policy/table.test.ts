import { describe, expect, it } from "vitest";
import { answer, decodeTable, solve } from "#fleetmix/policy";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { random, states } from "../support/spread.ts";

const request = resolveRequest();
const table = solve(request);
const at = (state) => resolveRequest({ state });

describe("the stored form", () => {
  it("is at most 0.6 MB for the base case, and the same from every solve", () => {
    expect(table.bytes.length).toBeLessThanOrEqual(600_000);
    solve(resolveRequest({ scenario: { preset: "parcel-vans" } }), { draft: true });
    expect(Buffer.compare(solve(request).bytes, table.bytes)).toBe(0);
  });

  it("answers alike at any alignment, whatever it was asked before", () => {
    const shifted = new Uint8Array(table.bytes.length + 3);
    shifted.set(table.bytes, 3);
    for (const state of states(request.scenario, 30)) {
      expect(answer(decodeTable(shifted.subarray(3)), at(state))).toEqual(answer(table, at(state)));
    }
  });

  const withWord = (index, value) => {
    const bytes = table.bytes.slice();
    new Uint32Array(bytes.buffer)[index] = value;
    return bytes;
  };

  it.each([
    [/Too short/, () => new Uint8Array(0)],
    [
      /Not a policy table/,
      () => new TextEncoder().encode("<!doctype html><title>Not found</title>"),
    ],
    [/format 0; this version reads/, () => withWord(1, 0)],
    [/Cut short/, () => table.bytes.slice(0, -8)],
    [/checksum/, () => withWord(9000, 12345)],
  ])("has its own error for each bad header: %s", (message, bytes) => {
    expect(() => decodeTable(bytes())).toThrow(message);
  });

  it("never answers for another scenario", () => {
    const other = resolveRequest({ scenario: { preset: "cce-2013", discountRate: 0.08 } });
    expect(() => decodeTable(table.bytes, "0".repeat(32))).toThrow(/another scenario/);
    expect(() => answer(table, other)).toThrow(/another scenario/);
  });

  it("refuses every mutation", () => {
    const draw = random(5);
    for (let n = 0; n < 400; n++) {
      const bytes = table.bytes.slice();
      const place = Math.floor(draw() ** 4 * (bytes.length - 8));
      const mutations = [
        () => (bytes[place] ^= 1 << Math.floor(8 * draw())),
        () => bytes.fill(bytes[place] + 1, place, place + 1 + Math.floor(5000 * draw())),
        () => bytes.copyWithin(place, place + 1),
      ];
      mutations[n % 3]();
      expect(() => decodeTable(bytes)).toThrow(expect.objectContaining({ code: "bad-table" }));
    }
  });
});

describe("an answer", () => {
  it.each([
    ["II", 7, 4.1, 0, 0],
    ["I", 7, 4.1, 95, 5],
    ["III", 7, 4.1, 0, 70],
    ["IX", 7, 4.1, 70, 0],
    ["VII", 7, 4.1, 200, 0],
    ["VI", 7, 4.1, 200, 300],
  ])("names zone %s", (zone, month, price, diesel, hev) => {
    expect(answer(table, at({ month, price, fleet: { diesel, hev } })).zone).toBe(zone);
  });

  it("shows how flat the optimum is: 35 and 52 is nearly as good", () => {
    const { nearEqual } = answer(table, request);
    expect(nearEqual.diesel.min).toBeCloseTo(35, -0.6);
    expect(nearEqual.hev.max).toBeCloseTo(52, -0.6);
  });

  it("values a fleet far above demand by its resale", () => {
    const [large, huge] = [1000, 1e6].map((diesel) => answer(table, at({ fleet: { diesel } })));
    expect(huge.target.diesel).toBeCloseTo(large.target.diesel, 0);
    expect(large.expectedCost - huge.expectedCost).toBeCloseTo(25_000 * 999_000, -2);
  });

  it("sells nothing that has no resale value", () => {
    const technologies = request.scenario.technologies.map((one) => ({ ...one, salvageValue: 0 }));
    const worthless = resolveRequest({
      scenario: { preset: "cce-2013", technologies },
      state: { fleet: { diesel: 5000, hev: 300 } },
    });
    expect(answer(solve(worthless, { draft: true }), worthless)).toMatchObject({
      order: { diesel: 0, hev: 0 },
      warnings: [expect.stringContaining("draft")],
    });
  });
});
