/** The form's sections. Each takes its inputs from the rows, so a new row needs no edit here. */
import { formatMoney, formatNumber, formatPercent, span } from "#fleetmix/report";
import {
  displayOf,
  FIELDS,
  fieldOf,
  type ResolvedRequest,
  type Scenario,
  type Technology,
} from "#fleetmix/scenario";
import { type InputSpec, rowInput } from "./spec.ts";
import { LONG_RUN } from "./today.ts";
import { distanceInput, economyInput, electrified, vehicleInput } from "./vehicle.ts";

const VEHICLE = "technologies.<id>.";
/** These stand above the sections. */
const TODAY = ["month", "year", "price", LONG_RUN];
const NAMES = [...FIELDS].flatMap(([name, { labelOnly }]) => (labelOnly ? [] : [name]));

/** A row's own section, or else the part of the request that holds it. */
function sectionOf(name: string): string | undefined {
  if (name === "demand") return name;
  if (TODAY.includes(name) || name.includes("<")) return undefined;
  return fieldOf(name)?.section ?? (name.includes(".") ? name.split(".")[0] : "money");
}

function inputOf(request: ResolvedRequest, name: string): InputSpec {
  if (name === "rental.fuelPerMonth") return { ...economyInput(request, name), context: "Rented" };
  const spec = rowInput(sectionOf(name) === "electricity" ? electrified(request) : request, name);
  if (name === "demand") return { ...spec, placeholder: "as usual" };
  if (name === "fuelPrice.reference") return { ...spec, slider: undefined };
  return name === "horizonMonths" ? { ...spec, placeholder: "never" } : spec;
}

interface Group {
  title: string;
  names: string[];
  hint(request: ResolvedRequest): string;
  specs(request: ResolvedRequest): InputSpec[];
}

function group(
  title: string,
  sections: string[],
  hint: (scenario: Scenario, request: ResolvedRequest) => string,
): Group {
  const names = NAMES.filter((name) => sections.includes(sectionOf(name) ?? ""));
  return {
    title,
    names,
    hint: (request) => hint(request.scenario, request),
    specs: (request) => names.map((name) => inputOf(request, name)),
  };
}

const money = (scenario: Scenario, amount: number): string =>
  formatMoney(amount, displayOf(scenario).currency);

export const GROUPS: readonly Group[] = [
  group("Demand", ["demand"], ({ demand: { monthly } }) => {
    const ends = [Math.min(...monthly), Math.max(...monthly)].map((end) =>
      formatNumber(end, end < 10 ? 1 : 0),
    );
    return `${[...new Set(ends)].join(" to ")} vehicles`;
  }),
  group(
    "Fuel price outlook",
    ["fuelPrice"],
    ({ fuelPrice }) => `swings of ${formatPercent(fuelPrice.volatility, 0)} a year`,
  ),
  group(
    "Rental",
    ["rental"],
    (scenario) => `${money(scenario, scenario.rental.feePerMonth)} a month`,
  ),
  group("Credits and taxes", ["incentives"], (scenario) => {
    const { purchaseCredit, carbonPrice, fuelPrice } = scenario;
    const parts = [
      purchaseCredit && `${formatPercent(purchaseCredit, 0)} credit`,
      fuelPrice.tax && `${money(scenario, fuelPrice.tax)} tax`,
      carbonPrice && `${money(scenario, carbonPrice)} a tonne`,
    ];
    return parts.filter(Boolean).join(" · ") || "none";
  }),
  group(
    "Discount and horizon",
    ["money"],
    ({ discountRate, horizonMonths }) =>
      `${formatPercent(discountRate)} · ${horizonMonths ? span(horizonMonths) : "no end"}`,
  ),
  group(
    "Electricity and CO₂",
    ["electricity", "emissions"],
    (scenario, request) =>
      `${money(scenario, electrified(request).scenario.electricityPrice ?? 0)} a kWh`,
  ),
];

/** A technology's inputs: the usual ones, that of its arrival, and those of its worn condition. */
export function vehicleInputs(
  request: ResolvedRequest,
  technology: Technology,
): Record<"usual" | "arrival" | "worn", InputSpec[]> {
  const parts: ReturnType<typeof vehicleInputs> = { usual: [], arrival: [], worn: [] };
  for (const name of NAMES.filter((one) => one.startsWith(VEHICLE))) {
    const key = name.slice(VEHICLE.length);
    const part = key.startsWith("worn.") ? "worn" : key.startsWith("arrival") ? "arrival" : "usual";
    const spec = (part !== "worn" || technology.worn) && vehicleInput(request, technology, key);
    if (spec) parts[part].push(spec);
  }
  return parts;
}

/** Every number of the scenario but the twelve months, under the headings of the printed report. */
export function assumptions(request: ResolvedRequest): { title: string; specs: InputSpec[] }[] {
  const vehicles = request.scenario.technologies.map((one) => ({
    title: one.name,
    specs: Object.values(vehicleInputs(request, one)).flat(),
  }));
  const [demand, outlook, ...rest] = GROUPS.map(({ title, specs }) => ({
    title,
    specs: specs(request),
  }));
  demand.specs.unshift(distanceInput(request));
  outlook.specs.unshift(rowInput(request, LONG_RUN));
  return [...vehicles, demand, outlook, ...rest];
}
