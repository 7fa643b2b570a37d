import { execFileSync } from "node:child_process";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { requestFromQuery } from "../../shared/src/scenario/query.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { curlOf, readLink, searchOf } from "../../site/src/calculator/link.ts";

const GOOD = "month=3&fleet.diesel=95&fuelPrice.tax=0.5&technologies.hev.wearPerYear=0.05";
const strictly = (query) => requestFromQuery(new URLSearchParams(query));

describe("a link with a bad parameter", () => {
  test.each([
    ["price=abc", /^price=abc was left out\. Must be a number/],
    ["price=99", /^price=99 was left out\. Must be from 0.5 to 15/],
    ["discountRate=7.5", /^discountRate=7.5 was left out.*write 0.075/],
    ["fuelPrice.longrun=3", /^fuelPrice.longrun=3 was left out\. Unknown field/],
    ["colour.of.van=red", /^colour.of.van=red was left out.*Unknown field/],
    ["fleet.tram=4", /^fleet.tram=4 was left out\. Unknown technology/],
    ["fleet.__proto__=4", /^fleet.__proto__=4 was left out/],
    ["preset=nope", /^preset=nope was left out\. Must be one of: cce-2013/],
    ["technologies.tram.purchasePrice=1", /^technologies.tram.purchasePrice=1 was left out/],
    [
      "technologies.hev.purchasePrice=100",
      /^technologies.hev.purchasePrice=100 was left out.*at most the purchase price/,
    ],
    ["technologies=diesel,diesel,hev", /^technologies=diesel,diesel,hev was left out.*unique/],
    ["fuelPrice.min=5", /^fuelPrice.min=5 was left out/],
    ["demand.monthly=1,2,3", /^demand.monthly=1,2,3 was left out.*twelve/],
    ["demand.monthly=1,x,3", /^demand.monthly=1,x,3 was left out/],
    ["demand.monthly.13=5", /^demand.monthly.13=5 was left out/],
    ["rental=5", /^rental=5 was left out/],
  ])("%s is named, and nothing else is lost", (bad, fault) => {
    for (const query of [`${bad}&${GOOD}`, `${GOOD}&${bad}`]) {
      const link = readLink(`?${query}`);
      expect(link.faults).toEqual([expect.stringMatching(fault)]);
      expect(link.request).toEqual(strictly(GOOD));
    }
  });

  test("one bad month keeps the other eleven", () => {
    const { request, faults } = readLink("?demand.monthly=1,2,x,4,5,6,7,8,9,10,11,12");
    expect(request.scenario.demand.monthly).toEqual([1, 2, 45.2, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
    expect(faults).toEqual([expect.stringContaining("demand.monthly.3=x")]);
  });

  test("one bad dated change keeps the others, and a missing year is filled in", () => {
    const { request, faults } = readLink(
      "?changes=carbonPrice:50@2030-01,discountRate:0.1@2031-01",
    );
    expect(request.scenario.changes).toEqual([{ field: "carbonPrice", value: 50, at: "2030-01" }]);
    expect(faults).toEqual([
      expect.stringMatching(/discountRate:0.1@2031-01 was left out.*cannot change/),
      expect.stringContaining("this year stands in"),
    ]);
  });

  test("one bad field of an added technology keeps the technology", () => {
    const fields =
      "purchasePrice=9e4 salvageValue=1 fuelPerMonth=x otherCostPerMonth=7 ageingPerYear=0 wearPerYear=0.1";
    const own = fields.split(" ").map((one) => `technologies.gas.${one}`);
    const { request, faults } = readLink(`?technologies=diesel,gas&${own.join("&")}&fleet.gas=3`);
    expect(request.scenario.technologies[1]).toMatchObject({
      purchasePrice: 9e4,
      fuelPerMonth: 316,
      wearPerYear: 0.1,
    });
    expect(request.state.fleet.gas).toBe(3);
    expect(faults).toEqual([
      expect.stringContaining("fuelPerMonth=x"),
      expect.stringContaining("316 stands in"),
    ]);
  });

  test("a repeated parameter keeps its first value, and tracking ones pass unremarked", () => {
    const link = readLink(`?${GOOD}&month=4&month=3&utm_source=mail&fbclid=1`);
    expect(link.request).toEqual(strictly(GOOD));
    expect(link.faults).toEqual(["month is given twice. The first value was used."]);
  });

  test("any mix of parameters opens, with a fault exactly when the API would refuse it", async () => {
    const key = fc.constantFrom(
      ..."preset month price fleet fleet.hev wornFleet.hev arrived demand demand.monthly demand.monthly.2 fuelPrice fuelPrice.max technologies technologies.x.purchasePrice technologies.hev.worn technologies.hev.worn.ratePerYear technologies.hev.arrivalChancePerMonth technologies.hev.salvageValue purchaseCredit horizonMonths display.currency constructor".split(
        " ",
      ),
      "",
    );
    const value = fc.constantFrom(
      "",
      "0",
      "1",
      "-1",
      "3",
      "9e4",
      "null",
      "true",
      "x",
      "hev,x",
      "buses",
    );
    await fc.assert(
      fc.property(fc.uniqueArray(fc.tuple(key, value), { selector: ([name]) => name }), (pairs) => {
        const query = new URLSearchParams(pairs).toString();
        const { request, faults } = readLink(query);
        expect(resolveRequest(request)).toEqual(request);
        if (faults.length === 0) expect(request).toEqual(strictly(query));
        else expect(() => strictly(query)).toThrow();
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test("the base case has an empty query, and a change adds only itself", () => {
  expect(searchOf(resolveRequest(), "cce-2013")).toBe("");
  expect(searchOf(strictly("preset=buses&price=4"), "buses")).toBe("?preset=buses&price=4");
});

test.skipIf(process.platform === "win32")(
  "a shell passes the copied curl one argument, whatever a name holds",
  () => {
    const name = `O'Neil "$(echo x)" \`echo y\`; & ! \\ {a,b} [1-2]`;
    const request = strictly({ "technologies.hev.name": name });
    const script = `curl() { printf '%s\\n' "$@"; }; ${curlOf("http://127.0.0.1", request, "cce-2013")}`;
    const [url, ...rest] = execFileSync("sh", ["-c", script], { encoding: "utf8" })
      .trim()
      .split("\n");
    expect(rest).toEqual([]);
    expect(url).not.toMatch(/[{}[\]]/);
    expect(strictly(new URL(url).search)).toEqual(request);
  },
);
