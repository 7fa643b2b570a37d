/** Sentences against the figures beside them. */
import { expect, test } from "vitest";
import { ANALYSES, backtest, compare, inputsOf, simulate } from "#fleetmix/analysis";
import * as report from "#fleetmix/report";
import { base, byHand, cached, VAN } from "./support.ts";

const { ANALYSIS_REPORTS } = report;

test("tables name technologies as the caller does, and keep the raw numbers", () => {
  const request = byHand({ technologies: [{ ...VAN, name: "Van" }], display: { currency: "€" } });
  const result = compare(request, {}, cached);
  const { table } = ANALYSIS_REPORTS.compare(request, result);
  const [keys, optimal] = report.csvRows(table);
  expect(optimal[keys.indexOf("expectedCost")]).toBe(result.strategies[0].expectedCost);
  expect(optimal[keys.indexOf("purchasesPerYear.van")]).toBeCloseTo(1.2, 1);
  const text = report.textRows(request.scenario, report.partOf(table, "summary"));
  expect(text[0]).toEqual(["Strategy", "Vans", "Expected cost", "Extra cost", "Extra, %"]);
  expect(text[2].slice(0, 3)).toEqual(["Only vans", "10", expect.stringMatching(/^€45,2\d\d$/)]);
});

test("on a horizon, the years ahead average the years that they name, and keep a part-year", () => {
  const request = byHand({ horizonMonths: 54 }, { year: 2030, month: 7 });
  const result = simulate(request, { strategy: "npv-rule", paths: 10 });
  // 10,250 in the first month, and 350 in each of the next 23.
  expect(ANALYSIS_REPORTS.simulate(request, result).finding).toBe(
    "In June 2032, expect to hold about 10 vans, and until then to spend $9,150 a year on average",
  );
  expect(result.yearly.slice(3).map(report.yearLabel)).toEqual(["2033–34", "2034 (6 months)"]);
});

test("an unfinished sweep says so, in its CSV too", () => {
  const [request, options] = [byHand(), { input: "wear", values: [0, 0.1, 0.2] }];
  const { runPart, assemble } = ANALYSES.sweep;
  const result = assemble(request, options, [runPart(request, options, 0.1, cached)]);
  const { finding, notes } = ANALYSIS_REPORTS.sweep(request, result);
  expect(finding).toContain("1 of 3 values so far");
  expect(notes).toContainEqual(["partial", "Stopped after 1 of 3 values"]);
});

test("a back-test gives one verdict, and explains the measure that disagrees", () => {
  const prices = Array.from({ length: 12 }, (_, i) => ({ month: `${2010 + i}-07`, price: 5 }));
  const result = backtest(base(), { prices, to: "2013-06" }, cached);
  expect(ANALYSIS_REPORTS.backtest(base(), result).finding).toMatch(/“Only diesels” .* less than/);
  expect(report.keptFleetNote(base().scenario, result)).toMatch(
    /forecast.*“Only diesels” would instead cost .* more than the optimal policy/,
  );
});

test("every input has a label and a phrase", () => {
  const request = base("year=2030&changes=carbonPrice:50@2031-01&horizonMonths=24");
  for (const input of inputsOf(request)) {
    expect(report.inputLabel(request.scenario, input).label, input).toMatch(/^[A-Z]/);
    expect(report.inputPhrase(request.scenario, input), input).not.toMatch(/[.:]|the today/);
  }
});
