/** What must hold for every row, so that a new input cannot be half added. */
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { termsAt, worldOf } from "#fleetmix/model";
import {
  convertUnits,
  FIELDS,
  fieldOf,
  inputNames,
  isOfState,
  labelOf,
  queryFromRequest,
  requestFromQuery,
  requestValue,
  resolveRequest,
  scenarioHash,
  withValue,
} from "#fleetmix/scenario";

/** Holds every input, each away from its default. */
const FULL = requestFromQuery(
  new URLSearchParams(
    [
      ...["diesel", "hev"].flatMap((id) =>
        "fixedCostPerMonth=90 kwhPerMonth=50 chargerCost=700 grant=300 maxShareOfWork=0.8 otherCo2TonnesPerMonth=0.1 worn.ratePerYear=0.1 worn.otherCostPerMonth=99 worn.salvageValue=5000 display.kwhPerMonth=5"
          .split(" ")
          .map((part) => `technologies.${id}.${part}`),
      ),
      "technologies.hev.arrivalChancePerMonth=0.1&demand.noise=0.1&demand.scale=1.1&fuelPrice.tax=0.2",
      "purchaseCredit=0.1&carbonPrice=40&electricityPrice=0.2&co2TonnesPerKwh=0.0003&horizonMonths=600",
      "year=2027&demand=70&changes=carbonPrice:90@2028-01..2030-01,fuelPrice.tax:0.5@2029-01",
    ].join("&"),
  ),
);
const NAMES = inputNames(FULL.scenario).filter((name) => requestValue(FULL, name) !== null);
const matters = (name) =>
  !fieldOf(name, FULL.scenario).labelOnly && (!isOfState(name) || /^(month|year)$/.test(name));

test("the request that these tests use gives every row a value of its own", () => {
  const set = NAMES.filter((name) => requestValue(FULL, name) !== fieldOf(name)?.default);
  const rows = new Set(set.map((name) => fieldOf(name)));
  const unset = [...FIELDS].filter(([, row]) => !rows.has(row)).map(([name]) => name);
  expect(unset).toEqual(["fleet.<id>", "wornFleet.<id>"]);
});

test.each(NAMES)("%s moves the hash and the model's terms exactly if it matters", (name) => {
  const terms = (request) => JSON.stringify([0, 20, 99].map((n) => termsAt(worldOf(request), n)));
  const nudge = fc.double({ min: 1e-6, max: 0.5, noNaN: true });
  const holds = fc.property(nudge, (share) => {
    const value = requestValue(FULL, name);
    const isWhole = /^(month|year|horizonMonths)$/.test(name);
    const moved = withValue(FULL, name, isWhole ? value + 1 : value * (1 - share) + 1e-12);
    expect(scenarioHash(moved) !== scenarioHash(FULL)).toBe(matters(name));
    expect(terms(moved) !== terms(FULL)).toBe(matters(name));
  });
  fc.assert(holds, { seed: 1, numRuns: 4 });
});

test("a default that is written out leaves the hash alone, and one left out stays out", () => {
  const base = resolveRequest();
  const defaults = inputNames(base.scenario).filter(
    (name) => typeof fieldOf(name).default === "number" && !isOfState(name),
  );
  const spelt = defaults.reduce((one, name) => withValue(one, name, fieldOf(name).default), base);
  expect(spelt.scenario.technologies[1].maxShareOfWork).toBe(1);
  expect(scenarioHash(resolveRequest(spelt))).toBe(scenarioHash(base));
  expect(scenarioHash(resolveRequest({ scenario: { ...base.scenario, changes: [] } }))).toBe(
    scenarioHash(base),
  );
  expect(JSON.stringify(base)).not.toMatch(/grant|scale|changes|"year"|carbonPrice/);
});

test("every input travels in a link, and has a label of its own", () => {
  expect(requestFromQuery(queryFromRequest(FULL))).toEqual(FULL);
  const labels = NAMES.filter(matters).map((name) => labelOf(FULL.scenario, name));
  expect(new Set(labels).size).toBe(labels.length);
  expect(labels).toEqual(expect.arrayContaining(["Hybrid: grant", "Carbon price, from 2030-01"]));
});

test("in other units, every month's costs are the same money", () => {
  const changes = { currency: "€", exchangeRate: 2, fuelUnit: "litre", distanceUnit: "km" };
  const converted = convertUnits(FULL, changes);
  const costs = (request, elapsed) => {
    const { holdings, tax, rentalFee, rentalFuel } = termsAt(worldOf(request), elapsed);
    const paid = request.state.price + tax;
    const sound = holdings.filter(({ worn }) => !worn);
    return [
      rentalFee + rentalFuel * paid,
      ...sound.map(({ price }) => price),
      ...holdings.flatMap((one) => [one.salvage, one.fixedCost, one.otherCost + one.fuel * paid]),
    ];
  };
  for (const elapsed of [0, 20, 99]) {
    const doubled = costs(FULL, elapsed).map((cost) => expect.closeTo(2 * cost, 4));
    expect(costs(converted, elapsed)).toEqual(doubled);
  }
});
