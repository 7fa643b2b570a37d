import type { Backtest, BacktestStrategy } from "#fleetmix/analysis";
import type { ResolvedRequest, Scenario } from "#fleetmix/scenario";
import {
  type Block,
  field,
  formatNumber,
  formatPercent,
  fuelPriceText,
  inPart,
  money,
  monthText,
  type Table,
  tabulate,
} from "../format/index.ts";
import { pathFields, perTechnology, strategyFields, tableOf } from "./fields.ts";
import { fuelLabel } from "./labels.ts";
import { type AnalysisReport, partBlock } from "./report.ts";
import { strategyLabel } from "./words.ts";

/** A row a strategy. Parts: `id`, `summary`, `final`. */
function backtestTable(scenario: Scenario, { strategies }: Backtest): Table {
  type Item = BacktestStrategy;
  return tableOf<Item>(scenario, strategies, [
    ...strategyFields(scenario),
    ...inPart<Item>("summary", [
      field("realisedCost", "Realised cost", "money", (one) => one.realisedCost),
      field("extraCost", "Against the optimal policy", "money", (one) => one.extraCost),
      field("fuel", `Fuel, ${fuelLabel(scenario)}`, "amount", (one) => one.fuel),
      field("co2Tonnes", "CO2, tonnes", "amount", (one) => one.co2Tonnes),
    ]),
    ...inPart<Item>("final", [
      ...perTechnology<Item>(scenario, "finalFleet", "at the end", (one) => one.finalFleet),
      field("spent", "Spent", "money", (one) => one.spent),
      field("finalResale", "Final fleet, if sold", "money", (one) => one.finalResale),
      field("finalValueInUse", "Final fleet, if kept", "money", (one) => one.finalValueInUse),
      field("realisedCostInUse", "Realised cost, if kept", "money", (one) => one.realisedCostInUse),
    ]),
  ]);
}

/** A row for each strategy and month. Parts: `id`, and those of `pathTable`. */
function backtestPathTable(scenario: Scenario, { strategies }: Backtest): Table {
  const items = strategies.flatMap(({ id, path }) => path.map((month) => ({ id, ...month })));
  return tableOf<(typeof items)[number]>(scenario, items, [
    ...strategyFields(scenario),
    field("date", "Month", "text", ({ date }) => date),
    ...pathFields(scenario),
  ]);
}

type Cost = "realisedCost" | "realisedCostInUse";

function cheapestRival({ strategies }: Backtest): BacktestStrategy {
  return strategies
    .slice(1)
    .reduce((best, one) => (one.realisedCost < best.realisedCost ? one : best));
}

/** What that rival cost over the optimal policy, or 0 for a tie. */
function rivalsExtra(result: Backtest, cost: Cost): number {
  const optimal = result.strategies[0][cost];
  const extra = cheapestRival(result)[cost] - optimal;
  return Math.abs(extra) <= 1e-4 * Math.abs(optimal) ? 0 : extra;
}

/** By the money that would really have changed hands. */
function verdict(scenario: Scenario, result: Backtest): string {
  const extra = rivalsExtra(result, "realisedCost");
  const gap = money(scenario, Math.abs(extra));
  const name = `“${strategyLabel(scenario, cheapestRival(result).id)}”`;
  if (extra === 0) return `The optimal policy and ${name} would have cost the same`;
  return extra > 0
    ? `The optimal policy would have cost least, ${gap} below ${name}`
    : `On these prices, ${name} would have cost ${gap} less than the optimal policy`;
}

/** Why the costs "if kept" differ from the verdict's. */
export function keptFleetNote(scenario: Scenario, result: Backtest): string {
  const [sold, kept] = [
    rivalsExtra(result, "realisedCost"),
    rivalsExtra(result, "realisedCostInUse"),
  ];
  const name = `“${strategyLabel(scenario, cheapestRival(result).id)}”`;
  const outcome =
    kept === 0
      ? "the same as"
      : `${money(scenario, Math.abs(kept))} ${kept > 0 ? "more" : "less"} than`;
  const agrees = sold * kept >= 0;
  return `The verdict sells each final fleet, so it rests on prices that happened. “If kept” values that fleet at what it would save in later years, should the outlook then come true: that is kinder to vehicles bought late, but it is a forecast. By that measure ${name} ${agrees ? "costs" : "would instead cost"} ${outcome} the optimal policy.`;
}

function outlookSentence(scenario: Scenario): string {
  const { longRun, reversion, volatility } = scenario.fuelPrice;
  const heading =
    reversion > 0
      ? `a long-run price of ${fuelPriceText(scenario, longRun)} (reversion ${formatNumber(reversion, 2)})`
      : "no pull towards any price";
  return `The policies expect ${heading}, with a volatility of ${formatPercent(volatility)}.`;
}

function monthlyBlocks(scenario: Scenario, { strategies }: Backtest): Block[] {
  type Month = BacktestStrategy["path"][number];
  const fields = [
    field<Month>("date", "Month", "text", ({ date }) => date),
    ...pathFields(scenario),
  ];
  return strategies.flatMap(({ id, path }) => [
    { title: strategyLabel(scenario, id) },
    partBlock(scenario, tabulate(path, fields), "fleet", "totals"),
  ]);
}

/** With `monthly`, of every month in place of the totals. */
export function backtestReport(
  { scenario }: ResolvedRequest,
  result: Backtest,
  monthly = false,
): AnalysisReport {
  const { from, to, warnings } = result;
  const table = (monthly ? backtestPathTable : backtestTable)(scenario, result);
  const totals = (): Block[] => [
    partBlock(scenario, table, "summary"),
    { title: "The fleet at the end" },
    partBlock(scenario, table, "final"),
    keptFleetNote(scenario, result),
  ];
  return {
    title: `Replay of ${from} to ${to}`,
    finding: verdict(scenario, result),
    explanation: `From ${monthText(from)} to ${monthText(to)}, in present values at the start, with the final fleet sold. ${outlookSentence(scenario)} The optimal policy is best on average over all futures, so another can win on the one that came.`,
    warnings,
    table,
    notes: Object.entries({ from, to }),
    blocks: () => (monthly ? monthlyBlocks(scenario, result) : totals()),
  };
}
