/** A pinned scenario beside the present one. */

import {
  COMPOUNDS,
  inputsOf,
  inputValue,
  type Outcome,
  technologyIds,
  type YearlyFigures,
} from "#fleetmix/analysis";
import {
  type ById,
  capitalised,
  countOf,
  displayOf,
  inDateOrder,
  nameOf,
  type ResolvedRequest,
  type Scenario,
} from "#fleetmix/scenario";
import { fleetAfter } from "../answer/index.ts";
import {
  fleetWords,
  formatOf,
  money,
  monthText,
  type TableData,
  type Unit,
} from "../format/index.ts";
import { fuelLabel, inputLabel, vehiclesOf } from "./labels.ts";
import { inputText } from "./words.ts";

export interface PinnedSide extends Outcome, YearlyFigures {
  request: ResolvedRequest;
}

export type PinnedPair = [pinned: PinnedSide, now: PinnedSide];

/** Costs in two currencies, or over two spans of time, have no difference worth stating. */
export function costsCompare([a, b]: PinnedPair): boolean {
  const basis = ({ request: { scenario } }: PinnedSide): string =>
    `${displayOf(scenario).currency} ${scenario.horizonMonths}`;
  return basis(a) === basis(b);
}

export function pinFinding(pair: PinnedPair): string {
  const [pinned, now] = pair;
  const [before, after] = pair.map((side) =>
    fleetWords(side.request.scenario, fleetAfter(side.request, side)),
  );
  const fleet =
    before === after
      ? `The best fleet is still ${after}`
      : `The best fleet goes from ${before} to ${after}`;
  if (!costsCompare(pair)) return fleet;
  const extra = now.costPerYear - pinned.costPerYear;
  if (Math.abs(extra) <= 1e-4 * Math.abs(pinned.costPerYear)) return `${fleet}, at the same cost`;
  const amount = money(now.request.scenario, Math.abs(extra));
  return `${fleet}, and costs ${amount} a year ${extra > 0 ? "more" : "less"}`;
}

/** The present scenario, with any technology that only the pinned one has, to name them all. */
function together(pinned: Scenario, now: Scenario): Scenario {
  const gone = pinned.technologies.filter(({ id }) => !technologyIds(now).includes(id));
  return { ...now, technologies: [...now.technologies, ...gone] };
}

export function pinnedResultsTable(pair: PinnedPair): TableData {
  const scenario = together(pair[0].request.scenario, pair[1].request.scenario);
  const each = (words: string, read: (side: PinnedSide) => ById) =>
    technologyIds(scenario).map(
      (id): Line => [
        `${capitalised(vehiclesOf(scenario, id))} ${words}`,
        "vehicles",
        (side) => countOf(read(side), id),
      ],
    );
  type Line = [label: string, unit: Unit, read: (side: PinnedSide) => number];
  const lines: Line[] = [
    ...each("after today’s order", (side) => fleetAfter(side.request, side)),
    ["Expected cost, present value", "money", (side) => side.expectedCost],
    ["Cost a year", "money", (side) => side.costPerYear],
    [`Fuel, ${fuelLabel(scenario)} a year`, "amount", (side) => side.fuelPerYear],
    ["CO₂, tonnes a year", "amount", (side) => side.co2TonnesPerYear],
    ...each("bought a year", (side) => side.purchasesPerYear),
  ];
  const currencies = [...new Set(pair.map(({ request }) => displayOf(request.scenario).currency))];
  return {
    columns: [
      { label: "Result" },
      { label: "Pinned" },
      { label: "Now" },
      { label: "Change", format: { signed: true } },
    ],
    rows: lines.map(([label, unit, read]) => {
      const [pinned, now] = pair.map(read);
      const apart = unit === "money" && !costsCompare(pair);
      const named = unit === "money" && currencies.length > 1;
      const heading = named ? `${label} (${currencies.join(", then ")})` : label;
      return [heading, pinned, now, apart ? null : now - pinned];
    }),
    rowFormats: lines.map(([, unit, read]) => ({
      ...formatOf(scenario, unit),
      ...(unit === "money" &&
        pair.some((side) => Math.abs(read(side)) >= 1e6) && { nearest: 1000 }),
      ...(currencies.length > 1 && { prefix: "" }),
      ...(pair.map(read).every(Number.isInteger) && { digits: 0 }),
    })),
  };
}

/** "To $0 in March 2028". */
function changesText({ scenario }: ResolvedRequest, input: string): string {
  const own = inDateOrder(scenario.changes).filter(({ field }) => field === input);
  const texts = own.map(({ value, at, from }) => {
    const when = from ? `from ${monthText(from)} to` : "in";
    return `to ${inputText(scenario, input, value)} ${when} ${monthText(at)}`;
  });
  return capitalised(texts.join("; ")) || "None";
}

export function pinnedInputsTable(pinned: ResolvedRequest, now: ResolvedRequest): TableData {
  const sides = [pinned, now];
  const scenario = together(pinned.scenario, now.scenario);
  const lone = technologyIds(scenario).filter((id) =>
    sides.some((side) => !technologyIds(side.scenario).includes(id)),
  );
  const inputs = [...new Set(sides.flatMap(inputsOf))].filter(
    (input) =>
      !COMPOUNDS.has(input) &&
      !input.startsWith("changes.") &&
      !(input.startsWith("technologies.") && lone.includes(input.split(".")[1])),
  );
  const rows = [
    ...lone.map((id) => [
      nameOf(scenario, id),
      ...sides.map((side) => (technologyIds(side.scenario).includes(id) ? "Included" : "Left out")),
    ]),
    ["New vehicle on sale", ...sides.map(({ state }) => (state.arrived ? "Yes" : "No"))],
    ...inputs.map((input) => [
      inputLabel(scenario, input).label,
      ...sides.map((side) => inputText(side.scenario, input, inputValue(side, input))),
    ]),
    ...inputs.map((input) => [
      `${inputLabel(scenario, input).label}, dated changes`,
      ...sides.map((side) => changesText(side, input)),
    ]),
  ];
  return {
    columns: [
      { label: "Input" },
      { label: "Pinned", figures: true },
      { label: "Now", figures: true },
    ],
    rows: rows.filter(([, before, after]) => before !== after),
  };
}
