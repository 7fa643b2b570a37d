/** Requests from all over the schema: ordinary values, each range's ends, and all sizes between. */
import * as fc from "fast-check";
import { MAX_TECHNOLOGIES, RANGES, type Range } from "../../../shared/src/scenario/quantities.ts";

function within({ min, max }: Range, usual: number) {
  const scaled = (decades: number) =>
    fc.integer({ min: -100, max: 100 }).map((step) => usual * 10 ** ((decades * step) / 100));
  return fc
    .oneof(
      { weight: 12, arbitrary: scaled(0.4) },
      { weight: 2, arbitrary: scaled(10) },
      { weight: 1, arbitrary: scaled(1).map((value) => -value) },
      { weight: 1, arbitrary: fc.constantFrom(min, max, 0, 1e-300) },
    )
    .map((value) => Math.min(max, Math.max(min, value)));
}

const rarely = <T>(value: fc.Arbitrary<T>, oneIn = 5) =>
  fc.oneof(
    { weight: oneIn - 1, arbitrary: fc.constant(undefined) },
    { weight: 1, arbitrary: value },
  );
const share = fc.integer({ min: 0, max: 10 }).map((tenths) => tenths / 10);

const technology = fc
  .record({
    name: rarely(fc.string({ unit: "binary", maxLength: 20 })),
    purchasePrice: within(RANGES.money, 70_000),
    salvageValue: share,
    fuelPerMonth: within(RANGES.fuelAmount, 250),
    otherCostPerMonth: within(RANGES.money, 100),
    ageingPerYear: within(RANGES.decay, 0.03),
    wearPerYear: within(RANGES.decay, 0.07),
    otherCo2TonnesPerMonth: rarely(within(RANGES.co2, 0.5)),
    fixedCostPerMonth: rarely(within(RANGES.money, 150), 3),
    chargerCost: rarely(within(RANGES.money, 8000)),
    grant: rarely(within(RANGES.money, 5000)),
    kwhPerMonth: rarely(within(RANGES.kwh, 900)),
    maxShareOfWork: rarely(share),
    arrivalChancePerMonth: rarely(within(RANGES.share, 0.05), 10),
    worn: rarely(
      fc.record({
        ratePerYear: within(RANGES.wornRate, 0.3),
        otherCostPerMonth: within(RANGES.money, 400),
        salvageValue: share,
      }),
      10,
    ),
  })
  .map(({ worn, ...sound }) => {
    const salvageValue = sound.salvageValue * sound.purchasePrice;
    return {
      ...sound,
      salvageValue,
      worn: worn && { ...worn, salvageValue: worn.salvageValue * salvageValue },
    };
  });

const IDS = ["diesel", "constructor", "7", "é_x-1"];

const technologies = fc
  .oneof(
    { weight: 12, arbitrary: fc.array(technology, { minLength: 1, maxLength: 2 }) },
    { weight: 1, arbitrary: fc.array(technology, { minLength: 3, maxLength: MAX_TECHNOLOGIES }) },
  )
  .map((list) => list.map((one, index) => ({ id: IDS[index], ...one })));

/** At most one for each field, since two may not overlap. Some lie in the past. */
const changes = fc.uniqueArray(
  fc
    .record({
      change: fc.oneof(
        ...Object.entries({
          "demand.scale": within(RANGES.factor, 1.2),
          carbonPrice: within(RANGES.moneyPerTonne, 80),
          purchaseCredit: share,
          "technologies.diesel.maxShareOfWork": share,
          "technologies.diesel.grant": within(RANGES.money, 5000),
        }).map(([field, value]) => fc.record({ field: fc.constant(field), value })),
      ),
      at: fc.constantFrom("2026-06", "2027-01", "2027-09", "2029-02"),
      from: rarely(fc.constant("2026-01"), 2),
    })
    .map(({ change, ...dates }) => ({ ...change, ...dates })),
  { selector: ({ field }) => field, minLength: 1, maxLength: 3 },
);

const scenario = fc.record({
  changes: rarely(changes, 3),
  carbonPrice: rarely(within(RANGES.moneyPerTonne, 80)),
  electricityPrice: rarely(within(RANGES.moneyPerKwh, 0.14)),
  technologies,
  demand: fc.record({
    monthly: fc.array(within(RANGES.demand, 60), { minLength: 12, maxLength: 12 }),
    perPriceUnit: within(RANGES.demandLink, 1),
    noise: rarely(within(RANGES.share, 0.1), 8),
  }),
  fuelPrice: fc.record({
    reference: within(RANGES.fuelPrice, 4),
    longRun: within(RANGES.fuelPrice, 5),
    reversion: within(RANGES.reversion, 0.4),
    volatility: within(RANGES.volatility, 0.15),
    tax: rarely(within(RANGES.tax, 0.5)),
    min: rarely(within(RANGES.fuelPrice, 0.5)),
    max: rarely(within(RANGES.fuelPrice, 30)),
  }),
  rental: fc.record({
    feePerMonth: within(RANGES.money, 4000),
    fuelPerMonth: within(RANGES.fuelAmount, 250),
  }),
  discountRate: within({ ...RANGES.discountRate, min: 0.005 }, 0.07),
  co2TonnesPerFuelUnit: within(RANGES.co2, 0.01),
  purchaseCredit: rarely(share),
  horizonMonths: rarely(fc.integer(RANGES.horizonMonths), 8),
});

const state = fc.record({
  year: fc.constant(2027),
  month: fc.integer(RANGES.month),
  price: rarely(within(RANGES.fuelPrice, 4), 2),
  fleet: fc.array(within(RANGES.fleet, 30), { minLength: 4, maxLength: 4 }),
  arrived: fc.boolean(),
  demand: rarely(within(RANGES.fleet, 60)),
});

export const anyRequest = fc.record({ scenario, state }).map(({ scenario, state }) => {
  const counts = (holds) =>
    Object.fromEntries(
      scenario.technologies.flatMap((one, index) => {
        const onSale = state.arrived || one.arrivalChancePerMonth === undefined;
        return onSale && holds(one) ? [[one.id, state.fleet[index]]] : [];
      }),
    );
  const fleets = { fleet: counts(() => true), wornFleet: counts(({ worn }) => worn) };
  return { scenario, state: { ...state, ...fleets } };
});

const PIECES = [
  ...'{}[]",:.&=%-+e09\\ \0\ufeff',
  ...[
    "null",
    "true",
    "1e999",
    "-0",
    "NaN",
    "__proto__",
    "constructor",
    "%ff",
    "%00",
    "\\ud800",
    "😀",
  ],
];

/** `text` with a few pieces dropped, replaced or put in. */
export function mutated(text: string) {
  const edit = fc.tuple(fc.nat(text.length), fc.nat(6), fc.constantFrom("", ...PIECES));
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((now, [at, cut, piece]) => now.slice(0, at) + piece + now.slice(at + cut), text),
    );
}
