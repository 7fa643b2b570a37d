import { expect, test } from "vitest";
import {
  formatMoney,
  formatNumber,
  formatPercent,
  movesLabel,
  orderSentence,
  vehicleCount,
} from "#fleetmix/report";
import { findPreset } from "../../shared/src/scenario/presets/index.ts";

const { scenario, state } = findPreset("cce-2013");
const renamed = (...changes) => ({
  ...scenario,
  technologies: scenario.technologies.map((one, i) => ({ ...one, ...changes[i] })),
});

test.each([
  ["Hybrid", "1 hybrid", "3 hybrids"],
  ["Hybrids", "1 hybrid", "3 hybrids"],
  ["Electric Bus", "1 electric bus", "3 electric buses"],
  ["Diesel lorries", "1 diesel lorry", "3 diesel lorries"],
  ["Battery electric", "1 battery electric vehicle", "3 battery electric vehicles"],
  ["Plug-in hybrid", "1 plug-in hybrid", "3 plug-in hybrids"],
  ["bev", "1 BEV", "3 BEVs"],
  ["CNG coach", "1 CNG coach", "3 CNG coaches"],
  ["Diesel (Euro 6)", "1 diesel (Euro 6)", "3 diesels (Euro 6)"],
  ["Mercedes eActros", "1 Mercedes eActros vehicle", "3 Mercedes eActros vehicles"],
  ["40-foot bus", "1 × 40-foot bus", "3 × 40-foot buses"],
  ["constructor", "1 constructor vehicle", "3 constructor vehicles"],
  ["電気", "1 電気 vehicle", "3 電気 vehicles"],
])("counts %s", (name, one, three) => {
  expect([vehicleCount(1, name), vehicleCount(3, name)]).toEqual([one, three]);
});

test.each([
  [{ order: { diesel: 40, hev: 47 } }, "Buy 47 hybrids and 40 diesels this month"],
  [{ order: { diesel: -1200, hev: 0 } }, "Sell 1,200 diesels this month"],
  [{ order: { diesel: -12, hev: 1 } }, "Buy 1 hybrid and sell 12 diesels this month"],
  [
    { order: { diesel: -2, hev: 5 }, wornOrder: { diesel: -3 } },
    "Buy 5 hybrids, and sell 3 worn diesels and 2 diesels this month",
  ],
  [{ order: {}, state: { ...state, fleet: { hev: 3 } } }, "Keep the fleet as it is this month"],
  [{ order: {}, state, dispatch: { rented: 4 } }, "Buy nothing this month, and rent instead"],
  [{ order: {}, state, dispatch: { rented: 0 } }, "Buy nothing this month"],
])("words %j", (answer, sentence) => {
  expect(orderSentence(scenario, answer)).toBe(sentence);
});

test("technologies that share a name are told apart", () => {
  expect(orderSentence(renamed({ name: "Van" }, { name: "Van" }), { order: { hev: 2 } })).toBe(
    "Buy 2 vans (hev) this month",
  );
});

test("an id that is also a property of every object is not ordered by accident", () => {
  expect(orderSentence(renamed({ id: "constructor" }), { order: { hev: 2 } })).toBe(
    "Buy 2 hybrids this month",
  );
});

test.each([
  ["keep", "keep", "Stay put"],
  ["buy", "buy", "Buy diesels and hybrids"],
  ["sell", "keep", "Sell diesels"],
  ["sell", "buy", "Buy hybrids, sell diesels"],
])("to %s diesels and %s hybrids is worded", (diesel, hev, words) => {
  expect(movesLabel(scenario, Object.entries({ diesel, hev }))).toBe(words);
});

test("money and numbers", () => {
  expect(formatMoney(31_504_621)).toBe("$31,504,621");
  expect(formatMoney(31_504_621, "$", { compact: "long" })).toBe("$31.5 million");
  expect(formatMoney(412_345, "£", { compact: "long" })).toBe("£412,000");
  expect(formatMoney(-31_504, "CHF", { compact: "short" })).toBe("-CHF\u00a031.5K");
  expect(formatMoney(4.1, "€")).toBe("€4.10");
  expect(formatMoney(4.1, "$&")).toBe("$&4.10");
  expect(formatMoney(-0.001, "")).toBe("0.00");
  expect(formatNumber(-0.01, 1)).toBe("0");
  expect(formatPercent(0.0132, 1, true)).toBe("+1.3%");
});
