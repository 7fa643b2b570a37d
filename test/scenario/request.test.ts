import { describe, expect, it } from "vitest";
import { scenarioHash } from "../../shared/src/scenario/hash.ts";
import { queryFromRequest, requestFromQuery } from "../../shared/src/scenario/query.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { BATTERY, baseScenario, random, spread, states, variant } from "../support/spread.ts";

const onBase = (overrides, state = {}) => ({
  scenario: { preset: "cce-2013", ...overrides },
  state,
});
const fromQuery = (query) => requestFromQuery(new URLSearchParams(query));
const hash = (request) => scenarioHash(resolveRequest(request));

function problemsOf(read) {
  try {
    read();
    return [];
  } catch (error) {
    if (error.name !== "FleetmixError") throw error;
    return error.errors;
  }
}

describe("a request", () => {
  it("merges objects over its preset, replaces lists, and fills in the state", () => {
    const { scenario, state } = resolveRequest(
      onBase({ fuelPrice: { tax: -0.5 }, technologies: [BATTERY] }),
    );
    expect(scenario.fuelPrice).toMatchObject({ tax: -0.5, longRun: 8.5 });
    expect(state).toEqual({ month: 7, price: 4.1, fleet: { bev: 0 } });
    expect(resolveRequest({ scenario: baseScenario() }).state.month).toBe(1);
  });

  it.each([
    [onBase({ discountRate: 0 }), "scenario.discountRate", /no finite cost/],
    [onBase({ discountRate: 7.5 }), "scenario.discountRate", /write 0\.075/],
    [onBase({ discountRate: 0.93 }), "scenario.discountRate", /not a factor/],
    [
      onBase({ fuelPrice: { longrun: 5 } }),
      "scenario.fuelPrice.longrun",
      /Allowed here: .*longRun/,
    ],
    [onBase({ demand: { monthly: [1, 2] } }), "scenario.demand.monthly", /twelve/],
    [
      onBase({ technologies: [{ ...BATTERY, purchasePrice: -1 }] }),
      "scenario.technologies.0.purchasePrice",
      /from 0/,
    ],
    [
      onBase({ technologies: [{ ...BATTERY, salvageValue: 2e5 }] }),
      "scenario.technologies.0.salvageValue",
      /at most the purchase price/,
    ],
    [onBase({ technologies: [BATTERY, BATTERY] }), "scenario.technologies.1.id", /twice/],
    [onBase({ technologies: Array(5).fill(BATTERY) }), "scenario.technologies", /1 to 4/],
    [onBase({}, { price: 20 }), "state.price", /0\.5 to 15/],
    [onBase({}, { month: "7" }), "state.month", /without quotes/],
    [onBase({}, { fleet: { hybrid: 1 } }), "state.fleet.hybrid", /diesel, hev/],
    [{ scenario: { fuelPrice: { tax: 0.5 } } }, "scenario.preset", /Name a preset/],
    [{ scenario: { preset: "coke" } }, "scenario.preset", /cce-2013/],
  ])("is refused with the field and what is allowed (%#)", (request, path, message) => {
    expect(problemsOf(() => resolveRequest(request))).toEqual([
      { path, message: expect.stringMatching(message) },
    ]);
  });
});

describe("the hash", () => {
  it("ignores spelling, order, names, defaults and the state", () => {
    const respelt = variant((scenario, diesel) => {
      diesel.name = "Our trucks";
      scenario.technologies.reverse();
      Object.assign(scenario, { purchaseCredit: 0, display: { currency: "€" } }).demand.noise = 0;
    });
    const scenario = Object.fromEntries(Object.entries(respelt).reverse());
    expect(hash({ scenario, state: { month: 2, fleet: { hev: 3 } } })).toBe(hash({}));
    expect(scenarioHash(fromQuery("fuelPrice.reference=4.10&fuelPrice.tax=-0"))).toBe(hash({}));
  });

  it("changes with the month on a finite horizon", () => {
    const [first, second] = [1, 2].map((month) => hash(onBase({ horizonMonths: 24 }, { month })));
    expect(first).not.toBe(second);
  });
});

describe("a query", () => {
  const EXAMPLE =
    "preset=cce-2013&month=7&price=4.1&fleet.diesel=95&fleet.hev=5&fuelPrice.tax=0.5&technologies.hev.purchasePrice=80400";

  it("means the same as the request", () => {
    const scenario = variant(({ fuelPrice }, _, hev) => {
      fuelPrice.tax = 0.5;
      hev.purchasePrice = 80_400;
    });
    expect(fromQuery(EXAMPLE)).toEqual(
      resolveRequest({ scenario, state: { month: 7, fleet: { diesel: 95, hev: 5 } } }),
    );
  });

  it("carries any request there and back, and is empty for the preset", () => {
    expect(String(queryFromRequest(resolveRequest()))).toBe("");
    for (const { scenario } of spread(12)) {
      scenario.technologies.push({ ...BATTERY, name: 'A&B = "7", 50%' });
      const request = resolveRequest({ scenario, state: states(scenario, 4).at(-1) });
      expect(fromQuery(String(queryFromRequest(request)))).toEqual(request);
    }
  });

  it.each([
    ["mnth=7", "mnth", /month, year, price/],
    ["price=4,10", "price", /decimal point/],
    ["price=", "price", /Must be a number/],
    ["month=1&month=2", "month", /once/],
    ["demand.monthly.3=-1", "demand.monthly.3", /from 0/],
    ["technologies.hev.wearPerYear=7", "technologies.hev.wearPerYear", /write 0\.07/],
    ["technologies.bev.wearPerYear=0", "technologies.bev.wearPerYear", /diesel, hev/],
    ["__proto__.tax=1", "__proto__.tax", /Unknown/],
  ])("%s is refused under its own name", (query, path, message) => {
    expect(problemsOf(() => fromQuery(query))).toEqual([
      { path, message: expect.stringMatching(message) },
    ]);
  });

  it("is read or refused in words, however it is mutated", () => {
    const draw = random(3);
    const pieces = [
      ".",
      "&",
      "=",
      "%",
      "null",
      "constructor",
      "-",
      "1e999",
      ",",
      "technologies",
      "fleet",
      "",
    ];
    const pick = (count) => Math.floor(draw() * count);
    const refused = Array.from({ length: 1500 }, () => {
      let query = EXAMPLE;
      for (let edits = 1 + pick(3); edits > 0; edits--) {
        const place = pick(query.length);
        query = query.slice(0, place) + pieces[pick(pieces.length)] + query.slice(place + pick(12));
      }
      return problemsOf(() => fromQuery(query)).length > 0;
    });
    expect(new Set(refused)).toEqual(new Set([true, false]));
  });
});
