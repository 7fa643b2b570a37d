import type { JSX } from "preact";
import {
  assembleComparison,
  boughtBy,
  type Comparison,
  compareWork,
  NPV_RULE,
  type StrategyResult,
  strategyIds,
} from "#fleetmix/analysis";
import {
  BREAKDOWN_LABELS,
  compareTable,
  formatCell,
  formatPercent,
  partOf,
  vehiclesOf,
} from "#fleetmix/report";
import type { Scenario } from "#fleetmix/scenario";
import { listOf } from "#fleetmix/scenario";
import { LearnLink } from "../../calculator/LearnLink.tsx";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Figure } from "../../charts/Figure.tsx";
import { breakdownChart, extraCostChart } from "../charts/compare.ts";
import { gather, runTask, SEED } from "../jobs/pool.ts";
import { useJob } from "../jobs/useJob.ts";
import { tableData } from "../tables.ts";
import { averagedOver, money, presentValueOf } from "../words.ts";
import { Finding, JobView, type ResultProps, Unconverged, type ViewProps } from "./JobView.tsx";

/** A difference below this share of the cost is within the estimates' error. */
const tieOf = (strategies: StrategyResult[]): number =>
  Math.max(0.001, strategies[0].errorEstimate ?? 0);

function finding(scenario: Scenario, { strategies }: Comparison): string {
  const name = ({ id }: StrategyResult): string => {
    const only = boughtBy(id);
    return only === undefined ? "the usual NPV rule" : `buying only ${vehiclesOf(scenario, only)}`;
  };
  const [single] = strategies
    .filter(({ id }) => boughtBy(id))
    .sort((a, b) => a.extraCost - b.extraCost);
  const rule = strategies.filter(({ id }) => id === NPV_RULE);
  const rivals = scenario.technologies.length > 1 ? [...rule, single] : rule;
  const beaten = rivals.filter(({ extraShare }) => extraShare >= tieOf(strategies));
  const tied = listOf(rivals.filter((one) => !beaten.includes(one)).map(name));
  if (beaten.length === 0) return `Here this plan does no better than ${tied}`;
  const savings = beaten.map((one) => `${money(scenario, one.extraCost)} over ${name(one)}`);
  return `This plan saves ${savings.join(", and ")}${tied && `; ${tied} does about as well`}`;
}

function largestPart({ strategies: [{ breakdown }] }: Comparison): string {
  const parts = BREAKDOWN_LABELS.map(([key, label]) => ({
    label,
    cost: Math.max(0, breakdown[key]),
  }));
  const total = parts.reduce((sum, { cost }) => sum + cost, 0);
  const [{ label, cost }] = parts.sort((a, b) => b.cost - a.cost);
  if (total === 0) return "Where the money goes";
  return `${label} ${label.endsWith("s") ? "take" : "takes"} ${formatPercent(cost / total, 0)} of the money`;
}

function Result({ request, result }: ResultProps<Comparison>): JSX.Element {
  const { scenario } = request;
  const table = compareTable(scenario, result);
  const part = (...parts: string[]) => ({
    ...tableData(scenario, partOf(table, ...parts)),
    highlight: 0,
  });
  const [optimal] = result.strategies;
  const price = formatCell(scenario, optimal.meanPrice, "price");
  return (
    <>
      <Finding title={finding(scenario, result)}>
        The plan above is the “optimal policy”. The NPV (net present value) rule is the usual
        practice: choose the one vehicle that is cheapest over twelve years of full use, buy enough
        for all but the busiest months, and never sell. An “only” strategy buys one kind of vehicle,
        but times its purchases and sales as well as possible.{" "}
        <LearnLink to="mixed-fleet">Why the rule misleads</LearnLink>
      </Finding>
      <Unconverged of={result.strategies} />
      <Figure
        title="Each strategy’s fleet today, and its cost"
        subtitle={`Vehicles held after this month’s order. ${presentValueOf(scenario)}.`}
        about={request}
        table={part("summary")}
        note={`Fleets are in fractions of a vehicle here; the order above is the best in whole ones. The NPV rule’s cost is simulated and the others are solved. Read a gap under ${formatPercent(tieOf(result.strategies))} as a tie.`}
      />
      <div class="columns">
        <ChartFigure
          title="The cost of a simpler strategy"
          subtitle="Present value, over the optimal policy’s"
          about={request}
          chart={extraCostChart(scenario, result)}
        />
        <ChartFigure
          title={largestPart(result)}
          subtitle="Fuel includes tax and what rented vehicles burn"
          about={request}
          chart={breakdownChart(scenario, result)}
          table={part("breakdown")}
        />
      </div>
      <Figure
        title={`An average year ${averagedOver(scenario)}`}
        subtitle={`With fuel at ${price} on average. “In use” is the share of the year that a vehicle runs.`}
        about={request}
        table={part("emissions", "use")}
      />
    </>
  );
}

export function Compare({ request }: ViewProps): JSX.Element {
  const job = useJob<Comparison>({
    request,
    key: ["compare"],
    work: () => compareWork(request),
    async run(stop, report) {
      const evaluations = await gather(
        strategyIds(request.scenario),
        (id, onProgress) => runTask("evaluateStrategy", [request, id, SEED], stop, onProgress),
        report,
      );
      return assembleComparison(request, SEED, evaluations);
    },
  });
  return <JobView job={job} doing="Comparing strategies" show={Result} />;
}
