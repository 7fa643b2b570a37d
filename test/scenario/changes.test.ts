import { expect, test } from "vitest";
import {
  convertUnits,
  monthIndex,
  netPrice,
  requestFromQuery,
  resolveRequest,
  scenarioAt,
  scenarioHash,
  scenarioWarnings,
} from "#fleetmix/scenario";

const query = (text) => requestFromQuery(new URLSearchParams(text));
const dated = (changes, rest = "") => query(`year=2027&changes=${changes}${rest}`);

test("a ramp leaves its earlier value after `from`, and starts where the last change ended", () => {
  const { scenario } = dated("carbonPrice:10@2030-01..2030-05,carbonPrice:50@2028-01");
  const months = ["2027-12", "2028-01", "2030-01", "2030-02", "2030-04", "2030-05", "2050-01"];
  const prices = months.map((month) => scenarioAt(scenario, monthIndex(month)).carbonPrice);
  expect(prices).toEqual([undefined, 50, 50, 40, 20, 10, 10]);
});

test("a ramp on a field that was left out starts from its default", () => {
  const { scenario } = dated("demand.scale:2@2027-01..2027-05");
  expect(scenarioAt(scenario, monthIndex("2027-02")).demand.scale).toBe(1.25);
});

test("with changes the hash covers today's date, but not the changes' order", () => {
  const [a, b] = ["carbonPrice:10@2030-01", "demand.scale:2@2029-01"];
  const hash = scenarioHash(dated(`${a},${b}`));
  expect(scenarioHash(dated(b, `&changes=${a}`))).toBe(hash);
  expect(scenarioHash(dated(`${a},${b}`, "&month=8"))).not.toBe(hash);
  expect(scenarioHash(query(`year=2028&changes=${a},${b}`))).not.toBe(hash);
  expect(scenarioHash(query("year=2028"))).toBe(scenarioHash(query("")));
});

test("a query takes changes part by part, and lists as repeated keys", () => {
  const parts = "changes.0.field=carbonPrice&changes.0.value=10&changes.0.at=2030-01";
  expect(query(`year=2027&${parts}`)).toEqual(dated("carbonPrice:10@2030-01"));
  const flat = query(`${"demand.monthly=5&".repeat(12)}technologies=hev&technologies=diesel`);
  expect(flat.scenario.demand.monthly).toEqual(Array(12).fill(5));
  expect(flat.scenario.technologies.map(({ id }) => id)).toEqual(["hev", "diesel"]);
});

test.each([
  [
    "year=2027&changes=carbonPrice:1@2028-01..2030-01,carbonPrice:2@2029-01",
    "changes.0",
    /overlap/,
  ],
  ["year=2027&changes=carbonPrice:1@2028-01,carbonPrice:2@2028-01", "changes.1", /overlap/],
  ["year=2027&changes=carbonprice:1@2028-01", "changes.0.field", /not a field.*carbonPrice/],
  ["year=2027&changes=discountRate:0.1@2028-01", "changes.0.field", /cannot change over time/],
  ["year=2027&changes=technologies.bev.grant:1@2028-01", "changes.0.field", /diesel, hev/],
  ["year=2027&changes=purchaseCredit:30@2028-01", "changes.0.value", /write 0\.3/],
  ["year=2027&changes=carbonPrice:1@2028-13", "changes.0.at", /2028-03/],
  ["year=2027&changes=carbonPrice:1@2029-01..2028-01", "changes.0.from", /before/],
  ["year=2027&changes=carbonPrice:1@2052-08", "changes.0.at", /2052-07 or earlier/],
  ["year=2027&changes=carbonPrice", "changes", /field:value@YYYY-MM/],
  ["year=2027&changes.1.value=1", "changes.0", /Required/],
  ["year=27", "year", /1900 to 2200/],
  ["changes=carbonPrice:1@2028-01", "year", /Required/],
  ["technologies.hev.grant=94001", "technologies.hev.grant", /negative net price/],
  [
    "year=2027&technologies.hev.grant=50000&changes=technologies.hev.purchasePrice:40000@2030-01",
    "changes.0.value",
    /negative net price \(-10000\) in 2030-01/,
  ],
])("%s is refused by name", (text, path, message) => {
  const named = { path, message: expect.stringMatching(message) };
  expect(() => query(text)).toThrow(
    expect.objectContaining({ errors: expect.arrayContaining([named]) }),
  );
});

test("a credit never favours the thirstier vehicle", () => {
  const prices = (text) => {
    const { scenario } = query(`preset=step-vans&purchaseCredit=0.5&${text}`);
    return scenario.technologies.map((one) => netPrice(scenario, one));
  };
  expect(prices("")).toEqual([135000, 142500, 169500]);
  expect(prices("technologies.bev.purchasePrice=100000")).toEqual([135000, 142500, 100000]);
  expect(prices("technologies.diesel.purchasePrice=160000")).toEqual([160000, 150000, 177000]);
});

test.each([
  ["technologies.hev.grant=70000", /Hybrid: the resale value is cut from 35,000 to 24,000/],
  ["year=2027&changes=technologies.hev.purchasePrice:30000@2040-01", /cut from 35,000 to 30,000/],
  ["display.electricityPrice=0.5", /only a label.*input is electricityPrice/],
  ["preset=parcel-vans&display.currency=£&display.electricityPrice=0.5", /only a label/],
  ["preset=parcel-vans&electricityPrice=0.5", /changes nothing here/],
  ["technologies.hev.kwhPerMonth=100", /counted as free/],
])("%s draws a warning", (text, warning) => {
  expect(scenarioWarnings(query(text))).toEqual([expect.stringMatching(warning)]);
});

test("a grant that has ended, and a change of currency, draw none", () => {
  const ended = dated("technologies.hev.grant:0@2027-07", "&technologies.hev.grant=70000");
  const inEuros = convertUnits(resolveRequest(), { currency: "€", exchangeRate: 0.9 });
  expect([ended, inEuros].flatMap(scenarioWarnings)).toEqual([]);
});
