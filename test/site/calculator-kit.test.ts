/** The parts of the kit and the form that need no browser. */
import { expect, test } from "vitest";
import { fieldOf, inputNames, invalid, requestFromQuery, resolveRequest } from "#fleetmix/scenario";
import { assumptions } from "../../site/src/calculator/inputs/groups.ts";
import { Calculation } from "../../site/src/kit/calculation.ts";
import { Draft } from "../../site/src/kit/draft.ts";
import { readNumber } from "../../site/src/kit/read-number.ts";

test.each([
  ["60,000", "amount", "en-US", [60000]],
  ["60,000", "amount", "de-DE", [60000]],
  ["60.000", "amount", "de-DE", [60000]],
  ["60.000", "amount", "en-GB", [60, 60000]],
  ["1,859", "rate", "fr-FR", [1.859]],
  ["1.859", "rate", "fr-FR", [1.859]],
  ["1,859", "rate", "en-US", [1.859, 1859]],
  ["0,125", "amount", "en-US", [0.125]],
  ["4,10", "rate", "en-US", [4.1]],
  ["1.234,5", "amount", "en-US", [1234.5]],
  ["12,34,567", "amount", "en-IN", [1234567]],
  ["60\u202f000 €", "amount", "fr-FR", [60000]],
  ["CHF 60’000", "amount", "de-CH", [60000]],
  ["$60k", "amount", "en-US", [60000]],
  ["1.125m", "amount", "en-US", [1125000]],
  ["6,5 million", "amount", "en-US", [6500000]],
  ["−$0.50", "rate", "en-US", [-0.5]],
  ["7.5 %", "rate", "en-US", [7.5]],
  ["1200 mi", "amount", "en-US", [1200]],
  ["1e3", "amount", "en-US", [1000]],
  ...["", "k", "lots", "24 vans", "1,2,3", "1e999", "5constructor"].map((text) => [
    text,
    "amount",
    "en-US",
    [],
  ]),
])("%j as an %s in %s", (text, kind, locale, values) => {
  expect(readNumber(text, { kind, locale, units: ["mi", "CHF"] }).values).toEqual(values);
});

test("no question is asked where the field allows one reading", () => {
  const setting = { kind: "rate", locale: "en-US", allows: (value) => value <= 50 };
  expect(readNumber("7,500", setting).values).toEqual([7.5]);
});

test("a control's edits are one step, and one that is rolled back leaves none", () => {
  const draft = new Draft(1);
  for (const value of [2, 3]) draft.act("slider", "sliding", () => draft.edit(value));
  draft.finish();
  draft.act("box", "typing", () => draft.edit(4));
  draft.rollBack("box");
  draft.finish();
  expect(draft.history.value.steps.map(({ value }) => value)).toEqual([1, 3]);
  draft.undo();
  draft.undo();
  expect([draft.value.value, draft.canUndo.value]).toEqual([1, false]);
  draft.redo();
  expect(draft.value.value).toBe(3);
});

test("a result is current only for the input on the screen", () => {
  const draft = new Draft(1);
  const started = [];
  const calculation = new Calculation(draft, {
    check(value) {
      if (value < 0) throw invalid("value", "Must be 0 or more.");
      return value;
    },
    start: (input) => started.push(input),
    stop() {},
  });
  const stop = calculation.follow();
  const statuses = [
    () => calculation.deliver(1, "rough", true),
    () => calculation.deliver(1, "one"),
    () => draft.type("box", { text: "2" }),
    () => draft.replace(2, "a file"),
    () => calculation.deliver(1, "one, late"),
    () => calculation.cancel(),
    () => calculation.retry(),
    () => calculation.refuse(2, [{ path: "", message: "Too large." }]),
    () => draft.edit(3),
    () => calculation.deliver(3, "three"),
    () => calculation.deliver(2, "two, late"),
    () => draft.edit(-1),
  ].map((step) => {
    step();
    return calculation.status.value;
  });
  stop();
  expect(statuses.join(" ")).toBe(
    "coarse exact typing solving solving stopped solving invalid solving exact exact invalid",
  );
  expect(started).toEqual([1, 2, 2, 3]);
  expect(calculation.shown.value.result).toBe("three");
});

test("every row of a scenario has a field, which gives back the value that it is set to", () => {
  const worn = "technologies.diesel.worn";
  const request = requestFromQuery(
    new URLSearchParams(
      `preset=parcel-vans&${worn}.ratePerYear=0.1&${worn}.otherCostPerMonth=900&${worn}.salvageValue=9&technologies.bev.arrivalChancePerMonth=0.1`,
    ),
  );
  const specsOf = (one) => assumptions(one).flatMap(({ specs }) => specs);
  const elsewhere =
    /^(month|year|price|fleet\.|wornFleet\.|demand\.monthly|technologies\.diesel\.arrival)/;
  const rows = inputNames(request.scenario).filter(
    (name) => !fieldOf(name).labelOnly && !elsewhere.test(name),
  );
  expect(specsOf(request).map(({ name }) => name)).toEqual(expect.arrayContaining(rows));
  for (const { name, value, whole, set } of specsOf(request)) {
    const next = whole ? 12 : value ? 0.9 * value : name === "fuelPrice.max" ? 20 : 0.25;
    const edited = resolveRequest(set(next));
    expect(specsOf(edited).find((spec) => spec.name === name).value / next, name).toBeCloseTo(1, 8);
  }
});
