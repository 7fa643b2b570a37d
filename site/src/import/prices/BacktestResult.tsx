import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Backtest } from "#fleetmix/analysis";
import { backtestTable, formatMoney, partOf, strategyLabel } from "#fleetmix/report";
import type { Scenario } from "#fleetmix/scenario";
import { displayOf } from "#fleetmix/scenario";
import { pathChart } from "../../analyses/charts/simulate.ts";
import { tableData } from "../../analyses/tables.ts";
import { Finding, type ResultProps } from "../../analyses/views/JobView.tsx";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Figure } from "../../charts/Figure.tsx";
import { technologyTone } from "../../charts/palette.ts";
import type { ChartSpec } from "../../charts/spec.ts";
import { fuelPriceText } from "../../charts/words.ts";
import { SelectField } from "../../kit/fields.tsx";
import { Warnings } from "../parts.tsx";
import { monthLabel, yearsOf } from "../words.ts";

function dateAxis({ strategies: [{ path }] }: Backtest): ChartSpec["x"] {
  return {
    label: "Month",
    values: path.map(({ date }) => yearsOf(date)),
    format: { style: "date" },
  };
}

function co2Chart(scenario: Scenario, result: Backtest): ChartSpec {
  const series = result.strategies.map(({ id, path }, i) => {
    let total = 0;
    const values = path.map(({ co2Tonnes }) => {
      total += co2Tonnes;
      return total;
    });
    const tone = id.startsWith("only-")
      ? technologyTone(scenario.technologies, id.slice(5))
      : i === 0
        ? "ink"
        : "purple";
    return { label: strategyLabel(scenario, id), values, tone, dashed: tone === "purple" };
  });
  return { x: dateAxis(result), y: { label: "Tonnes so far" }, series, height: "short" };
}

function verdict(scenario: Scenario, { strategies: [optimal, ...others] }: Backtest): string {
  const rival = others.reduce((best, one) => (one.realisedCost < best.realisedCost ? one : best));
  const gap = formatMoney(Math.abs(rival.extraCost), displayOf(scenario).currency, {
    compact: "long",
  });
  const name = `“${strategyLabel(scenario, rival.id)}”`;
  if (Math.abs(rival.extraCost) <= 1e-4 * Math.abs(optimal.realisedCost))
    return `The optimal policy and ${name} would have cost the same`;
  return rival.extraCost > 0
    ? `The optimal policy would have cost least, ${gap} below ${name}`
    : `On these prices, ${name} would have cost ${gap} less than the optimal policy`;
}

export function BacktestResult({ request, result }: ResultProps<Backtest>): JSX.Element {
  const { scenario } = request;
  const { strategies, from, to } = result;
  const [id, setId] = useState(strategies[0].id);
  const shown = strategies.find((one) => one.id === id) ?? strategies[0];
  const fleet = useMemo(
    () => ({ ...pathChart(scenario, shown.path), x: dateAxis(result) }),
    [shown],
  );
  const co2 = useMemo(() => co2Chart(scenario, result), [result]);
  const table = backtestTable(scenario, result);
  const source = {
    about: request,
    notes: [
      ["from", from],
      ["to", to],
    ],
  };
  const { longRun, reversion } = scenario.fuelPrice;
  const expected =
    reversion > 0
      ? `a long-run price of ${fuelPriceText(scenario, longRun)}`
      : "no pull towards any price";
  return (
    <>
      <Finding title={verdict(scenario, result)}>
        {`From ${monthLabel(from)} to ${monthLabel(to)}, expecting ${expected}. The optimal policy is best on average over all futures, so another can win on the one that came.`}
      </Finding>
      <Warnings of={result.warnings} />
      <Figure
        title="What each strategy would have cost"
        subtitle={`Present values in ${monthLabel(from)}, less what the final fleet would sell for.`}
        {...source}
        table={tableData(scenario, partOf(table, "summary"))}
      />
      <ChartFigure
        title="The fleet, month by month"
        {...source}
        controls={
          <SelectField
            label="Strategy"
            value={shown.id}
            onChange={setId}
            options={strategies.map((one) => ({
              value: one.id,
              label: strategyLabel(scenario, one.id),
            }))}
          />
        }
        chart={fleet}
      />
      <ChartFigure title="CO₂ emitted" {...source} chart={co2} />
      <Figure
        title="The fleet at the end"
        subtitle="Resale undervalues vehicles bought late, so their worth to a fleet that carries on stands beside it."
        {...source}
        table={tableData(scenario, partOf(table, "final"))}
      />
    </>
  );
}
