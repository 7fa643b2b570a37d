import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { Simulation } from "#fleetmix/analysis";
import { OPTIMAL, simulateWork, strategyIds } from "#fleetmix/analysis";
import { formatMoney, pathTable, strategyLabel } from "#fleetmix/report";
import type { Scenario } from "#fleetmix/scenario";
import { displayOf } from "#fleetmix/scenario";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Button } from "../../kit/Button.tsx";
import { type Stat, Stats } from "../../kit/feedback.tsx";
import { SelectField } from "../../kit/fields.tsx";
import {
  fleetBandChart,
  pathChart,
  pathPriceChart,
  purchasesChart,
  yearlyChart,
} from "../charts/simulate.ts";
import { runTask } from "../jobs/pool.ts";
import { useJob } from "../jobs/useJob.ts";
import { tableData } from "../tables.ts";
import { money, roughFleet, span } from "../words.ts";
import { Finding, JobView, type ResultProps, Unconverged, type ViewProps } from "./JobView.tsx";

const chosen = signal({ strategy: OPTIMAL, years: 10, seed: 1 });

function finding(scenario: Scenario, { monthly, yearly }: Simulation): string {
  // A finite horizon ends with the fleet run down, so its last month says little.
  const ends = monthly.length === scenario.horizonMonths;
  const at = ends ? Math.floor(monthly.length / 2) : monthly.length;
  const { fleet } = monthly[Math.max(0, at - 1)];
  const medians = Object.fromEntries(Object.entries(fleet).map(([id, { p50 }]) => [id, p50]));
  const cash = (12 * yearly.reduce((sum, { cash }) => sum + cash.mean, 0)) / monthly.length;
  const flow = `${cash < 0 ? "take in" : "spend"} ${money(scenario, Math.abs(cash))} a year`;
  if (monthly.length < 12)
    return `Expect to hold ${roughFleet(scenario, medians)} halfway to the horizon`;
  return `In ${span(at)}, expect to hold ${roughFleet(scenario, medians)}, and until then to ${flow} on average`;
}

function costCheck(scenario: Scenario, { cost, monthly }: Simulation): Stat[] {
  const exact = (amount: number): string =>
    formatMoney(Number(amount.toPrecision(4)), displayOf(scenario).currency);
  const simulated = {
    label: "Simulated cost, present value",
    value: exact(cost.mean),
    note: `95% interval: ${exact(cost.low)} to ${exact(cost.high)}`,
  };
  if (cost.solver === null) return [simulated];
  const later = `Both include ${money(scenario, cost.beyond)} that the solver puts on the time after ${span(monthly.length)}`;
  return [
    simulated,
    {
      label: "The solver’s figure",
      value: exact(cost.solver),
      note: cost.beyond ? later : undefined,
    },
  ];
}

function Result({ request, result }: ResultProps<Simulation>): JSX.Element {
  const { scenario } = request;
  const { strategy, seed, paths, sample, yearly } = result;
  const source = { about: request, notes: Object.entries({ strategy, seed, paths }) };
  // A part-year at the horizon would read as a fall.
  const years = yearly.filter(({ year, months }) => months === 12 || year === 1);
  return (
    <>
      <Finding title={finding(scenario, result)}>
        {strategyLabel(scenario, strategy)}, followed through {paths} simulated futures. Each line
        or bar is the middle future, and the band or whisker around it holds nine futures in ten.
      </Finding>
      <Unconverged of={[result]} />
      <ChartFigure
        title="The fleet, month by month"
        {...source}
        chart={fleetBandChart(scenario, result)}
      />
      {years.length > 1 && (
        <div class="columns">
          <ChartFigure
            title="Vehicles bought each year"
            subtitle="Year 1 includes today’s order"
            {...source}
            chart={purchasesChart(scenario, years)}
          />
          <ChartFigure
            title="Cash needed each year"
            subtitle="Purchases, running costs and rental, less resale"
            {...source}
            chart={yearlyChart(scenario, years, "cash")}
          />
          <ChartFigure
            title="CO₂ emitted each year"
            subtitle="Rented vehicles included"
            {...source}
            chart={yearlyChart(scenario, years, "co2Tonnes")}
          />
          <ChartFigure
            title="The fuel price in one future"
            subtitle="The same future under every strategy"
            {...source}
            chart={pathPriceChart(request, sample)}
          />
        </div>
      )}
      <ChartFigure
        title="The fleet in one future"
        subtitle="Vehicles under the line run, and those above it stand idle. Where the line tops the fleet, the rest are rented."
        {...source}
        chart={pathChart(scenario, sample)}
        table={tableData(scenario, pathTable(scenario, sample))}
      />
      <section class="stack cross-check">
        <p class="figure-title">A check on the solver</p>
        <Stats items={costCheck(scenario, result)} />
      </section>
    </>
  );
}

export function Simulate({ request }: ViewProps): JSX.Element {
  const { scenario } = request;
  const ids = strategyIds(scenario);
  const strategy = ids.includes(chosen.value.strategy) ? chosen.value.strategy : OPTIMAL;
  const options = { ...chosen.value, strategy };
  const choose = (change: Partial<typeof options>): void => {
    chosen.value = { ...options, ...change };
  };
  const job = useJob<Simulation>({
    request,
    key: ["simulate", options],
    work: () => simulateWork(request, options),
    run: (stop, report) => runTask("simulate", [request, options], stop, report),
  });
  return (
    <JobView job={job} doing="Simulating" show={Result}>
      <SelectField
        label="Strategy"
        options={ids.map((value) => ({ value, label: strategyLabel(scenario, value) }))}
        value={strategy}
        onChange={(value) => choose({ strategy: value })}
      />
      <SelectField
        label="Look ahead"
        options={[5, 10, 20, 30].map((years) => ({ value: `${years}`, label: `${years} years` }))}
        value={`${options.years}`}
        onChange={(years) => choose({ years: Number(years) })}
      />
      <Button onClick={() => choose({ seed: options.seed + 1 })}>Draw other futures</Button>
    </JobView>
  );
}
