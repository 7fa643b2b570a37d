import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { type WrongOutlook as Found, otherLongRuns, wrongOutlookWork } from "#fleetmix/analysis";
import { formatPercent, outlookLabel, wrongOutlookTable } from "#fleetmix/report";
import type { Scenario } from "#fleetmix/scenario";
import { displayOf } from "#fleetmix/scenario";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Stats } from "../../kit/feedback.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import { outlookOrder, wrongOutlookChart } from "../charts/sensitivity.ts";
import { runTask } from "../jobs/pool.ts";
import { useJob } from "../jobs/useJob.ts";
import { tableData } from "../tables.ts";
import { money, roughFleet } from "../words.ts";
import { Finding, JobView, type ResultProps, Unconverged, type ViewProps } from "./JobView.tsx";

/** Typed prices lapse when the scenario's own long-run price changes. */
const chosen = signal<{ beside: number; longRuns: number[] } | undefined>(undefined);

/** Below this share of the cost, a mistake is within the simulation's error. */
const HARMLESS = 0.0005;

function finding(scenario: Scenario, { outlooks, cases }: Found): string {
  const [worst] = cases
    .filter(({ planned }) => planned === 0)
    .sort((a, b) => b.extraCost - a.extraCost);
  if (worst.extraShare < HARMLESS)
    return "Your plan costs next to nothing extra under either other outlook";
  const [actual, own] = [worst.actual, 0].map((index) => outlookLabel(scenario, outlooks, index));
  const extra = `${money(scenario, worst.extraCost)} (${formatPercent(worst.extraShare)})`;
  return `If fuel heads for ${actual} instead of ${own}, your plan costs ${extra} more than the right one`;
}

function Result({ request, result }: ResultProps<Found>): JSX.Element {
  const { scenario } = request;
  const { outlooks, cases, safest } = result;
  const worst = (index: number): number =>
    Math.max(...cases.filter(({ planned }) => planned === index).map((one) => one.extraCost));
  // A lead within the simulation's error is no reason to change plans.
  const clear = safest === 0 || worst(safest) < 0.95 * worst(0);
  const plans = outlookOrder(result).map((index) => {
    const tags = [index === 0 && "yours", clear && index === safest && "safest"]
      .filter(Boolean)
      .join(", ");
    return {
      label: `Plan for ${outlookLabel(scenario, outlooks, index)}${tags && ` (${tags})`}`,
      value: `${money(scenario, worst(index))} at risk`,
      note: `Holds ${roughFleet(scenario, outlooks[index].target)} today`,
    };
  });
  return (
    <>
      <Finding title={finding(scenario, result)}>
        Each plan is made for one long-run fuel price, then followed in a world with another. It
        still reacts to each month’s price, but never revises its outlook, so a manager who learns
        would lose less.
      </Finding>
      <Unconverged of={[result]} />
      <Stats items={plans} />
      <ChartFigure
        title="What each mistake costs"
        subtitle="Against the plan made for the outlook that comes true, on the same simulated prices"
        about={request}
        chart={wrongOutlookChart(scenario, result)}
        table={tableData(scenario, wrongOutlookTable(scenario, result))}
      />
    </>
  );
}

export function WrongOutlook({ request }: ViewProps): JSX.Element {
  const { fuelPrice } = request.scenario;
  const typed = chosen.value?.beside === fuelPrice.longRun ? chosen.value.longRuns : undefined;
  const longRuns = typed ?? otherLongRuns(fuelPrice);
  const options = { longRuns };
  const job = useJob<Found>({
    request,
    key: ["wrong-outlook", options],
    work: () => wrongOutlookWork(request, options),
    run: (stop, report) => runTask("wrongOutlook", [request, options], stop, report),
  });
  return (
    <JobView job={job} doing="Testing each plan" show={Result}>
      {["A lower long-run price", "A higher one"].map((label, i) => (
        <NumberField
          key={label}
          label={label}
          inline={false}
          prefix={displayOf(request.scenario).currency}
          value={longRuns[i]}
          check={(value) => (value > 0 ? undefined : "Enter a price above 0.")}
          onChange={(value) => {
            chosen.value = { beside: fuelPrice.longRun, longRuns: longRuns.with(i, value) };
          }}
        />
      ))}
    </JobView>
  );
}
