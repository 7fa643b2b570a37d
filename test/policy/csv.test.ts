import * as fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { toCsv } from "#fleetmix/report";
import { scenarioHash } from "../../shared/src/scenario/hash.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";

const read = (csv, options = {}) =>
  Papa.parse(csv, { delimiter: ",", newline: "\r\n", ...options }).data.slice(0, -1);

test("numbers stay numbers, and what is missing is empty", () => {
  expect(toCsv([["a"], [-3, 0.1, -0, Number.NaN, null, undefined, true]])).toBe(
    "a\r\n-3,0.1,0,,,,true\r\n",
  );
});

test("commas, quotes, new lines and a leading # survive a reader that skips comments", () => {
  const row = ["#3 depot", 'Van, 12" wheels', "two\nlines", " padded ", "Köln; Nord"];
  expect(read(toCsv([row]), { comments: "#" })).toEqual([row]);
});

test.each(["=1+1", "+1", "-1+2", "@SUM(A1)", " =1", "\tx", "\rx", "＝1"])(
  "%j is guarded",
  (text) => {
    expect(read(toCsv([[text, 1]]))[0][0]).toBe(`'${text}`);
  },
);

test("no cell is a formula, whichever separator the spreadsheet expects", () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@;,\t\n" a') });
  return fc.assert(
    fc.property(text, (name) => {
      for (const delimiter of [",", ";", "\t"]) {
        const cells = read(toCsv([["x", name]]), { delimiter }).flat();
        expect(cells.filter((cell) => /^ *[=+\-@]/.test(cell))).toEqual([]);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("the leading lines hold a request that can be answered again", () => {
  const request = resolveRequest();
  request.scenario.technologies[0].name = 'a;=1, "b"';
  const csv = toCsv([["month"], [7]], { about: request, notes: [["seed", 3]], bom: true });
  const leading = new Map(read(csv));
  expect(csv[0]).toBe("\ufeff");
  expect(leading.get("# scenarioHash")).toBe(scenarioHash(request));
  expect(leading.get("# seed")).toBe("3");
  expect(resolveRequest(JSON.parse(leading.get("# request")))).toEqual(request);
  expect(read(csv, { comments: "#" })).toEqual([["month"], ["7"]]);
});
