import { expect, test } from "vitest";
import { formatValue, inputPhrase, roundTicks, SHORT_MONTHS } from "#fleetmix/report";
import { inputsOf } from "../../shared/src/analysis/inputs.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { pastedYear } from "../../site/src/calculator/inputs/pasted-year.ts";

const request = resolveRequest();
const { scenario } = request;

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
