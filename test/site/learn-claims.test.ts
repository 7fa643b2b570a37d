/**
 * The pages' numbers follow the solver by themselves, but their words do not. Each test is something
 * that a page says: if one fails after a change to the solver, reword that page.
 */
import { sum } from "d3-array";
import { describe, expect, test } from "vitest";
import { monthIndex } from "#fleetmix/scenario";
import { BASE, pick } from "../../site/src/learn/case.ts";
import { PAPER } from "../../site/src/learn/paper.ts";
import * as accuracy from "../../site/src/learn/studies/accuracy.ts";
import * as carbon from "../../site/src/learn/studies/carbon.ts";
import * as hindsight from "../../site/src/learn/studies/hindsight.ts";
import * as oneTruck from "../../site/src/learn/studies/one-truck.ts";
import { REFIT } from "../../site/src/learn/studies/outlooks.ts";
import * as replication from "../../site/src/learn/studies/replication.ts";
import * as path from "../../site/src/learn/studies/sample-path.ts";
import * as sensitivity from "../../site/src/learn/studies/sensitivity.ts";
import {
  npvRule,
  onlyDiesels,
  onlyHybrids,
  optimal,
  strategies,
  today,
} from "../../site/src/learn/studies/strategies.ts";
import * as timing from "../../site/src/learn/studies/timing.ts";
import * as waiting from "../../site/src/learn/studies/waiting.ts";
import * as zones from "../../site/src/learn/studies/zones.ts";

const hybrids = (points) => points.map(({ order }) => order.hev);
const rising = (values) => expect(values).toEqual([...new Set(values)].sort((a, b) => a - b));
const falling = (values) => rising(values.toReversed());
const near = (value, wanted, margin) =>
  expect(Math.abs(value - wanted)).toBeLessThanOrEqual(margin);

describe("Why a mixed fleet wins", () => {
  test("hybrids carry the base load, and diesels barely run", () => {
    near(today.order.hev, 47, 2);
    near(today.order.diesel, 40, 2);
    expect(optimal.utilisation.hev).toBeGreaterThan(0.8);
    expect(optimal.utilisation.diesel).toBeLessThan(1 / 3);
  });

  test("every simpler strategy costs a few per cent more, only hybrids the least", () => {
    rising([...strategies.map(({ extraShare }) => extraShare), 0.07]);
    rising([onlyHybrids.fuelPerYear, optimal.fuelPerYear, 1.05 * onlyHybrids.fuelPerYear]);
  });

  test("the NPV rule buys only hybrids, too many, and each mistake is about half its loss", () => {
    expect(npvRule.order.diesel).toBe(0);
    expect(npvRule.order.hev).toBeGreaterThan(onlyHybrids.order.hev + 5);
    near(onlyHybrids.extraCost / npvRule.extraCost, 0.5, 0.1);
    expect(npvRule.breakdown.fuel).toBeLessThan(optimal.breakdown.fuel);
  });

  test("the back of an envelope gets close", () => {
    near(oneTruck.example.qualifying, oneTruck.exampleAnswer.order.hev, 3);
  });
});

describe("How to read the policy", () => {
  test("zones IV, V and VIII are the absent ones, and dear fuel brings VIII", () => {
    const absent = [
      ["buy", "sell"],
      ["keep", "sell"],
      ["sell", "buy"],
    ];
    expect(absent.filter(([diesels, hevs]) => zones.appearsToday(diesels, hevs))).toEqual([]);
    expect(zones.shapesToday).toHaveLength(6);
    expect(zones.firstPriceWith("sell", "buy")).toBeGreaterThan(2 * BASE.state.price);
  });

  test("both buying limits fall one for one, and the limit for selling hybrids is level", () => {
    near(zones.slopes.buyDiesels, 1, 0.05);
    near(zones.slopes.buyHybrids, 1, 0.05);
    near(zones.slopes.sellDiesels, 0.85, 0.15);
    near(zones.slopes.sellHybrids, 0, 0.05);
  });

  test("another diesel is worth less in a larger fleet, in every month", () => {
    for (const { chart } of zones.worth.frames) {
      const { values } = chart.series[0];
      expect(Math.max(...values.slice(1).map((value, i) => value - values[i]))).toBeLessThan(500);
      expect(Math.max(...values)).toBeLessThan(chart.y.max);
      expect(values.at(-1)).toBeLessThan(25_000);
    }
  });

  test("from 95 diesels, it waits, buys hybrids before the peak, and never trades a diesel", () => {
    expect(path.firstPurchase).toBeGreaterThan(12);
    expect(path.shareBeforePeak).toBeGreaterThan(0.99);
    for (const months of [path.middle, ...path.futures.map(({ months }) => months)]) {
      expect(path.bought(months, "diesel")).toBeLessThan(0.5);
      expect(months.filter(({ sold }) => sold.diesel > 0.5)).toEqual([]);
    }
    expect(optimal.purchasesPerYear.diesel).toBeGreaterThan(0.3);
  });
});

describe("The Coca-Cola case", () => {
  test("Table 2 is close, but every cost is higher by far more than the solver's error", () => {
    expect(replication.widestTruckGap).toBeLessThanOrEqual(2);
    expect(replication.widestFuelGap).toBeLessThan(0.005);
    for (const gap of replication.costGaps) rising([4 * today.errorEstimate, gap, 0.013]);
    const { ours, paper } = replication.pairs[2];
    rising([paper.extraShare - 0.005, ours.extraShare, paper.extraShare]);
  });

  test("the reconstructed demands respect what the paper prints", () => {
    const { monthly } = BASE.scenario.demand;
    expect([monthly[6], monthly[0]]).toEqual([PAPER.demand.july, Math.min(...monthly)]);
    expect(monthly.reduce((a, b) => a + b)).toBeCloseTo(PAPER.demand.year);
  });

  test("results that were not fitted agree roughly, with fewer hybrids under wear and tax", () => {
    for (const [, paper, ours] of replication.notFitted.rows) near(ours / paper, 1, 0.25);
    for (const { value, count } of PAPER.hybrids.wear) {
      expect(pick(sensitivity.wear.points, "value", value).order.hev).toBeLessThan(count);
    }
    expect(carbon.largeTax.order.hev).toBeLessThan(PAPER.hybrids.tax.count);
  });

  test("the optimum is flat, and the order is its lowest point", () => {
    expect(replication.regrets[today.order.hev]).toBe(0);
    expect(replication.regrets[today.order.hev + 5] / today.expectedCost).toBeLessThan(1.5e-4);
  });
});

describe("What moves the answer", () => {
  const { wear, seasonality, volatility } = sensitivity;

  test("faster wear means fewer hybrids, and at the fastest they come only later", () => {
    falling(hybrids(wear.points));
    expect(wear.points.at(-1).order.hev).toBe(0);
    expect(wear.points.at(-1).meanFleet.hev).toBeGreaterThan(30);
  });

  test("seasons bring diesels, cost and CO2, and cost more than any choice of truck", () => {
    const { points } = seasonality;
    expect(points[0].order.diesel).toBe(0);
    falling(points.map(({ order }) => order.hev / (order.hev + order.diesel)));
    rising(points.map(({ expectedCost }) => expectedCost));
    rising(points.map(({ co2TonnesPerYear }) => co2TonnesPerYear));
    expect(today.expectedCost - points[0].expectedCost).toBeGreaterThan(onlyDiesels.extraCost);
  });

  test("volatility, the demand link and rental fuel hardly move the order", () => {
    const { unlinkedDemand, thriftyRental, thirstyRental } = sensitivity;
    for (const count of hybrids([
      ...volatility.points,
      unlinkedDemand,
      thriftyRental,
      thirstyRental,
    ])) {
      near(count, today.order.hev, 2);
    }
  });

  test("volatility lowers the cost, and the mean price with it", () => {
    falling(volatility.points.map(({ expectedCost }) => expectedCost));
    falling(volatility.points.map(({ meanPrice }) => meanPrice));
  });
});

describe("Do credits and fuel taxes cut carbon cheaply?", () => {
  const { credits, taxes, smallCredit, largeCredit, smallTax, HARM_EPA } = carbon;

  test("a credit sells hybrids, saves little, and looks cheap only on the extra ones", () => {
    rising(hybrids([today, ...credits]));
    expect(largeCredit.tonnes / optimal.co2TonnesPerYear).toBeLessThan(0.03);
    for (const { onExtra, cost } of credits) rising([onExtra, HARM_EPA, cost / 4]);
    near(smallCredit.cost, 1100, 110);
    near(smallCredit.onExtra, 32, 4);
    near(largeCredit.onExtra, 138, 10);
  });

  test("over ten years both cost far more than the harm, and in the long run more again", () => {
    for (const { decade, cost } of [...credits, ...taxes])
      rising([2 * HARM_EPA, decade.cost, cost]);
    expect(smallTax.effect.leviesRaised / smallTax.decade.paid).toBeGreaterThan(0.85);
    expect(smallTax.decade.tonnes / 10).toBeGreaterThan(2 * smallTax.tonnes);
  });

  test("a tax costs thousands a tonne", () => {
    for (const { cost } of taxes) expect(cost).toBeGreaterThan(5000);
    near(smallTax.gallons / 1151, 1, 0.08);
  });

  test("both do worse with steadier demand, but not a credit counted on the extra hybrids", () => {
    expect(carbon.flatterCredit.cost).toBeGreaterThan(1.3 * smallCredit.cost);
    expect(carbon.flatterTax.cost).toBeGreaterThan(1.3 * smallTax.cost);
    near(carbon.flatterCredit.onExtra / smallCredit.onExtra, 1, 0.15);
  });

  test("with cheap fuel every hybrid is an extra one, and a credit costs less than the harm", () => {
    for (const { cost, onExtra } of carbon.cheapFuelCredits) {
      expect(cost).toBeLessThan(HARM_EPA);
      near(onExtra / cost, 1, 0.01);
    }
    expect(carbon.cheapFuelCredit.decade.cost).toBeLessThan(largeCredit.decade.cost / 4);
    expect(carbon.cheapFuelTax.decade.cost).toBeLessThan(carbon.largeTax.decade.cost / 3);
    expect(carbon.idleCredit.meanFleet.hev).toBeLessThan(0.5);
    expect(carbon.cheapFuelTax.cost).toBeLessThan(carbon.largeTax.cost / 10);
  });
});

describe("The case with hindsight", () => {
  test("the newer outlook buys no hybrid, even in a spike, until the long run is dearer", () => {
    expect(REFIT.longRun).toBe(3.56);
    expect(hybrids([hindsight.refitAnswer, hindsight.spikeAnswer])).toEqual([0, 0]);
    near(hindsight.refitAnswer.expectedCost / 21_388_783, 1, 0.0015);
    expect(12 * oneTruck.gallonsSaved * REFIT.longRun).toBeLessThan(oneTruck.yearlyPremium(12));
    expect(hindsight.longRuns.at(-1).order.hev).toBeGreaterThan(today.order.hev);
  });

  test("on the real prices diesels win, and the policy turns to them and beats the NPV rule", () => {
    const { replayedDiesels, replayed, replayedRule } = hindsight;
    rising([replayedDiesels, replayed, replayedRule].map((one) => one.realisedCost));
    expect(replayed.co2Tonnes).toBeLessThan(replayedDiesels.co2Tonnes);
    const cheap = replayed.path.filter(({ price }) => price < 3);
    expect(path.bought(cheap, "diesel")).toBeGreaterThan(5 * path.bought(cheap, "hev"));
  });

  test("planning for dear fuel is the smaller risk", () => {
    rising([0, hindsight.plannedForDear.extraCost, hindsight.plannedForCheap.extraCost]);
  });
});

describe("Buy now or wait?", () => {
  const { never, remote, likely, imminent, mostDiesels } = waiting;

  test.each(waiting.byPrice)(
    "at $fuel a gallon: fewer hybrids, diesels up then down",
    ({ points }) => {
      falling([...hybrids(points).filter(Boolean), 0]);
      expect(points.at(-1).order.hev).toBe(0);
      const diesels = points.map(({ order }) => order.diesel);
      expect(Math.max(...diesels)).toBeGreaterThan(diesels[0] + 4);
      expect(diesels.at(-1)).toBeLessThan(diesels[0]);
      rising(points.map(({ rented }) => rented));
      rising(points.map(({ optionValue }) => optionValue));
      expect(points.at(-1).optionValue).toBeLessThan(waiting.valueExhibit.frames[0].chart.y.max);
    },
  );

  test("the stages come in order, and the short plan itself costs hybrids", () => {
    rising([remote.chance, mostDiesels.chance, imminent.chance]);
    expect(likely.order.hev).toBe(0);
    expect(waiting.onceOnSale.order.hev).toBe(0);
    expect(never.order.hev).toBeLessThan(today.order.hev - 5);
  });

  test("ignoring a distant arrival hardly matters, and ignoring a near one does", () => {
    expect(remote.costOfIgnoring / remote.expectedCost).toBeLessThan(0.001);
    expect(likely.costOfIgnoring / likely.expectedCost).toBeGreaterThan(0.005);
    expect(imminent.costOfIgnoring).toBeLessThan(imminent.optionValue);
  });
});

describe("Timing", () => {
  const { ending, example, noGrant, lasting, promised, effect, steady, brisk } = timing;
  const aYear = noGrant.boughtInAll / 10;
  const pause = ({ next }) => monthIndex(next.date) - monthIndex(timing.TURN);

  test("the fleet buys trucks that it does not need, and only in the grant's last month", () => {
    const { bought, fleet, demand } = example.lastMonth;
    expect(fleet.hev + fleet.diesel - bought.hev).toBeGreaterThan(demand);
    expect(bought.hev).toBeGreaterThan(2.5 * aYear);
    near(example.boughtEarlier, lasting.boughtEarlier, 1);
    expect([noGrant, lasting].map(({ lastMonth }) => lastMonth.bought.hev)).toEqual([0, 0]);
  });

  test("a larger grant buys further ahead, the smallest only next summer's order", () => {
    rising(ending.map(({ lastMonth }) => lastMonth.bought.hev));
    expect(ending[0].lastMonth.bought.hev).toBeLessThan(1.2 * aYear);
    expect(pause(ending[0])).toBeLessThan(24);
    expect(pause(example)).toBeGreaterThan(24);
    const between = example.months.filter(
      ({ date }) => date >= timing.TURN && date < example.next.date,
    );
    expect(path.bought(between, "hev") + path.bought(between, "diesel")).toBeLessThan(0.5);
    for (const { chart } of timing.endingExhibit.frames) {
      expect(Math.max(...chart.series[1].values)).toBeLessThan(chart.y.max);
    }
  });

  test("the trucks would have been bought anyway, so a tonne avoided is dear", () => {
    near(example.finalHybrids, noGrant.finalHybrids, 2);
    near(example.boughtInAll, noGrant.boughtInAll, 4);
    const paid = example.grant * (example.boughtEarlier + example.lastMonth.bought.hev);
    near(effect.publicCost / paid, 1, 0.15);
    expect(effect.publicCostPerTonne).toBeGreaterThan(5 * carbon.HARM_EPA);
  });

  test("a promised grant stops purchases until it starts, and rentals fill in", () => {
    expect(promised.boughtEarlier + promised.lastMonth.bought.hev).toBeLessThan(0.5);
    expect(noGrant.boughtEarlier).toBeGreaterThan(3);
    const [waiting, usual] = [promised, noGrant].map(({ months }) => months.slice(0, 18));
    expect(path.bought(waiting, "diesel")).toBeLessThan(0.5);
    expect(sum(waiting, (one) => one.rented)).toBeGreaterThan(sum(usual, (one) => one.rented) + 3);
  });

  test("a falling price trims today's hybrids, where the low price itself would add many", () => {
    const counts = hybrids(timing.falling);
    expect(counts).toEqual(counts.toSorted((a, b) => b - a));
    rising([0.7 * steady.order.hev, brisk.order.hev, steady.order.hev - 2]);
    const fewer = steady.order.hev - brisk.order.hev;
    expect(brisk.order.diesel - steady.order.diesel).toBeLessThan(fewer / 2);
    expect(timing.cheapToday.order.hev).toBeGreaterThan(1.5 * steady.order.hev);
    falling(timing.falling.map(({ expectedCost }) => expectedCost));
    rising([0, timing.costOfIgnoring / brisk.expectedCost, 0.001]);
  });
});

describe("Method and limits", () => {
  test("the formula and the simulation agree with the solver", () => {
    const { exact, expectedCost } = accuracy.byFormula;
    near(expectedCost / exact, 1, 1e-4);
    const { low, solver, high } = accuracy.bySimulation.cost;
    rising([low, solver, high]);
  });

  test("a wrong outlook matters far more than the solver's error", () => {
    expect(hindsight.plannedForDear.extraShare).toBeGreaterThan(10 * today.errorEstimate);
  });
});
