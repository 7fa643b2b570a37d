import {
  type Breakdown,
  boughtBy,
  type Comparison,
  NPV_RULE,
  type StrategyResult,
  sum,
} from "#fleetmix/analysis";
import { capitalised, listOf, type ResolvedRequest, type Scenario } from "#fleetmix/scenario";
import { field, formatPercent, inPart, money, type Table } from "../format/index.ts";
import { strategyFields, tableOf, targetFields, yearlyFields } from "./fields.ts";
import { vehiclesOf } from "./labels.ts";
import { type AnalysisReport, partBlock, unconverged } from "./report.ts";
import { averagedOver } from "./words.ts";

/** Other kinds of cost go by their own names. */
const PART_LABELS = new Map([
  ["otherRunning", "Other running costs"],
  ["fixed", "Fixed costs"],
  ["carbon", "Carbon price"],
]);

/** The kinds of cost in this comparison's breakdowns, with their labels. */
export function breakdownParts({ strategies }: Comparison): [keyof Breakdown, string][] {
  const kinds = Object.keys(strategies[0].breakdown) as (keyof Breakdown)[];
  return kinds.map((kind) => [kind, PART_LABELS.get(kind) ?? capitalised(kind)]);
}

/** A row a strategy. Parts: `id`, `summary`, `breakdown`, `emissions`, `use`. */
function compareTable(scenario: Scenario, result: Comparison): Table {
  const { strategies } = result;
  type Item = StrategyResult;
  return tableOf<Item>(scenario, strategies, [
    ...strategyFields(scenario),
    ...inPart<Item>("summary", [
      ...targetFields<Item>(scenario),
      field("expectedCost", "Expected cost", "money", (one) => one.expectedCost),
      field("extraCost", "Extra cost", "money", (one) => one.extraCost),
      field("extraShare", "Extra, %", "share", (one) => one.extraShare),
    ]),
    ...inPart<Item>("breakdown", [
      ...breakdownParts(result).map(([key, label]) =>
        field<Item>(`breakdown.${key}`, label, "money", (one) => one.breakdown[key] ?? 0),
      ),
      ...(strategies.some(({ books }) => books.unexplained !== 0)
        ? [field<Item>("books.unexplained", "Unexplained", "money", (one) => one.books.unexplained)]
        : []),
    ]),
    ...yearlyFields(scenario),
  ]);
}

/** A difference below this share of the cost is within the estimates' error. */
export function tieShare({ strategies }: Comparison): number {
  return Math.max(0.001, strategies[0].errorEstimate ?? 0);
}

function finding(scenario: Scenario, result: Comparison): string {
  const { strategies } = result;
  const name = ({ id }: StrategyResult): string => {
    const only = boughtBy(id);
    return only === undefined ? "the usual NPV rule" : `buying only ${vehiclesOf(scenario, only)}`;
  };
  const [single] = strategies
    .filter(({ id }) => boughtBy(id))
    .sort((a, b) => a.extraCost - b.extraCost);
  const rule = strategies.filter(({ id }) => id === NPV_RULE);
  const rivals = scenario.technologies.length > 1 ? [...rule, single] : rule;
  const beaten = rivals.filter(({ extraShare }) => extraShare >= tieShare(result));
  const tied = listOf(rivals.filter((one) => !beaten.includes(one)).map(name));
  if (beaten.length === 0) return `Here this policy does no better than ${tied}`;
  const savings = beaten.map((one) => `${money(scenario, one.extraCost)} over ${name(one)}`);
  return `This policy saves ${savings.join(", and ")}${tied && `; ${tied} does about as well`}`;
}

/** "Fuel takes 72% of the money". */
export function largestPart(result: Comparison): string {
  const parts = breakdownParts(result).map(([key, label]) => ({
    label,
    cost: Math.max(0, result.strategies[0].breakdown[key] ?? 0),
  }));
  const total = sum(parts.map(({ cost }) => cost));
  const [{ label, cost }] = parts.sort((a, b) => b.cost - a.cost);
  if (total === 0) return "Where the money goes";
  return `${label} ${label.endsWith("s") ? "take" : "takes"} ${formatPercent(cost / total, 0)} of the money`;
}

export function compareReport(request: ResolvedRequest, result: Comparison): AnalysisReport {
  const { scenario } = request;
  const table = compareTable(scenario, result);
  return {
    title: "Each strategy's fleet today, and its cost as a present value",
    finding: finding(scenario, result),
    explanation:
      "The NPV (net present value) rule is the usual practice: choose the one vehicle that is cheapest over twelve years of full use, buy enough for all but the busiest months, and never sell. An “only” strategy buys one kind of vehicle, but times its purchases and sales as well as possible.",
    warnings: [...unconverged(result.strategies), ...result.warnings],
    table,
    notes: Object.entries({ seed: result.seed, yearlyBasis: result.yearlyBasis }),
    blocks: () => [
      partBlock(scenario, table, "summary"),
      { title: "Where the money goes" },
      partBlock(scenario, table, "breakdown"),
      ...(result.strategies.some(({ subsidies }) => subsidies > 0)
        ? ["Purchases are after credits and grants."]
        : []),
      { title: `An average year ${averagedOver(request)}` },
      partBlock(scenario, table, "emissions", "use"),
    ],
  };
}
