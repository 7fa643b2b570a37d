import { cumsum } from "d3-array";
import { type Backtest, type BacktestStrategy, NPV_RULE } from "#fleetmix/analysis";
import { strategyLabel } from "#fleetmix/report";
import type { ResolvedRequest, Scenario } from "#fleetmix/scenario";
import type { ChartSpec } from "../../charts/spec.ts";
import { timeAxis } from "../../charts/time.ts";
import { strategyTone } from "./compare.ts";
import { pathChart } from "./simulate.ts";

function startOf({ path: [{ date, month }] }: BacktestStrategy): { year: number; month: number } {
  return { year: Number(date.slice(0, 4)), month };
}

export function replayChart(
  { scenario, state }: ResolvedRequest,
  one: BacktestStrategy,
): ChartSpec {
  return pathChart({ scenario, state: { ...state, ...startOf(one) } }, one.path);
}

export function replayCo2Chart(scenario: Scenario, { strategies }: Backtest): ChartSpec {
  const series = strategies.map(({ id, path }) => ({
    label: strategyLabel(scenario, id),
    values: [...cumsum(path, ({ co2Tonnes }) => co2Tonnes)],
    tone: strategyTone(scenario, id),
    dashed: id === NPV_RULE,
  }));
  const x = timeAxis(startOf(strategies[0]), [...strategies[0].path.keys()]);
  return { x, y: { label: "Tonnes so far" }, series, height: "short" };
}
