import { signal } from "@preact/signals";
import type { JSX } from "preact";
import {
  type BreakEven,
  breakEvensWork,
  efficientFirst,
  type BreakEvens as Found,
  HALF_A_VEHICLE,
} from "#fleetmix/analysis";
import { breakEvenTable, formatCell, inputLabel, partOf, vehiclesOf } from "#fleetmix/report";
import type { Scenario } from "#fleetmix/scenario";
import { nameOf } from "#fleetmix/scenario";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Figure } from "../../charts/Figure.tsx";
import { SelectField } from "../../kit/fields.tsx";
import { breakEvenChart } from "../charts/sensitivity.ts";
import { runTask } from "../jobs/pool.ts";
import { useJob } from "../jobs/useJob.ts";
import { tableData } from "../tables.ts";
import { ownsVehicles, wholeVehicles } from "../words.ts";
import { Finding, JobView, type ResultProps, Unconverged, type ViewProps } from "./JobView.tsx";

const chosen = signal<{ technology?: string; withinMonths?: number }>({});

const PERIODS = [
  { value: "1", label: "This month" },
  { value: "12", label: "Within a year" },
];

function written(scenario: Scenario, { input }: BreakEven, value: number): string {
  return formatCell(scenario, value, inputLabel(scenario, input).unit);
}

function finding(scenario: Scenario, found: Found): string {
  const { longRunPrice: fuel, purchasePrice: price } = found;
  const vehicles = vehiclesOf(scenario, found.technology);
  const when = found.withinMonths === 1 ? "this month" : "within a year";
  const buying = found.bought >= HALF_A_VEHICLE;
  const side = ({ boughtWhen }: BreakEven): string =>
    (boughtWhen === "above") === buying ? "below" : "above";
  const triggers = [
    fuel.value !== null && `fuel is heading ${side(fuel)} ${written(scenario, fuel, fuel.value)}`,
    price.value !== null &&
      `their price is ${side(price)} ${written(scenario, price, price.value)}`,
  ].filter(Boolean);
  if (triggers.length === 0) {
    return `${buying ? "Buy" : "Buy no"} ${vehicles} ${when}, at any fuel or vehicle price that was tried`;
  }
  return `${buying ? "Buy" : "Buy no"} ${vehicles} ${when}, unless ${triggers.join(" or ")}`;
}

function Result({ request, result }: ResultProps<Found>): JSX.Element {
  const { scenario } = request;
  const { technology, withinMonths, bought } = result;
  const figure = (name: string, one: BreakEven): JSX.Element => (
    <ChartFigure
      title={
        one.value === null
          ? `${name}: no break-even as far as ${written(scenario, one, one.searchedTo)}`
          : `${name}: break-even at ${written(scenario, one, one.value)}`
      }
      subtitle={`Now ${written(scenario, one, one.current)}`}
      about={request}
      chart={breakEvenChart(scenario, technology, one)}
    />
  );
  return (
    <>
      <Finding title={finding(scenario, result)}>
        As things stand, the plan buys {bought >= HALF_A_VEHICLE && "about "}
        {wholeVehicles(scenario, technology, bought)}{" "}
        {withinMonths === 1
          ? "this month"
          : "in the next twelve months, if fuel follows its middle path"}
        . A break-even is where the first one is bought, with every other input unchanged.
        {withinMonths === 1 &&
          bought < HALF_A_VEHICLE &&
          " It may only be the wrong month to buy: try “Within a year”."}
        {scenario.fuelPrice.reversion === 0 &&
          " This outlook never moves towards its long-run price, so that price has no effect."}
      </Finding>
      <Unconverged of={[result]} />
      <div class="columns">
        {figure("Long-run fuel price", result.longRunPrice)}
        {figure("Purchase price", result.purchasePrice)}
      </div>
      <Figure
        title="Both break-evens"
        about={request}
        notes={Object.entries({ technology, withinMonths })}
        table={tableData(scenario, partOf(breakEvenTable(scenario, result)))}
      />
    </>
  );
}

export function BreakEvens({ request }: ViewProps): JSX.Element {
  const onSale = efficientFirst(request);
  const technology = onSale.find((id) => id === chosen.value.technology) ?? onSale[0];
  // A fleet that already has vehicles buys in few months of the year.
  const starting = !ownsVehicles(request.state);
  const options = { technology, withinMonths: chosen.value.withinMonths ?? (starting ? 1 : 12) };
  const job = useJob<Found>({
    request,
    key: ["break-evens", options],
    work: () => breakEvensWork(request, options),
    run: (stop, report) => runTask("breakEvens", [request, options], stop, report),
  });
  if (onSale.length === 0) {
    return <p class="analysis plain">No vehicle is on sale yet, so none has a break-even.</p>;
  }
  return (
    <JobView job={job} doing="Searching" show={Result}>
      <SelectField
        label="Vehicle"
        options={onSale.map((value) => ({ value, label: nameOf(request.scenario, value) }))}
        value={technology}
        onChange={(value) => {
          chosen.value = { ...chosen.value, technology: value };
        }}
      />
      <SelectField
        label="Bought"
        options={PERIODS}
        value={`${options.withinMonths}`}
        onChange={(value) => {
          chosen.value = { ...chosen.value, withinMonths: Number(value) };
        }}
      />
    </JobView>
  );
}
