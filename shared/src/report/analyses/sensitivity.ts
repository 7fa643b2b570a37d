/** Tables of sweeps, break-evens, the tornado and the cost of being wrong. */

import type {
  Abatement,
  BreakEven,
  BreakEvens,
  Outlook,
  Sweep,
  SweepPoint,
  Tornado,
  TornadoBar,
  WrongCase,
  WrongOutlook,
} from "#fleetmix/analysis";
import { CREDIT, TAX } from "#fleetmix/analysis";
import type { Scenario } from "#fleetmix/scenario";
import {
  type Field,
  field,
  formatCell,
  inPart,
  type Table,
  tabulate,
  type Unit,
} from "../format/index.ts";
import { perTechnology, targetFields, yearlyFields } from "./fields.ts";
import { fuelLabel, inputLabel } from "./labels.ts";

function abatementFields(scenario: Scenario, input: string): Field<SweepPoint>[] {
  const column = (key: keyof Abatement, label: string, unit: Unit): Field<SweepPoint> =>
    field(key, label, unit, ({ abatement }) => abatement?.[key] ?? null);
  const saved = [
    column("fuelSavedPerYear", `Fuel saved, ${fuelLabel(scenario)} a year`, "amount"),
    column("tonnesAvoidedPerYear", "CO2 avoided, tonnes a year", "vehicles"),
  ];
  if (input === TAX) return [...saved, column("costPerTonne", "Cost a tonne", "money")];
  if (input !== CREDIT) return [];
  return [
    ...saved,
    column("costPerTonne", "Cost a tonne, all vehicles", "money"),
    column("costPerTonneOnExtra", "Cost a tonne, extra vehicles only", "money"),
  ];
}

/** A row a value. Parts: `summary`, `emissions`, `use`, `abatement`. */
export function sweepTable(scenario: Scenario, { input, points }: Sweep): Table {
  const { label, unit } = inputLabel(scenario, input);
  const waiting = points.some(({ optionValue }) => optionValue !== undefined);
  const option = field<SweepPoint>(
    "optionValue",
    "Worth of the option",
    "money",
    (one) => one.optionValue ?? null,
  );
  return tabulate<SweepPoint>(points, [
    field(input, label, unit, ({ value }) => value),
    ...inPart<SweepPoint>("summary", [
      ...targetFields<SweepPoint>(scenario),
      field("expectedCost", "Expected cost", "money", (one) => one.expectedCost),
      ...(waiting ? [option] : []),
    ]),
    ...yearlyFields(scenario),
    ...inPart("abatement", abatementFields(scenario, input)),
  ]);
}

/** The input's query name, in the part `id`, and its label. */
function inputFields<Item extends { input: string }>(scenario: Scenario): Field<Item>[] {
  return [
    ...inPart<Item>("id", [field("input", "Name", "text", ({ input }) => input)]),
    field("label", "Input", "text", ({ input }) => inputLabel(scenario, input).label),
  ];
}

/** A row for each of the two break-evens. Part: `id`. */
export function breakEvenTable(scenario: Scenario, result: BreakEvens): Table {
  return tabulate<BreakEven>(
    [result.longRunPrice, result.purchasePrice],
    [
      ...inputFields(scenario),
      field("current", "Now", "price", (one) => one.current),
      field("value", "Break-even", "price", (one) => one.value),
      field("boughtWhen", "Bought when", "text", (one) => one.boughtWhen),
      field("searchedTo", "Searched to", "price", (one) => one.searchedTo),
    ],
  );
}

/** A row an input. Parts: `id`, `values`, `cost`, `fleet`. */
export function tornadoTable(scenario: Scenario, { bars }: Tornado): Table {
  const ends = [
    ["low", "lower"],
    ["high", "higher"],
  ] as const;
  return tabulate<TornadoBar>(bars, [
    ...inputFields(scenario),
    ...inPart<TornadoBar>("values", [
      field("current", "Now", "number", (bar) => bar.current),
      field("low.value", "Lower", "number", (bar) => bar.low.value),
      field("high.value", "Higher", "number", (bar) => bar.high.value),
    ]),
    ...inPart<TornadoBar>(
      "cost",
      ends.map(([end, words]) =>
        field(
          `${end}.costPerYear`,
          `Cost a year if ${words}`,
          "money",
          (bar) => bar[end].costPerYear,
        ),
      ),
    ),
    ...inPart(
      "fleet",
      ends.flatMap(([end, words]) =>
        perTechnology<TornadoBar>(
          scenario,
          `${end}.target`,
          `if ${words}`,
          (bar) => bar[end].target,
        ),
      ),
    ),
  ]);
}

/** "$8.50", with its speed and volatility where those differ between the outlooks. */
export function outlookLabel(scenario: Scenario, outlooks: Outlook[], index: number): string {
  const { longRun, reversion, volatility } = outlooks[index];
  const differs = (key: keyof Outlook): boolean =>
    outlooks.some((one) => one[key] !== outlooks[0][key]);
  return [
    formatCell(scenario, longRun, "price"),
    differs("reversion") && `speed ${formatCell(scenario, reversion, "number")}`,
    differs("volatility") && `volatility ${formatCell(scenario, volatility, "share")}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** A row for each outlook planned for and each that comes true. */
export function wrongOutlookTable(scenario: Scenario, { outlooks, cases }: WrongOutlook): Table {
  return tabulate<WrongCase>(cases, [
    field("planned", "Planned for", "text", (one) => outlookLabel(scenario, outlooks, one.planned)),
    field("actual", "Comes true", "text", (one) => outlookLabel(scenario, outlooks, one.actual)),
    ...perTechnology<WrongCase>(scenario, "target", "", (one) => outlooks[one.planned].target),
    field("expectedCost", "Expected cost", "money", (one) => one.expectedCost),
    field("extraCost", "Extra cost", "money", (one) => one.extraCost),
    field("extraShare", "Extra, %", "share", (one) => one.extraShare),
  ]);
}
