import * as fc from "fast-check";
import { expect, test } from "vitest";
import { convertUnits, FleetmixError, resolveRequest } from "#fleetmix/scenario";
import { analysisOf } from "../../site/src/analyses/jobs/question.ts";
import { hashOf, readHash, TABS } from "../../site/src/analyses/place.ts";
import { QUESTIONS, unitsOf } from "../../site/src/analyses/questions.ts";

const request = resolveRequest();
const NAMES =
  "vary strategy years seed future from to points starts ends year start units technology withinMonths change longRuns reversion volatility";
const TEXTS =
  "-1 0 1.5 7 2027 1e999 NaN 3,4,5 , tax grant afresh 2028-01 1900-13 __proto__ a&b=c#d%";
const chosen = fc.dictionary(
  fc.constantFrom(...NAMES.split(" ")),
  fc.constantFrom(...TEXTS.split(" ")),
);

test("any options come back from the address as they went in", () => {
  fc.assert(
    fc.property(fc.constantFrom(...TABS), chosen, ({ value: tab }, chosen) => {
      expect(readHash(hashOf({ tab, chosen }))).toEqual({ tab, chosen });
    }),
  );
  expect(["", "#", "#inputs-title", "#years=5"].map(readHash)).toEqual(Array(4).fill(undefined));
});

test("whatever an address holds gives a question, or a refusal that the page can show", () => {
  fc.assert(
    fc.property(fc.constantFrom(...Object.values(QUESTIONS)), chosen, (ask, chosen) => {
      const question = ask(request, chosen);
      let outcome = false;
      try {
        outcome = analysisOf(question).work(question.request, question.options) > 0;
      } catch (error) {
        outcome = error instanceof FleetmixError || error;
      }
      expect(outcome).toBe(true);
    }),
    { numRuns: 300, seed: 1 },
  );
});

test("typed prices lapse when the units change, and past prices follow the units", () => {
  const typed = { vary: "price", from: "3", to: "6", longRuns: "3,6", units: unitsOf(request) };
  const litres = convertUnits(request, { fuelUnit: "litre" });
  const outlooks = (one) => QUESTIONS["wrong-outlook"](one, typed).options.outlooks;
  expect(QUESTIONS.vary(request, typed).options).toMatchObject({ from: 3, to: 6 });
  expect(QUESTIONS.vary(litres, typed).options).toEqual({ input: "price" });
  expect(outlooks(request)[0].longRun).toBe(3);
  expect(outlooks(litres)[0].longRun).toBeCloseTo(4.25 / 3.7854, 3);
  expect(QUESTIONS["past-prices"](litres, {}).options.prices[0].price).toBeCloseTo(2.4 / 3.7854, 3);
});
