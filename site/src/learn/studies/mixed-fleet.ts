import { sum } from "d3-array";
import { strategyLabel } from "#fleetmix/report";
import { breakdownChart, extraCostChart } from "../../analyses/charts/compare.ts";
import { BASE } from "../case.ts";
import type { Exhibit } from "../Explorer.tsx";
import { about, RECONSTRUCTED } from "../frames.ts";
import { solver } from "../solver/index.ts";
import { money, number, percent, roughly, trucks } from "../words.ts";
import { comparison, npvRule, onlyHybrids, optimal, strategies } from "./strategies.ts";

const { scenario } = BASE;

export const firstYear: Exhibit = {
  title: "Hybrids carry the base load, and diesels come out for the summer",
  subtitle:
    "Trucks at work in the first year, starting in July with none, if fuel follows its middle path. The gap under the dashed line is trucks standing idle.",
  note: RECONSTRUCTED,
  control: { label: "Strategy", kind: "buttons" },
  frames: strategies.map(({ id, order }) => {
    const options = { strategy: id, future: "middle" } as const;
    const path = solver.run("simulate", BASE, { ...options, years: 1, paths: 10 }).sample;
    const [held, run] = (["fleet", "run"] as const).map((key) =>
      sum(path.flatMap((month) => Object.values(month[key]))),
    );
    const rented = Math.max(...path.map((month) => month.rented));
    return {
      ...about(BASE, "years-ahead", options),
      label: strategyLabel(scenario, id),
      reading: `Starts with ${trucks(order)}. They stand idle ${percent(1 - run / held, 0)} of the time, and up to ${number(rented)} more ${Math.round(rented) === 1 ? "is" : "are"} rented.`,
      year: path,
    };
  }),
};

export const rivals: Exhibit = {
  title: "Every simpler strategy costs more",
  subtitle:
    "All costs from now on, in today’s money, averaged over the fuel price’s possible paths.",
  note: `${RECONSTRUCTED} The NPV rule’s cost and the split into parts are simulated.`,
  control: { label: "Measure", kind: "buttons" },
  frames: [
    {
      ...about(BASE, "strategies"),
      label: "Cost above the optimum",
      reading: `The nearest rival buys only hybrids, and costs ${roughly(onlyHybrids.extraCost)} more.`,
      chart: extraCostChart(scenario, comparison),
    },
    {
      ...about(BASE, "strategies"),
      label: "Where the money goes",
      reading: `The NPV rule saves ${money(optimal.breakdown.fuel - npvRule.breakdown.fuel)} on fuel, but spends ${money(npvRule.breakdown.purchases - optimal.breakdown.purchases)} more on trucks.`,
      chart: breakdownChart(scenario, comparison),
    },
  ],
};
