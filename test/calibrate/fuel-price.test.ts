import { describe, expect, test } from "vitest";
import { applyFuelPrice, fitBefore, fitFuelPrice, monthlyPrices } from "#fleetmix/calibrate";
import { guessPriceUnit } from "#fleetmix/files";
import { estimate, intervalsOf, regress } from "../../shared/src/calibrate/reversion.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { daysFrom, monthsFrom, normals, pointsOf, refusal, seriesOf } from "./support.ts";

const CALENDAR = monthsFrom(1900, 2400);
const history = (values) =>
  seriesOf(pointsOf(CALENDAR.slice(0, values.length), ({ i }) => values[i]));

function simulate({ longRun, reversion, volatility }, months, normal, start = longRun) {
  const values = [start];
  while (values.length < months) {
    const drift = reversion * Math.log(longRun / values.at(-1)) - volatility ** 2 / 2;
    values.push(values.at(-1) * Math.exp(drift / 12 + (volatility / Math.sqrt(12)) * normal()));
  }
  return values;
}

const TRUTH = { longRun: 5, reversion: 1.5, volatility: 0.25 };
const LONG = simulate(TRUTH, 2400, normals(1));

test("a case worked by hand", () => {
  // Log prices 0, 1, 1, 0, 1, 1, 0 over ten: from 0 the change is +1, from 1 it is 0 or -1.
  // So b = -1.5 and a = 0.1, and four residuals of 0.05 on 4 degrees of freedom give sd 0.05.
  const fit = fitFuelPrice(history([0, 1, 1, 0, 1, 1, 0].map((x) => Math.exp(x / 10))));
  expect(fit.window.reversion).toBeCloseTo(18, 9);
  expect(fit.window.volatility).toBeCloseTo(0.05 * Math.sqrt(12), 9);
  expect(Math.log(fit.window.longRun)).toBeCloseTo(0.1 / 1.5 + 0.03 / 36, 9);
  expect(fit.fuelPrice.reversion).toBe(12);
  expect(fit.warnings.join()).toMatch(/reversion came to 18, and was set to 12/);
});

test("recovers known parameters, and calls the long run pinned", () => {
  const { fuelPrice, evidence } = fitFuelPrice(history(LONG));
  expect(Math.abs(fuelPrice.longRun / 5 - 1)).toBeLessThan(0.03);
  expect(Math.abs(fuelPrice.reversion / 1.5 - 1)).toBeLessThan(0.15);
  expect(Math.abs(fuelPrice.volatility / 0.25 - 1)).toBeLessThan(0.03);
  expect(evidence).toBe("pinned");
});

test.each([
  [{ longRun: 8.5, reversion: 0.18, volatility: 0.11 }, 40, 2.3],
  [{ longRun: 3.5, reversion: 0.4, volatility: 0.17 }, 240, 3.5],
  [{ longRun: 4, reversion: 0.05, volatility: 0.16 }, 360, 4],
  [{ longRun: 2, reversion: 3, volatility: 0.3 }, 120, 2],
])("the intervals hold %j about 95 times in 100, on %d months", (truth, months, start) => {
  const normal = normals(months);
  const runs = Array.from({ length: 1000 }, () => {
    const values = simulate(truth, months, normal, start);
    return intervalsOf(
      estimate(regress(values.map((value, i) => ({ month: CALENDAR[i].iso, value })))),
    );
  });
  for (const [name, value] of Object.entries(truth)) {
    const held =
      runs.filter(({ [name]: { low, high } }) => (low ?? 0) <= value && value <= (high ?? Infinity))
        .length / runs.length;
    if (process.env.COVERAGE) console.log(months, name, held);
    expect(held, name).toBeGreaterThan(0.92);
    expect(held, name).toBeLessThan(0.995);
  }
});

test("a move across missing months is not a step", () => {
  // The level doubles while the record is silent. Counted as one step, that would swamp the rest.
  const { points } = history(LONG.slice(0, 240));
  const [early, late] = [points.slice(0, 100), points.slice(130)];
  const gapped = fitFuelPrice(
    seriesOf([...early, ...late.map(({ date, value }) => ({ date, value: 2 * value }))]),
  );
  expect(gapped.steps).toBe(208);
  expect(gapped.fuelPrice.volatility).toBeLessThan(0.28);
  expect(gapped.warnings[0]).toMatch(/^30 months have no value \(first 1908-05\)/);
});

test("weekly prices are averaged by month, inside the window", () => {
  const series = seriesOf(
    pointsOf(daysFrom("2020-01-06", 60, 7), ({ i }) => 1 + i),
    "weekly",
  );
  expect(monthlyPrices(series, { from: "2020-02", to: "2020-03" })).toEqual([
    { month: "2020-02", value: 6.5 },
    { month: "2020-03", value: 11 },
  ]);
  expect(fitFuelPrice(series, { from: "2020-02", to: "2020-12" })).toMatchObject({
    observations: 48,
    first: { date: "2020-02-03", value: 5 },
  });
});

test("the unit changes the level alone", () => {
  const [one, thousand] = [1, 1000].map(
    (unit) => fitFuelPrice(history(LONG.slice(0, 200).map((value) => value * unit))).fuelPrice,
  );
  expect(thousand.longRun / one.longRun).toBeCloseTo(1000, 6);
  expect(thousand.reversion).toBeCloseTo(one.reversion, 9);
});

describe("when the data cannot say", () => {
  const rising = history(
    Array.from({ length: 60 }, (_, i) => Math.exp(i ** 2 / 4000 + 0.002 * Math.sin(i))),
  );

  test("no reversion is said, and the latest price stands in", () => {
    const { fuelPrice, evidence, warnings, last } = fitFuelPrice(rising);
    expect(evidence).toBe("no-reversion");
    expect(fuelPrice).toMatchObject({ reversion: 0, longRun: last.value });
    expect(warnings.join()).toMatch(/no reversion/);
  });

  test("a short history cannot pin the long run", () => {
    const fit = fitFuelPrice(
      history(simulate({ longRun: 4, reversion: 0.2, volatility: 0.15 }, 40, normals(3))),
    );
    expect(fit.evidence).toBe("loose");
    expect(fit.warnings.join()).toMatch(/cannot pin down/);
  });

  test("the caller's long run is kept, and the reversion fitted to it", () => {
    const path = simulate({ longRun: 8.5, reversion: 0.18, volatility: 0 }, 40, () => 0, 2.3);
    const { fuelPrice } = fitFuelPrice(history(path), { longRun: 8.5 });
    expect(fuelPrice.longRun).toBe(8.5);
    expect(fuelPrice.reversion).toBeCloseTo(0.18, 9);
    expect(fitFuelPrice(rising, { longRun: 0.5 }).warnings.join()).toMatch(/no pull towards 0.5/);
    expect(fitFuelPrice(rising, { longRun: 0.5, reversion: 0.3 }).fuelPrice).toMatchObject({
      longRun: 0.5,
      reversion: 0.3,
    });
  });

  test("a constant price is a constant outlook", () => {
    expect(fitFuelPrice(history(Array(24).fill(1.7))).fuelPrice).toEqual({
      reference: 1.7,
      longRun: 1.7,
      reversion: 0,
      volatility: 0,
    });
  });

  test("a slipped decimal point is pointed out", () => {
    expect(fitFuelPrice(history(LONG.slice(0, 60).with(20, 50))).warnings.join()).toMatch(
      /to 50 in 1901-09/,
    );
  });
});

test.each([
  [history([1, 2, 3]), {}, /at least 5/],
  [
    seriesOf(history(LONG.slice(0, 90)).points.filter((_, i) => i % 3 === 0)),
    {},
    /Use monthly, weekly or daily/,
  ],
  [history(LONG.slice(0, 24)), { from: "2020-01" }, /from 1900-01 to 1901-12/],
  [history(LONG), { from: "2020-13" }, /^from: .*YYYY-MM/],
  [history(LONG), { from: "2020-05", to: "2019-01" }, /^to: /],
  [history(LONG), { longRun: -1 }, /^longRun: /],
  [{ ...history(LONG.slice(0, 12)), undated: true }, {}, /no years/],
])("refusal %#", async (series, options, message) => {
  expect((await refusal(() => fitFuelPrice(series, options))).message).toMatch(message);
});

test("a fit far outside the scenario's old bounds still applies", () => {
  const request = resolveRequest({ scenario: { preset: "cce-2013", fuelPrice: { tax: 0.5 } } });
  const { scenario, state } = applyFuelPrice(
    request,
    { reference: 1748.82, longRun: 2000, reversion: 0.1, volatility: 0.2 },
    0.1,
  );
  expect(scenario.fuelPrice).toEqual({
    reference: 174.9,
    longRun: 200,
    reversion: 0.1,
    volatility: 0.2,
    tax: 0.5,
  });
  expect(state).toEqual({ ...request.state, price: 174.9 });
});

test.each([
  ["Diesel (Dollars per Gallon)", "$", "us-gallon", 1, false],
  ["Pump price in pence/litre", "£", "litre", 1, true],
  ["Gasolio €/1.000 litri", "€", "litre", 1000, false],
  ["Euro-super 95, 1000L", undefined, "litre", 1000, false],
  ["Dieselkraftstoff EUR je hl", "€", "litre", 100, false],
  ["Cents per litre", undefined, "litre", 1, true],
  ["R$/l", "R$", "litre", 1, false],
])("the unit of %s", (name, currency, fuelUnit, quantity, hundredths) => {
  expect(guessPriceUnit({ name, context: "" })).toEqual({
    currency,
    unit: { fuelUnit, quantity, hundredths },
  });
});

test("a fit before a month sees no later price, and holds a wild long-run price to the history", () => {
  const rows = monthsFrom(2000, 120);
  const series = seriesOf(
    pointsOf(rows, ({ i }) => (i < 60 ? 50 ** (1 - 0.995 ** i) * (1 + 0.001 * (i % 2)) : 9)),
  );
  const plain = fitFuelPrice(series, { to: "2004-12" });
  const held = fitBefore(series, "2005-01");
  expect(plain.fuelPrice.longRun).toBeGreaterThan(20);
  expect(held.fuelPrice.longRun).toBe(series.points[59].value);
  expect(held.warnings.at(-1)).toMatch(/far outside their own range/);
  expect(fitBefore(series, "2005-01", { from: "2002-01", longRun: 30 })).toMatchObject({
    fuelPrice: { longRun: 30 },
    window: { from: "2002-01", to: "2004-12" },
  });
  expect(() => fitBefore(series, "2000-01")).toThrow(/Needs prices from before 2000-01/);
});
