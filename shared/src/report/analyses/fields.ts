/** Columns that several tables share. */

import type { PathMonth, YearlyFigures } from "#fleetmix/analysis";
import { technologyIds } from "#fleetmix/analysis";
import type { ById, Scenario } from "#fleetmix/scenario";
import { capitalised } from "#fleetmix/scenario";
import {
  currencyOf,
  type Field,
  field,
  formatOf,
  inPart,
  type Table,
  tabulate,
  type Unit,
} from "../format/index.ts";
import { fuelLabel, inputLabel, vehiclesOf } from "./labels.ts";
import { strategyLabel } from "./words.ts";

/** A column for each technology, labelled "<vehicles> <words>". */
export function perTechnology<Item>(
  scenario: Scenario,
  key: string,
  words: string,
  read: (item: Item) => ById,
  unit: Unit = "vehicles",
): Field<Item>[] {
  return technologyIds(scenario).map((id) => {
    const label = `${capitalised(vehiclesOf(scenario, id))} ${words}`.trim();
    return field(`${key}.${id}`, label, unit, (item) => read(item)[id]);
  });
}

/** Today's capacity after trading: of each technology, then of each worn condition. */
export function targetFields<Item extends { target: ById; wornTarget?: ById }>(
  scenario: Scenario,
): Field<Item>[] {
  const wearing = technologyIds(scenario).filter((id) =>
    scenario.technologies.some((one) => one.id === id && one.worn),
  );
  return [
    ...perTechnology<Item>(scenario, "target", "", (one) => one.target),
    ...wearing.map((id) =>
      field<Item>(
        `wornTarget.${id}`,
        `Worn ${vehiclesOf(scenario, id)}`,
        "vehicles",
        (one) => one.wornTarget?.[id] ?? null,
      ),
    ),
  ];
}

/** The id, in the part `id`, and the name. */
export function strategyFields<Item extends { id: string }>(scenario: Scenario): Field<Item>[] {
  return [
    ...inPart<Item>("id", [field("id", "Id", "text", ({ id }) => id)]),
    field("strategy", "Strategy", "text", ({ id }) => strategyLabel(scenario, id)),
  ];
}

/** In the parts `emissions` and `use`. */
export function yearlyFields<Item extends YearlyFigures>(scenario: Scenario): Field<Item>[] {
  return [
    ...inPart<Item>("emissions", [
      field(
        "fuelPerYear",
        `Fuel, ${fuelLabel(scenario)} a year`,
        "amount",
        (one) => one.fuelPerYear,
      ),
      field("co2TonnesPerYear", "CO2, tonnes a year", "amount", (one) => one.co2TonnesPerYear),
    ]),
    ...inPart<Item>("use", [
      ...perTechnology<Item>(
        scenario,
        "purchasesPerYear",
        "bought a year",
        (one) => one.purchasesPerYear,
      ),
      ...technologyIds(scenario).map((id) =>
        field<Item>(
          `utilisation.${id}`,
          `${capitalised(vehiclesOf(scenario, id))} in use`,
          "share",
          (one) => (one.meanFleet[id] < 0.005 ? null : one.utilisation[id]),
        ),
      ),
      field("meanRented", "Rented, on average", "vehicles", (one) => one.meanRented),
    ]),
  ];
}

/** In the parts `fleet`, `trades`, `run` and `totals`. */
export function pathFields<Item extends PathMonth>(scenario: Scenario): Field<Item>[] {
  return [
    field("price", "Fuel price", "price", (one) => one.price),
    field("demand", "Needed", "vehicles", (one) => one.demand),
    ...inPart(
      "fleet",
      perTechnology<Item>(scenario, "fleet", "", (one) => one.fleet),
    ),
    ...inPart<Item>("trades", [
      ...perTechnology<Item>(scenario, "bought", "bought", (one) => one.bought),
      ...perTechnology<Item>(scenario, "sold", "sold", (one) => one.sold),
    ]),
    ...inPart<Item>("run", [
      ...perTechnology<Item>(scenario, "run", "run", (one) => one.run),
      field("rented", "Rented", "vehicles", (one) => one.rented),
    ]),
    ...inPart<Item>("totals", [
      field("fuel", `Fuel, ${fuelLabel(scenario)}`, "amount", (one) => one.fuel),
      field("co2Tonnes", "CO2, tonnes", "amount", (one) => one.co2Tonnes),
      field("cash", "Cash needed", "money", (one) => one.cash),
    ]),
  ];
}

/** The input's query name, in the part `id`, and its label. */
export function inputFields<Item extends { input: string }>(scenario: Scenario): Field<Item>[] {
  return [
    ...inPart<Item>("id", [field("input", "Name", "text", ({ input }) => input)]),
    field("label", "Input", "text", ({ input }) => inputLabel(scenario, input).label),
  ];
}

const SOLVED_COST = /expectedCost|costPerYear/;
const PART_OF_COST = /^extraCost|^breakdown\./;

/** Costs in the millions are shown to the nearest thousand, as the solver knows no more. */
export function tableOf<Item>(scenario: Scenario, items: Item[], fields: Field<Item>[]): Table {
  const isLarge = fields.some(
    ({ key, read }) =>
      SOLVED_COST.test(key) && items.some((item) => Math.abs(Number(read(item))) >= 1e6),
  );
  const format = { ...formatOf(scenario, "money"), nearest: 1000 };
  const rounded = fields.map((one) =>
    isLarge && (SOLVED_COST.test(one.key) || PART_OF_COST.test(one.key)) ? { ...one, format } : one,
  );
  return { ...tabulate(items, rounded), currency: currencyOf(scenario) };
}
