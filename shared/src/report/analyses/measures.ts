/** What a sweep of a credit, grant, tax or carbon price says about CO2. */
import {
  type Abatement,
  CARBON_PRICE,
  CREDIT,
  changesAhead,
  type Effect,
  measureKind,
  SOCIAL_COST_OF_CARBON,
  type Sweep,
  type SweepPoint,
  TAX,
} from "#fleetmix/analysis";
import { listOf, type ResolvedRequest, type Scenario, technologyOfInput } from "#fleetmix/scenario";
import {
  type Field,
  field,
  formatNumber,
  money,
  monthText,
  span,
  type Unit,
} from "../format/index.ts";
import { fuelLabel, vehiclesOf } from "./labels.ts";
import { inputText } from "./words.ts";

const NOUNS = new Map([
  [CREDIT, "purchase credit"],
  [TAX, "fuel tax"],
  [CARBON_PRICE, "carbon price"],
]);

const nounOf = (input: string): string => NOUNS.get(input) ?? "grant";

/** "a carbon price of $50 a tonne", "a grant of $7,500 on electric vans". */
function measurePhrase(scenario: Scenario, input: string, value: number): string {
  const id = technologyOfInput(input);
  const end = id ? ` on ${vehiclesOf(scenario, id)}` : input === CARBON_PRICE ? " a tonne" : "";
  return `a ${nounOf(input)} of ${inputText(scenario, input, value)}${end}`;
}

/** "the next 10 years". */
export function effectSpan({ points }: Sweep): string {
  return `the next ${span(points[0].comingYears?.months ?? 0)}`;
}

export function effectFields(sweep: Sweep): Field<SweepPoint>[] {
  if (!measureKind(sweep.input)) return [];
  const column = (key: keyof Effect, label: string, unit: Unit): Field<SweepPoint> =>
    field(`effect.${key}`, label, unit, ({ effect }) => effect?.[key] ?? null);
  return [
    column("tonnesAvoided", `CO2 avoided in ${effectSpan(sweep)}, tonnes`, "vehicles"),
    column("publicCost", "Public money spent", "money"),
    column("fleetCost", "Cost to the fleet", "money"),
    column("publicCostPerTonne", "Public money a tonne", "money"),
    column("fleetCostPerTonne", "Fleet's cost a tonne", "money"),
  ];
}

/** At the sweep's largest value. Null unless it is of a measure, and has a value beside 0. */
export function effectFinding(scenario: Scenario, sweep: Sweep): string | null {
  const point = sweep.points.findLast(({ effect }) => effect);
  if (!point?.effect) return null;
  const { tonnesAvoided, publicCost, fleetCost, publicCostPerTonne, fleetCostPerTonne } =
    point.effect;
  const start = `Over ${effectSpan(sweep)}, ${measurePhrase(scenario, sweep.input, point.value)}`;
  const size = Math.abs(tonnesAvoided);
  const digits = formatNumber(Number(size.toPrecision(3)), size < 10 ? 1 : 0);
  const tonnes = `${digits} ${digits === "1" ? "tonne" : "tonnes"} of CO₂`;
  const [payer, cost, each] =
    publicCost > fleetCost
      ? ["the public", publicCost, publicCostPerTonne]
      : ["the fleet", fleetCost, fleetCostPerTonne];
  const paid = cost >= 0.5 ? `costs ${payer} ${money(scenario, cost)}` : "costs nothing";
  if (each === null) {
    return `${start} ${tonnesAvoided <= -1 ? `adds ${tonnes}` : "avoids no CO₂"}, and ${paid}`;
  }
  return `${start} avoids ${tonnes} and ${paid}${cost >= 0.5 ? `, or ${money(scenario, each)} a tonne` : ""}`;
}

function datesSentence(request: ResolvedRequest, { input, starts, ends }: Sweep): string {
  const dates = [
    starts && `starts in ${monthText(starts)}`,
    ends && `is gone from ${monthText(ends)}`,
  ];
  if (starts || ends) return `The ${nounOf(input)} ${dates.filter(Boolean).join(" and ")}.`;
  return changesAhead(request, input).length > 0
    ? `The ${nounOf(input)} keeps its dates, and its later values move in proportion.`
    : `The ${nounOf(input)} starts today, and lasts.`;
}

/** How the effect is counted, and which other measures are in force. */
export function effectNote(request: ResolvedRequest, sweep: Sweep): string {
  const others = (sweep.otherMeasures ?? []).map(
    ({ input, value, dated }) =>
      measurePhrase(request.scenario, input, value) + (dated ? " (with dated changes)" : ""),
  );
  const harms = SOCIAL_COST_OF_CARBON.map(({ dollars, source }) => `US$${dollars}, ${source}`);
  return [
    datesSentence(request, sweep),
    `Its effect is on today’s fleet, against no ${nounOf(sweep.input)} at all. Money is added up without discounting, and a negative cost is a gain.`,
    others.length > 0
      ? `Also in force at every value: ${listOf(others)}. Public money includes the change in what ${others.length > 1 ? "those pay or raise" : "that pays or raises"}.`
      : "No other measure is in force.",
    `The harm done by a tonne has been put at ${harms.join("; ")}.`,
  ].join(" ");
}

export function abatementFields(
  scenario: Scenario,
  { input, yearlyBasis }: Sweep,
): Field<SweepPoint>[] {
  const kind = measureKind(input);
  if (!kind) return [];
  const basis = yearlyBasis === "long-run" ? " in the long run" : "";
  const column = (key: keyof Abatement, label: string, unit: Unit): Field<SweepPoint> =>
    field(key, label, unit, ({ abatement }) => abatement?.[key] ?? null);
  return [
    column("fuelSavedPerYear", `Fuel saved, ${fuelLabel(scenario)} a year${basis}`, "amount"),
    column("tonnesAvoidedPerYear", `CO2 avoided, tonnes a year${basis}`, "vehicles"),
    ...(kind === "levy"
      ? [column("costPerTonne", "Cost a tonne", "money")]
      : [
          column("costPerTonne", "Cost a tonne, all vehicles", "money"),
          column("costPerTonneOnExtra", "Cost a tonne, extra vehicles only", "money"),
        ]),
  ];
}

/** Null unless the sweep is of a measure, and its average year says more than its effect does. */
export function abatementFinding(scenario: Scenario, sweep: Sweep): string | null {
  const { input, points, yearlyBasis } = sweep;
  if (!measureKind(input) || yearlyBasis === "ten-years") return null;
  const name = `${yearlyBasis === "long-run" ? "In the long run" : "Up to the horizon"} the ${nounOf(input)}`;
  const costs = points.flatMap(({ abatement }) => abatement?.costPerTonne ?? []);
  if (costs.length === 0) return `${name} avoids no CO₂ in this range`;
  const range = new Set(
    [Math.min(...costs), Math.max(...costs)].map((cost) => money(scenario, cost)),
  );
  const payer = measureKind(input) === "subsidy" ? "the public" : "the fleet";
  return `${name} costs ${payer} ${[...range].join(" to ")} for each tonne of CO₂ avoided`;
}

export function abatementNote({ input, yearlyBasis }: Sweep): string {
  const method =
    measureKind(input) === "subsidy"
      ? `A ${nounOf(input)} is paid on every vehicle bought, including those that would have been bought anyway. Counting only the extra ones gives a lower bound.`
      : "That is the fleet’s extra bill for fuel and carbon, over the tonnes avoided. Most of it goes to the government as revenue.";
  const longRun = " In the long run today’s vehicles are gone, and the fuel price has settled.";
  return method + (yearlyBasis === "long-run" ? longRun : "");
}
