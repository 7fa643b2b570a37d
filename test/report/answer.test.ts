import { describe, expect, test } from "vitest";
import { answer, solve } from "#fleetmix/policy";
import {
  answerLines,
  changeSentences,
  doubtsOf,
  growthChanges,
  labelledRows,
  neededSentence,
  nextSentence,
  savingOver,
  savingSentence,
  todaysTechnology,
  vehicleCostTable,
  workSentence,
} from "#fleetmix/report";
import {
  COUNTRIES,
  inCountry,
  PRESETS,
  requestFromQuery,
  resolveRequest,
} from "#fleetmix/scenario";

const { scenario } = resolveRequest();
const query = (text) => requestFromQuery(new URLSearchParams(text));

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
  expect(nextSentence({ ...scenario, horizonMonths: 3 }, year({}, 3))).toContain(
    "before the fleet is sold",
  );
  expect(workSentence(scenario, year({ 0: { fleet: {} } }, 1))).toBe("");
  expect(nextSentence(scenario, year({}, 1))).toBe("");
});

test("a type that is only bought later has no working time to report", () => {
  const months = year({ 0: { fleet: { diesel: 40 }, run: { diesel: 10 } } });
  expect(workSentence(scenario, months)).toBe(
    "Over the coming year, the diesels work 25% of the time.",
  );
});

test.each([0.6, 1.4, 2.5, 150.5])(
  "with %d needed, what runs and what is rented add up after the order",
  (peak) => {
    const request = query(
      `preset=vans-2026&technologies=diesel&fleet.diesel=0&demand.monthly=${Array(12).fill(peak)}`,
    );
    const result = answer(solve(request), request);
    const [{ after, run }] = answerLines(request.scenario, result);
    expect(Number.isInteger(after)).toBe(true);
    expect(run).toBeCloseTo(Math.min(after, peak), 9);
    const rented = Number((peak - run).toFixed(1));
    expect(neededSentence(result)).toContain(
      rented === 0 ? "none rented" : `, ${rented} of them rented`,
    );
  },
);

describe("the saving", () => {
  const cost = (expectedCost) => ({
    expectedCost,
    costPerYear: expectedCost / 10,
    errorEstimate: 0.001,
  });
  const words = (staying, months) =>
    savingSentence(scenario, savingOver("diesel", cost(staying), cost(900_000)), months);

  test("is against the type that is owned most, or else the cheapest", () => {
    const against = (text) => todaysTechnology(query(text));
    expect(["", "fleet.hev=5&fleet.diesel=4", "technologies=hev"].map(against)).toEqual([
      "diesel",
      "hev",
      undefined,
    ]);
  });

  test("says when it is still to come, and claims nothing within the solver's error", () => {
    expect(words(1e6, year({ 3: { bought: { hev: 2 } } }))).toBe(
      "This plan saves $10,000 a year (10%) over buying only diesels, or $100,000 in all.",
    );
    expect(words(1e6, year({ 3: { bought: { diesel: 2 } } }))).toMatch(
      /^By adding other types later/,
    );
    expect(words(900_500, year({}))).toBe("Buying only diesels costs about as little as any mix.");
  });
});

describe("dated changes in words", () => {
  const words = (changes) =>
    changeSentences(query(`preset=vans-2026&year=2027&changes=${changes}`));

  test.each([
    ["carbonPrice:50@2028-01", "The carbon price starts in January 2028, at $50 a tonne."],
    [
      "electricityPrice:0.2@2026-06",
      "The electricity price rises from $0.14 to $0.20 a kWh in June 2026 (already in force).",
    ],
    [
      "fuelPrice.tax:0.5@2027-01..2030-01",
      "The extra fuel tax rises from $0 to $0.50 a US gallon between January 2027 and January 2030.",
    ],
    [
      "technologies.bev.purchasePrice:5e4@2027-01..2032-01",
      "The purchase price of electric vans falls from $62,000 to $50,000 between January 2027 and January 2032.",
    ],
    [
      "technologies.bev.maxShareOfWork:0.9@2030-01",
      "The share of the work that electric vans can do rises from 70% to 90% in January 2030.",
    ],
    [
      "technologies.bev.fixedCostPerMonth:150@2030-01",
      "The fixed costs a month of electric vans rise from $124 to $150 in January 2030.",
    ],
    ["demand.scale:0.8@2029-07", "Demand shrinks by 20% in July 2029."],
    [
      "demand.scale:1.4@2027-01..2035-01",
      "Demand grows by 40% between January 2027 and January 2035.",
    ],
  ])("%s", (change, sentence) => {
    expect(words(change)).toEqual([sentence]);
  });

  test("a later change starts from an earlier one, in whatever order they are listed", () => {
    expect(words("carbonPrice:80@2030-01,carbonPrice:50@2028-01")[1]).toBe(
      "The carbon price rises from $50 to $80 a tonne in January 2030.",
    );
  });

  test("a steady growth compounds, and reads back as one sentence", () => {
    const changes = growthChanges(1, 0.2, "2027-01", "2032-07");
    expect(changes.map(({ value }) => value)).toEqual([1.2, 1.44, 1.728, 2.0736, 2.48832, 2.72582]);
    const request = resolveRequest({
      scenario: { preset: "vans-2026", changes },
      state: { year: 2027 },
    });
    expect(changeSentences(request)).toEqual([
      "Demand grows 20% a year from January 2027 until July 2032, 172.6% in all.",
    ]);
  });
});

test("no example is doubted in any country, and a price in pence is", () => {
  const doubted = (request) => [...doubtsOf(request)].map(({ input }) => input);
  const all = PRESETS.flatMap((preset) => COUNTRIES.map((country) => inCountry(preset, country)));
  expect(all.flatMap(doubted)).toEqual([]);
  const slips = [
    "price=145&fuelPrice.longRun=145",
    "fuelPrice.longRun=145",
    "electricityPrice=14",
    "technologies.diesel.fuelPerMonth=0",
  ];
  expect(
    slips.flatMap((slip) =>
      doubted(
        query(`preset=cars-2026&technologies=gasoline,bev&${slip.replace("diesel", "gasoline")}`),
      ),
    ),
  ).toEqual([
    "price",
    "fuelPrice.longRun",
    "electricityPrice",
    "technologies.gasoline.fuelPerMonth",
  ]);
});

test("a vehicle's costs hold its charger, grant and fixed costs, and follow the schedule", () => {
  const request = query(
    "preset=vans-2026&year=2027&technologies.bev.grant=5000&changes=electricityPrice:0.3@2028-01",
  );
  const [diesel, electric] = request.scenario.technologies;
  const month = (one, kwhPrice) =>
    one.fuelPerMonth * 3.5 +
    (one.kwhPerMonth ?? 0) * kwhPrice +
    one.otherCostPerMonth +
    one.fixedCostPerMonth;
  const price = electric.purchasePrice + electric.chargerCost - 5000;
  const payback =
    (price - diesel.purchasePrice) / (12 * (month(diesel, 0) - month(electric, 0.14)));
  expect(vehicleCostTable(request, { elapsed: 24, price: 3.5 }).rows[1]).toEqual([
    "Electric van",
    ...[price, month(electric, 0.14), month(electric, 0.3), payback].map((figure) =>
      expect.closeTo(figure, 6),
    ),
  ]);
});

test("under labels, a CSV writes a share as the percentage that its heading names", () => {
  const columns = [
    { label: "Name" },
    { label: "Extra, %", unit: "share" },
    { label: "In use", format: { style: "percent" } },
  ];
  expect(labelledRows({ columns, rows: [["a", 0.0615, 0.07]] })).toEqual([
    ["Name", "Extra, %", "In use, %"],
    ["a", 6.15, 7],
  ]);
});
