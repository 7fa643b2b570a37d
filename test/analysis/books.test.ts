/** The solver's cost against a ledger that knows nothing of it, before any adjustment. */
import { describe, expect, test } from "vitest";
import { ANALYSES, compare } from "#fleetmix/analysis";
import { ANALYSIS_REPORTS } from "#fleetmix/report";
import { base, byHand, cached, expectWithin, named, VAN } from "./support.ts";

const total = ({ breakdown }) => Object.values(breakdown).reduce((sum, part) => sum + part);

test("each solved strategy's ledger comes to the solver's cost, and no rival is cheaper", () => {
  const { strategies, warnings } = compare(base("fleet.diesel=60"), {}, cached);
  for (const { books } of strategies.slice(0, -1)) {
    expectWithin(books.simulated, books.solver, 0.001);
    expect(books.tolerance).toBeLessThan(0.005 * books.solver);
  }
  for (const { books } of strategies.slice(1)) {
    expect(books.simulated).toBeGreaterThan(strategies[0].books.simulated);
  }
  expect(warnings).toEqual([]);
});

test("every kind of cost has its own part", () => {
  const van = { ...VAN, fixedCostPerMonth: 7, chargerCost: 200, grant: 300, kwhPerMonth: 50 };
  const scenario = { electricityPrice: 0.2, co2TonnesPerKwh: 0.001, carbonPrice: 40 };
  const request = byHand({ technologies: [van], ...scenario });
  // Ten vans today and a tenth of one each month after; ten held and run in every month.
  const [bought, held] = [10 + 0.1 * 100, 10 * 101];
  const parts = {
    purchases: 700 * bought,
    chargers: 200 * bought,
    fixed: 7 * held,
    fuel: 20 * held,
    otherRunning: 5 * held,
    electricity: 10 * held,
    carbon: 40 * (0.1 + 0.05) * held,
  };
  const { strategies, warnings } = compare(request, {}, cached);
  for (const strategy of strategies) {
    for (const part in parts) expectWithin(strategy.breakdown[part], parts[part], 2e-3);
    expectWithin(strategy.subsidies, 300 * bought, 2e-3);
    expectWithin(strategy.co2TonnesPerYear, 120 * 0.15, 1e-3);
  }
  expect(warnings).toEqual([]);
  expect(compare(byHand(), {}, cached).strategies[0].breakdown).not.toHaveProperty("chargers");
});

describe("with a solver's cost that is off", () => {
  const request = byHand();
  const { parts, runPart, assemble } = ANALYSES.compare;
  const pieces = parts(request).map((part) => runPart(request, {}, part, cached));
  const offBy = (errors) => {
    const [{ solved, ...optimal }, rule] = pieces;
    const expectedCost = rule.simulated.cost + errors * (solved.error + optimal.simulated.error);
    return assemble(request, {}, [{ ...optimal, solved: { ...solved, expectedCost } }, rule]);
  };

  test("by less than the errors, the parts still add up and the rival ties", () => {
    const result = offBy(0.05);
    for (const one of result.strategies) expect(total(one)).toBeCloseTo(one.expectedCost, 3);
    expect(named(result, "npv-rule").extraCost).toBe(0);
    expect(result.warnings).toEqual([]);
  });

  test("by more, the gap and the cheaper rival are both reported", () => {
    const result = offBy(20);
    const [optimal] = result.strategies;
    expect(total(optimal)).toBeCloseTo(optimal.books.simulated + optimal.books.tolerance, 3);
    expect(optimal.books.unexplained).toBeCloseTo(optimal.expectedCost - total(optimal), 3);
    expect(named(result, "npv-rule").extraCost).toBeLessThan(0);
    const { warnings, table } = ANALYSIS_REPORTS.compare(request, result);
    expect(warnings.join()).toMatch(/"optimal" is .* below the solver's.*"npv-rule" costs .* less/);
    expect(table.columns.map(({ label }) => label)).toContain("Unexplained");
  });
});
