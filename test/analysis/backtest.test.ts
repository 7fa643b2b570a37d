import { expect, test } from "vitest";
import { backtest } from "#fleetmix/analysis";
import { solvers } from "../support/solvers.ts";
import { BATTERY, base, byHand, cached, named, refusal } from "./support.ts";

const history = (prices, year = 2010) =>
  prices.map((price, i) => ({
    month: `${year + Math.floor(i / 12)}-${String((i % 12) + 1).padStart(2, "0")}`,
    price,
  }));

test("no month's decision depends on a later price", () => {
  const past = Array.from({ length: 30 }, (_, i) => 4 + Math.sin(i));
  const [boom, bust] = [12, 1].map((price) =>
    backtest(base(), { prices: history([...past, ...Array(18).fill(price)]) }, cached),
  );
  expect(boom.strategies).toHaveLength(4);
  for (const { id, path } of boom.strategies) {
    expect(named(bust, id).path.slice(0, 30)).toEqual(path.slice(0, 30));
  }
  const hybrids = (result) => named(result, "optimal").finalFleet.hev;
  expect(hybrids(boom)).toBeGreaterThan(hybrids(bust) + 10);
});

test("when fuel stays cheap, diesels alone beat the policy that expected it to rise", () => {
  const result = backtest(
    base(),
    { prices: history(Array(120).fill(3.9)), from: "2010-07" },
    cached,
  );
  expect(result).toMatchObject({ from: "2010-07", to: "2019-12", months: 114, warnings: [] });
  expect(result.state).toMatchObject({ month: 7, price: 3.9 });
  expect(named(result, "only-diesel").extraCost).toBeLessThan(0);
  expect(named(result, "only-diesel").co2Tonnes).toBeGreaterThan(
    named(result, "optimal").co2Tonnes,
  );
});

test("prices come in any order, and a gap takes the price before it", () => {
  const prices = history([1, 2, 3, 4, 5, 6]).filter((_, i) => i !== 1 && i !== 3);
  const result = backtest(
    byHand(),
    { prices: prices.reverse(), from: "2010-02", to: "2010-05" },
    cached,
  );
  expect(result.strategies[0].path.map(({ price }) => price)).toEqual([1, 3, 3, 5]);
  expect(result.warnings).toEqual(["2 months have no price. The last known price stands in."]);
});

test("prices in another unit are paid as they are, with a warning", () => {
  const { strategies, warnings } = backtest(base(), { prices: history([140, 150]) }, cached);
  expect(strategies[0].path[1].price).toBe(150);
  expect(strategies.map(({ realisedCost }) => Number.isFinite(realisedCost))).not.toContain(false);
  expect(warnings.join()).toMatch(/outside the scenario's bounds.*same currency and fuel unit/);
});

test("a horizon ends the replay, and the fleet is then worth its resale", () => {
  const result = backtest(
    byHand({ horizonMonths: 3 }),
    { prices: history([2, 2, 2, 2, 2]) },
    cached,
  );
  expect(result).toMatchObject({ to: "2010-03", warnings: [expect.stringContaining("horizon")] });
  expect(result.strategies[0].realisedCostInUse).toBe(result.strategies[0].realisedCost);
});

test("an awaited technology is bought only once it has arrived", () => {
  const request = base(
    `technologies=diesel,bev${BATTERY}&technologies.bev.arrivalChancePerMonth=0.05`,
  );
  const options = { prices: history(Array(12).fill(6)), arrival: "2010-04" };
  const { strategies } = backtest(request, options, cached);
  const firstBought = ({ path }) => path.find(({ bought }) => bought.bev > 0)?.date;
  expect(strategies.slice(0, 3).map(firstBought)).toEqual(["2010-04", undefined, "2010-04"]);
});

test.each([
  [{ from: "2009-12" }, "from", "2010-01 to 2010-02"],
  [{ from: "2010-03" }, "from", "2010-01 to 2010-02"],
  [{ from: "March 2010" }, "from", "YYYY-MM"],
  [{ to: "2010-01" }, "to", "after the first month"],
  [{ prices: [...history([1, 2]), ...history([3])] }, "prices.2.month", "two prices"],
  [{ prices: history([1, -2]) }, "prices.1.price", "Must be a number"],
  [{ prices: [...history([1], 1000), ...history([1])] }, "from", "at most 2400 months"],
])("%j is refused", (options, path, message) => {
  const run = () => backtest(byHand(), { prices: history([1, 2, 3]), ...options });
  expect(refusal(run)).toMatchObject({ path, message: expect.stringContaining(message) });
});

test("a solve that stopped at its cap is reported", () => {
  const solve = (request) => solvers.fast(request, { maxYears: 1 });
  const { warnings } = backtest(base(), { prices: history([4, 4.2]) }, { solve });
  expect(warnings).toEqual([expect.stringContaining("stopped before it converged")]);
});
