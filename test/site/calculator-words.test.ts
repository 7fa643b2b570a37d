import { expect, test } from "vitest";
import {
  formatValue,
  inputPhrase,
  nextSentence,
  roundTicks,
  SHORT_MONTHS,
  workSentence,
} from "#fleetmix/report";
import { inputsOf } from "../../shared/src/analysis/inputs.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { pastedYear } from "../../site/src/calculator/inputs/pasted-year.ts";

const request = resolveRequest();
const { scenario } = request;

/** From July, with `changes` by months from now. */
const year = (changes, length = 13) =>
  Array.from({ length }, (_, i) => ({
    month: ((6 + i) % 12) + 1,
    fleet: { diesel: 40, hev: 50 },
    run: { diesel: 10, hev: 45 },
    bought: {},
    sold: {},
    ...changes[i],
  }));

test.each([
  [{ 0: { bought: { hev: 50 } } }, "Expect no further trade for a year."],
  [{ 12: { bought: { hev: 6.2 } } }, "Expect to buy about 6 hybrids next July."],
  [
    { 1: { bought: { hev: 0.01 } }, 3: { bought: { hev: 1 } } },
    "Expect to buy about 1 hybrid in October.",
  ],
  [
    { 2: { bought: { hev: 0.4 } }, 4: { bought: { hev: 0.4 } }, 6: { sold: { diesel: 9 } } },
    "Expect to buy about 1 hybrid between September and November, and to sell about 9 diesels in January.",
  ],
])("the trades to come: %j", (changes, sentence) => {
  expect(nextSentence(scenario, year(changes))).toBe(sentence);
});

test("how busy each type is, on a full year, a short horizon and no fleet", () => {
  expect(workSentence(scenario, year({ 12: { run: {} } }))).toBe(
    "Over the coming year, the hybrids work 90% of the time and the diesels 25%.",
  );
  expect(workSentence(scenario, year({}, 3))).toContain("In the months left");
  expect(nextSentence(scenario, year({}, 3))).toContain("before the fleet is sold");
  expect(workSentence(scenario, year({ 0: { fleet: {} } }, 1))).toBe("");
  expect(nextSentence(scenario, year({}, 1))).toBe("");
});

test("every input can stand inside a sentence", () => {
  const phrases = inputsOf(request).map((input) => inputPhrase(scenario, input));
  expect(phrases).toContain("the hybrid’s purchase price");
  expect(new Set(phrases).size).toBe(phrases.length);
  expect(phrases.filter((phrase) => /[:,]|^[A-Z][a-z]/.test(phrase))).toEqual([]);
});

test("ticks fall on round numbers wherever the data start", () => {
  expect(roundTicks(4.25, 8.5, 6)).toEqual([5, 6, 7, 8]);
  expect(roundTicks(0.03, 0.11, 5)).toEqual([0.04, 0.06, 0.08, 0.1]);
  expect(roundTicks(1, 3, 11, true)).toEqual([1, 2, 3]);
  expect(roundTicks(7, 7, 5)).toEqual([7]);
});

test("a rounded sum keeps its sign, unless nothing is left of it", () => {
  const format = { prefix: "$", digits: 0, nearest: 1000, signed: true };
  expect([-8_757_562, -400].map((sum) => formatValue(sum, format))).toEqual(["−$8,758,000", "$0"]);
});

const YEAR = [34.5, 35, 45, 58, 68, 73, 88, 86, 75, 65, 56, 44];
const named = (months) => months.map((month, i) => `${month}\t${YEAR[i]}`).join("\r\n");

test.each([
  ["a row", YEAR.join("\t"), YEAR],
  ["a column with decimal commas", `${YEAR.join("\r\n").replace(".", ",")}\r\n`, YEAR],
  ["a list", YEAR.join(", "), YEAR],
  ["a list with no spaces", YEAR.join(","), YEAR],
  ["a headed column", `Vans\n${YEAR.join("\n")}`, YEAR],
  ["named rows under headings", `Month\tVans\n${named(SHORT_MONTHS)}`, YEAR],
  ["named columns", `${SHORT_MONTHS.join("\t")}\n${YEAR.join("\t")}`, YEAR],
  ["a year from April", named([...SHORT_MONTHS.slice(3), ...SHORT_MONTHS.slice(0, 3)]), "unclear"],
  ["eleven cells", YEAR.slice(1).join("\t"), "unclear"],
  ["a gap and a total", [...YEAR.with(4, "n/a"), 700].join("\t"), "unclear"],
  ["one cell", "1,200\r\n", undefined],
])("pasted demand: %s", (_, text, expected) => {
  expect(pastedYear(text)).toEqual(expected);
});
