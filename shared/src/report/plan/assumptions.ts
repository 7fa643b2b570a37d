/** Every number that a plan rests on, defaults included. */
import {
  hasLimit,
  LIMIT_NAMES,
  LIMIT_WORDS,
  type Life,
  limitIn,
  minAgeOf,
  type ResolvedGroup,
  type ResolvedPlan,
} from "#fleetmix/plan";
import { capitalised, labelOf, modelInputs, nameOf, requestValue } from "#fleetmix/scenario";
import { field, type Table, tabulate, type Value } from "../format/index.ts";
import { planCurrency, planYearLabel } from "./labels.ts";

export const LIFE_LABELS: Record<keyof Life, string> = {
  years: "Replacement cycle, years",
  minAge: "Never sold younger than",
  maxAge: "Never held at the age of",
  overdueCostPerMonth: "Overdue cost a month",
  upkeepRisePerYear: "Monthly upkeep added by a year of age",
  resaleDropPerYear: "Resale value lost a year",
  leadTimeMonths: "Lead time, months",
  forSale: "For sale",
  zeroEmission: "Counts as zero-emission",
};

/** Inputs of the monthly policy that a plan does not read. */
const UNUSED = /salvageValue|ageingPerYear|wearPerYear|^fleet\.|^month$|^year$|fuelPrice\.m(in|ax)/;

type Line = [input: string, value: Value];

const written = (value: number | boolean | undefined): Value =>
  typeof value === "boolean" ? (value ? "Yes" : "No") : (value ?? null);

function limitLines(plan: ResolvedPlan): Line[] {
  return LIMIT_NAMES.filter((name) => hasLimit(plan.limits, name)).flatMap((name): Line[] => {
    const [label, limit] = [capitalised(LIMIT_WORDS[name]), plan.limits[name]];
    if (typeof limit === "number") return [[label, limit]];
    return [...Array(plan.years).keys()].map((year) => [
      `${label}, ${planYearLabel(plan, year)}`,
      limitIn(plan, name, year),
    ]);
  });
}

function groupLines(
  plan: ResolvedPlan,
  { scenario, price, vehicles, lives, maxRentedShare }: ResolvedGroup,
): Line[] {
  const request = { scenario, state: { month: 1, price, fleet: {} } };
  const inputs = modelInputs(request).filter((input) => !UNUSED.test(input));
  const phasedFrom = (input: string) =>
    scenario.changes?.[Number(/^changes\.(\d+)/.exec(input)?.[1])]?.from;
  return [
    ["Vehicles listed", vehicles.reduce((sum, { count }) => sum + count, 0)],
    ["Share of the work that may be rented", maxRentedShare ?? "The seasonal part"],
    ...inputs.map((input): Line => {
      const from = phasedFrom(input);
      return [
        labelOf(scenario, input) + (from ? `, moving there after ${from}` : ""),
        requestValue(request, input),
      ];
    }),
    ...Object.entries(lives).flatMap(([id, given]) => {
      const life = { ...given, minAge: minAgeOf(given, plan.limits) };
      return Object.entries(LIFE_LABELS).map(
        ([key, label]): Line => [
          `${nameOf(scenario, id)}: ${label.toLowerCase()}`,
          written(life[key as keyof Life]),
        ],
      );
    }),
  ];
}

/** Rates and shares are fractions, as in the request. */
export function planAssumptionsTable(plan: ResolvedPlan): Table {
  const shared: Line[] = [
    ["First month", plan.start],
    ["Years shown", plan.years],
    ["Currency", planCurrency(plan)],
    ...limitLines(plan),
    ["Unspent budget carries over", written(plan.limits.budgetCarriesOver ?? false)],
  ];
  const rows = [
    ...shared.map((line) => ({ group: "All groups", line })),
    ...plan.groups.flatMap((group) =>
      groupLines(plan, group).map((line) => ({ group: group.name, line })),
    ),
  ];
  return tabulate(rows, [
    field("group", "Group", "text", ({ group }) => group),
    field("input", "Input", "text", ({ line }) => line[0]),
    field("value", "Value", "number", ({ line }) => line[1]),
  ]);
}
