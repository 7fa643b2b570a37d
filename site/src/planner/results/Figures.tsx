/** The plan year by year. Each title states what its chart shows. */
import { extent } from "d3-array";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { hasLimit, totalOf } from "#fleetmix/plan";
import {
  formatNumber,
  formatPercent,
  money,
  partOf,
  planBacklog,
  planCurrency,
  planYearLabel,
  planYearsTable,
  type TableData,
  withoutZeroColumns,
} from "#fleetmix/report";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Segmented } from "../../kit/Tabs.tsx";
import type { View } from "../state/worker.ts";
import { cashChart, co2Chart, spendingChart, vehiclesChart } from "./charts.ts";

interface Props {
  view: View;
}

const yearly = ({ plan, answer }: View, ...parts: string[]) =>
  partOf(withoutZeroColumns(planYearsTable(plan, answer)), ...parts);

function purchasesTable(view: View): TableData {
  const { columns, rows, currency } = yearly(view, "purchases");
  return {
    currency,
    columns: [...columns, { label: "Like-for-like purchases", unit: "money" }],
    rows: rows.map((row, year) => [...row, view.answer.baseline.years[year].capital]),
  };
}

const lastYear = ({ plan }: View): string => planYearLabel(plan, plan.years - 1);

const MEASURES = [
  { value: "money", label: "Money" },
  { value: "vehicles", label: "Vehicles" },
] as const;

export function Purchases({ view }: Props): JSX.Element {
  const { plan, answer } = view;
  const [measure, setMeasure] = useState<"money" | "vehicles">("money");
  const spent = totalOf(answer, "capital");
  const carried = plan.limits.budgetCarriesOver && hasLimit(plan.limits, "budget");
  return (
    <ChartFigure
      title={
        spent > 0
          ? `${money(planCurrency(plan), spent)} of purchases by ${lastYear(view)}`
          : "Nothing is bought in these years"
      }
      subtitle={`By the year of delivery, which is when they are paid for.${carried ? " Money carried over lets a year pass its own budget." : ""}`}
      controls={
        <Segmented label="Purchases in" options={MEASURES} value={measure} onChange={setMeasure} />
      }
      chart={measure === "money" ? spendingChart(plan, answer) : vehiclesChart(plan, answer, "buy")}
      table={purchasesTable(view)}
    />
  );
}

export function FleetMix({ view }: Props): JSX.Element {
  const { plan, answer } = view;
  const { zeroEmissionShare: share } = answer.years[plan.years - 1];
  // "100%" and "0%" must mean all and none.
  const percent = formatPercent(share, share < 0.01 || share > 0.99 ? 2 : 0);
  return (
    <ChartFigure
      title={
        share > 0
          ? `${percent} of the fleet is zero-emission in ${lastYear(view)}`
          : `No vehicle is zero-emission in ${lastYear(view)}`
      }
      subtitle={planBacklog(plan, answer)}
      chart={vehiclesChart(plan, answer, "fleet")}
      table={yearly(view, "fleet")}
    />
  );
}

export function Emissions({ view }: Props): JSX.Element {
  const { plan, answer, today } = view;
  const last = answer.years[plan.years - 1].co2Tonnes;
  const change = today.co2Tonnes > 0 ? last / today.co2Tonnes - 1 : 0;
  const title =
    Math.abs(change) < 0.005
      ? `CO₂ in ${lastYear(view)} is about the same as today`
      : `CO₂ is ${formatPercent(Math.abs(change), 0)} ${change < 0 ? "below" : "above"} today’s in ${lastYear(view)}`;
  return (
    <ChartFigure
      title={today.co2Tonnes > 0 ? title : "CO₂ by year"}
      subtitle={`From ${formatNumber(today.co2Tonnes)} tonnes a year to ${formatNumber(last)}. It counts fuel burnt and the grid’s electricity, but not the making of vehicles.`}
      chart={co2Chart(plan, answer)}
      table={yearly(view, "energy")}
    />
  );
}

export function Cash({ view }: Props): JSX.Element {
  const { plan, answer } = view;
  const [least = 0, most = 0] = extent(answer.years, ({ totalCash }) => totalCash);
  const amounts = new Set([least, most].map((amount) => money(planCurrency(plan), amount)));
  return (
    <ChartFigure
      title={`The fleet takes ${[...amounts].join(" to ")} a year in cash`}
      subtitle="Money that comes in is below the line. The range holds eight years in ten, as the price of fuel varies. Prices do not rise with inflation."
      chart={cashChart(plan, answer)}
      table={yearly(view, "cash", "totals")}
    />
  );
}
