/** Each link into the calculator is followed as the page would, and must give its figure's numbers. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sum } from "d3-array";
import { expect, test } from "vitest";
import { priceFan } from "#fleetmix/analysis";
import { readHash } from "../../site/src/analyses/place.ts";
import { QUESTIONS } from "../../site/src/analyses/questions.ts";
import { readLink } from "../../site/src/calculator/link.ts";
import { BASE, linkTo, pick } from "../../site/src/learn/case.ts";
import { ARTICLES, pathOf } from "../../site/src/learn/contents.ts";
import { linkOf } from "../../site/src/learn/LiveMap.tsx";
import { solver } from "../../site/src/learn/solver/index.ts";
import * as accuracy from "../../site/src/learn/studies/accuracy.ts";
import * as carbon from "../../site/src/learn/studies/carbon.ts";
import * as hindsight from "../../site/src/learn/studies/hindsight.ts";
import * as mixed from "../../site/src/learn/studies/mixed-fleet.ts";
import { oneTruck } from "../../site/src/learn/studies/one-truck.ts";
import { CHEAP_FUEL } from "../../site/src/learn/studies/outlooks.ts";
import * as replication from "../../site/src/learn/studies/replication.ts";
import { samplePath } from "../../site/src/learn/studies/sample-path.ts";
import * as sensitivity from "../../site/src/learn/studies/sensitivity.ts";
import * as timing from "../../site/src/learn/studies/timing.ts";
import * as waiting from "../../site/src/learn/studies/waiting.ts";
import * as zones from "../../site/src/learn/studies/zones.ts";
import { money, number, price, roughly, some, trucks } from "../../site/src/learn/words.ts";
import { SITE_ROOT } from "../support/site.ts";

/** The header’s link is no figure’s. */
const followed = new Set(["/#resume"]);

/** What the calculator shows at `href`. The analysis runs only when its result is read. */
function follow(href) {
  followed.add(href);
  const { search, hash } = new URL(href, "http://localhost");
  const { request, faults } = readLink(search);
  expect(faults).toEqual([]);
  const { tab, chosen } = readHash(hash) ?? {};
  const result = (cheaper = {}) => {
    const asked = QUESTIONS[tab](request, chosen);
    return solver.run(asked.name, asked.request, { ...asked.options, ...cheaper });
  };
  return { request, tab, chosen, result, answer: () => solver.answerTo(request) };
}

const valuesOf = ({ chart }, label) => pick(chart.series, "label", label).values;
const near = (value, wanted, margin) =>
  expect(Math.abs(value - wanted)).toBeLessThanOrEqual(margin);
/** The sample path is drawn first, so it is the same among few paths. */
const sampleOf = (opened) => opened.result({ paths: 10 }).sample;

function firstOrder({ reading }, { answer }) {
  expect(reading).toMatch(new RegExp(`(Buy|order is) ${trucks(answer().order)}[.,]`));
  if (/fleet costs/.test(reading)) expect(reading).toContain(money(answer().expectedCost));
}

function costPerTonne({ reading, label }, opened) {
  const value = Number(label.replace(/[$%]/g, "")) / (label.endsWith("%") ? 100 : 1);
  const { abatement, effect } = pick(opened.result().points, "value", value);
  expect(reading).toContain(`${number(abatement.tonnesAvoidedPerYear)} tonnes a year`);
  expect(reading).toContain(roughly(abatement.costPerTonne));
  const each = label.endsWith("%") ? effect.publicCostPerTonne : effect.fleetCostPerTonne;
  expect(reading).toContain(`${roughly(each)} each`);
  expect(reading).toContain(`${some(effect.tonnesAvoided)} tonnes,`);
}

const CHECKS = [
  [
    mixed.firstYear,
    (frame, opened) => {
      const sample = sampleOf(opened);
      expect(sample.slice(0, 12)).toEqual(frame.year);
      const [, first] = /Starts with (\d+)/.exec(frame.reading);
      near(sample[0].fleet.hev || sample[0].fleet.diesel, Number(first), 2);
    },
  ],
  [
    oneTruck,
    ({ reading, label }, { request, answer }) => {
      expect(label).toContain(price(request.state.price));
      expect(answer().order.hev).toBe(Number(/buys (\d+) hybrids/.exec(reading)?.[1] ?? 0));
    },
  ],
  [
    mixed.rivals,
    (frame, { result }) => {
      const { strategies } = result();
      const shown = sum(frame.chart.series.flatMap(({ values }) => values));
      const key = frame.chart.stacked ? "expectedCost" : "extraCost";
      near(shown / sum(strategies, (one) => one[key]), 1, 0.002);
    },
  ],
  [
    zones.worth,
    ({ reading }, { answer }) =>
      near(answer().order.diesel, Number(/diesels up to (\d+)/.exec(reading)?.[1] ?? 0), 2),
  ],
  [
    samplePath,
    (frame, opened) =>
      expect(sampleOf(opened).map(({ fleet }) => fleet.hev)).toEqual(valuesOf(frame, "Hybrids")),
  ],
  [
    replication.sideBySide,
    (frame, { result }) => {
      const figures = result().strategies.flatMap((one) => [
        one.extraShare,
        one.expectedCost,
        one.order.hev,
        one.fuelPerYear,
      ]);
      expect(figures).toEqual(expect.arrayContaining(valuesOf(frame, "Ours")));
    },
  ],
  [
    replication.flatOptimum,
    (frame, { answer }) => {
      const costs = valuesOf(frame, "Extra cost");
      expect(answer().order.hev).toBe(frame.chart.x.values[costs.indexOf(Math.min(...costs))]);
    },
  ],
  [sensitivity.wearExhibit, firstOrder],
  [sensitivity.seasonalityExhibit, firstOrder],
  [sensitivity.volatilityExhibit, firstOrder],
  [carbon.creditExhibit, costPerTonne],
  [carbon.taxExhibit, costPerTonne],
  [carbon.cheapFuelExhibit, costPerTonne],
  [
    hindsight.forecasts,
    (frame, { request: { scenario, state } }) =>
      expect(valuesOf(frame, "Middle path")).toContain(priceFan(scenario, state, 120)[120].p50),
  ],
  [hindsight.longRunExhibit, firstOrder],
  [
    hindsight.replayExhibit,
    (frame, { result, chosen }) => {
      const { path, realisedCost } = pick(result().strategies, "id", chosen.strategy);
      expect(frame.table.rows.map((row) => row[4])).toEqual(path.map(({ fleet }) => fleet.diesel));
      expect(frame.reading).toContain((realisedCost / 1e6).toFixed(2));
    },
  ],
  [waiting.fleetExhibit, firstOrder],
  [
    waiting.valueExhibit,
    ({ reading }, { answer }) => expect(reading).toContain(roughly(answer().waiting.optionValue)),
  ],
  [
    timing.endingExhibit,
    (frame, opened) =>
      expect(sampleOf(opened).map(({ fleet }) => fleet.hev)).toEqual(
        valuesOf(frame, "With the grant"),
      ),
  ],
  [timing.fallingExhibit, firstOrder],
  [accuracy.outlookExhibit, firstOrder],
];

test.each(CHECKS.map(([exhibit, check]) => [exhibit.title, exhibit.frames, check]))(
  "%s",
  (_, frames, check) => {
    for (const frame of frames) check(frame, follow(frame.href));
  },
);

test("hindsight's links give its verdict on the wrong outlook, its tipping point and its order", () => {
  const { cases, safest } = follow(hindsight.wrongOutlookLink).result();
  expect(cases.slice(1, 3)).toEqual([hindsight.plannedForDear, hindsight.plannedForCheap]);
  expect(safest).toBe(0);

  const tipping = hindsight.longRuns.findIndex(({ order }) => order.hev > 0);
  const { value } = follow(linkTo(CHEAP_FUEL, "break-evens")).result().longRunPrice;
  expect(value).toBeGreaterThan(hindsight.longRuns[tipping - 1].value);
  expect(value).toBeLessThan(hindsight.longRuns[tipping].value);
  expect(follow(linkTo(CHEAP_FUEL)).answer().order).toEqual(hindsight.refitAnswer.order);
});

test("the other links in the text open what they name", () => {
  const { points } = follow(linkTo(BASE, "vary", { vary: "wear" })).result();
  for (const [i, value] of [0.05, 0.09].entries()) {
    expect(pick(points, "value", value).order.hev).toBe(replication.notFitted.rows[i][2]);
  }
  expect(follow(linkTo(BASE, "what-matters"))).toMatchObject({
    request: BASE,
    tab: "what-matters",
  });
  const { request, expectedCost } = accuracy.byFormula;
  expect(follow(linkTo(request)).answer().expectedCost).toBe(expectedCost);
  expect(follow(linkTo(waiting.likely.request)).answer().order).toEqual(waiting.likely.order);
  expect(follow(timing.effectLink).result().points[1].effect).toEqual(timing.effect);
  expect(sampleOf(follow(timing.promisedLink))).toEqual(timing.promised.months);
  const { first } = zones.liveMap;
  expect(follow(linkOf(first.request.state)).answer().order).toEqual(first.answer.order);
});

test("no page has a link into the calculator that was not followed above", () => {
  for (const { slug } of ARTICLES) {
    const html = readFileSync(join(SITE_ROOT, pathOf(slug), "index.html"), "utf8");
    const text = html.replaceAll("&quot;", '"').replaceAll(/&(amp|#38);/g, "&");
    const links = [...text.matchAll(/"(\/[?#][^"]*)"/g)].map(([, href]) => href);
    expect(links.length, slug).toBeGreaterThan(0);
    expect(links.filter((href) => !followed.has(href))).toEqual([]);
  }
});
