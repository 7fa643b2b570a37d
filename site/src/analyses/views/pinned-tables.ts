/** A pinned scenario beside the present one. */
import type { Outcome, YearlyFigures } from "#fleetmix/analysis";
import { inputsOf, inputValue, technologyIds } from "#fleetmix/analysis";
import { formatCell, fuelLabel, inputLabel, type Unit, vehiclesOf } from "#fleetmix/report";
import type { ById, ResolvedRequest, Scenario } from "#fleetmix/scenario";
import { capitalised, countOf, displayOf, MONTH_NAMES, nameOf } from "#fleetmix/scenario";
import { fleetAfter } from "../../calculator/results/fleet-after.ts";
import type { TableData } from "../../kit/DataTable.tsx";
import { formatOf, rounding } from "../tables.ts";
import { fleetWords, money } from "../words.ts";

export interface Side extends Outcome, YearlyFigures {
  request: ResolvedRequest;
}

export type Pair = [pinned: Side, now: Side];

/** Costs in two currencies, or over two spans of time, have no difference worth stating. */
export function costsCompare([a, b]: Pair): boolean {
  const basis = ({ request: { scenario } }: Side): string =>
    `${displayOf(scenario).currency} ${scenario.horizonMonths}`;
  return basis(a) === basis(b);
}

export function pinFinding(pair: Pair): string {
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

export function resultsTable(pair: Pair): TableData {
  const scenario = together(pair[0].request.scenario, pair[1].request.scenario);
  const each = (words: string, read: (side: Side) => ById) =>
    technologyIds(scenario).map(
      (id): Line => [
        `${capitalised(vehiclesOf(scenario, id))} ${words}`,
        "vehicles",
        (side) => countOf(read(side), id),
      ],
    );
  type Line = [label: string, unit: Unit, read: (side: Side) => number];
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
      ...(unit === "money" && rounding(pair.map(read))),
      ...(currencies.length > 1 && { prefix: "" }),
      ...(pair.map(read).every(Number.isInteger) && { digits: 0 }),
    })),
  };
}

/** Inputs that stand for several others, which are listed themselves. */
const DERIVED = new Set(["wear", "seasonality", "demand-level"]);

export function changesTable(pinned: ResolvedRequest, now: ResolvedRequest): TableData {
  const sides = [pinned, now];
  const scenario = together(pinned.scenario, now.scenario);
  const lone = technologyIds(scenario).filter((id) =>
    sides.some((side) => !technologyIds(side.scenario).includes(id)),
  );
  const inputs = [...new Set(sides.flatMap(inputsOf))].filter(
    (input) =>
      !DERIVED.has(input) &&
      !(input.startsWith("technologies.") && lone.includes(input.split(".")[1])),
  );
  const written = (side: ResolvedRequest, input: string): string => {
    const value = inputValue(side, input);
    if (input === "month") return MONTH_NAMES[side.state.month - 1];
    return formatCell(side.scenario, value, inputLabel(scenario, input).unit);
  };
  const rows = [
    ...lone.map((id) => [
      nameOf(scenario, id),
      ...sides.map((side) => (technologyIds(side.scenario).includes(id) ? "Included" : "Left out")),
    ]),
    ["New vehicle on sale", ...sides.map(({ state }) => (state.arrived ? "Yes" : "No"))],
    ...inputs.map((input) => [
      inputLabel(scenario, input).label,
      ...sides.map((side) => written(side, input)),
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
