import * as analysis from "#fleetmix/analysis";
import {
  compareTable,
  formatCell,
  formatNumber,
  inputLabel,
  pathTable,
  simulationTable,
  strategyLabel,
  sweepTable,
} from "#fleetmix/report";
import type { Scenario } from "#fleetmix/scenario";
import type { Command } from "../command.ts";
import type { Context, Result } from "../context.ts";
import { flag, numberFlag, OUTPUT, REQUEST } from "../flags.ts";
import { flagNumber } from "../input/numbers.ts";
import { readRequest } from "../input/request.ts";
import type { Block } from "../output/report.ts";
import { csvOf, situation, tableBlock } from "./shared.ts";

function unconverged(results: { converged: boolean }[]): string[] {
  if (results.every(({ converged }) => converged)) return [];
  return ["The solver stopped at its cap before it converged, so these costs are approximate."];
}

async function compare(
  context: Context,
  options: analysis.CompareOptions,
  [file]: string[],
): Promise<Result> {
  const request = await readRequest(context, file);
  const { scenario } = request;
  const result = analysis.compare(request, options, context);
  const table = compareTable(scenario, result);
  const basis = result.yearlyBasis === "horizon" ? "over the horizon" : "in the long run";
  return {
    json: result,
    text: () => [
      { title: "Each strategy's fleet today, and its cost as a present value" },
      situation(request),
      tableBlock(scenario, table, "summary"),
      { title: "Where the money goes" },
      tableBlock(scenario, table, "breakdown"),
      { title: `An average year ${basis}` },
      tableBlock(scenario, table, "emissions", "use"),
    ],
    csv: csvOf(request, table, ["seed", result.seed]),
    warnings: unconverged(result.strategies),
  };
}

function yearlyBlocks(scenario: Scenario, result: analysis.Simulation): Block[] {
  const { columns, rows } = simulationTable(scenario, result);
  const fleet = columns.map(({ key, label, unit }) => ({
    key,
    unit,
    label: label.replace(", median", ""),
    part: /^(year|(fleet|purchases)\..*\.p50)$/.test(key) ? "fleet" : "other",
  }));
  const spread = ({ p5, p50, p95 }: analysis.Band, unit: "money" | "amount"): string[] => {
    const [low, middle, high] = [p5, p50, p95].map((value) => formatCell(scenario, value, unit));
    return [middle, `${low} to ${high}`];
  };
  const totals = result.yearly.map(({ year, cash, co2Tonnes }) => [
    String(year),
    ...spread(cash, "money"),
    ...spread(co2Tonnes, "amount"),
  ]);
  return [
    "Each figure is the median. The fleet is that of the year's last month.",
    tableBlock(scenario, { columns: fleet, rows }, "fleet"),
    {
      table: [
        ["Year", "Cash needed", "9 futures in 10", "CO2, tonnes", "9 futures in 10"],
        ...totals,
      ],
    },
  ];
}

function simulatedCost(
  scenario: Scenario,
  { mean, low, high, solver }: analysis.SimulatedCost,
): Block {
  const money = (amount: number): string => formatCell(scenario, amount, "money");
  const facts = [
    ["Simulated cost", `${money(mean)} (95% interval: ${money(low)} to ${money(high)})`],
  ];
  return { facts: solver === null ? facts : [...facts, ["Solver's cost", money(solver)]] };
}

async function simulate(
  context: Context,
  { monthly, ...options }: analysis.SimulateOptions & { monthly?: boolean },
  [file]: string[],
): Promise<Result> {
  const request = await readRequest(context, file);
  const { scenario } = request;
  const result = analysis.simulate(request, options, context);
  const { strategy, paths, seed } = result;
  const table = monthly ? pathTable(scenario, result.sample) : simulationTable(scenario, result);
  const futures = monthly ? "one possible future" : `${formatNumber(paths)} possible futures`;
  return {
    json: result,
    text: () => [
      { title: `${strategyLabel(scenario, strategy)}: ${futures}` },
      situation(request),
      ...(monthly
        ? [tableBlock(scenario, table, "fleet", "trades")]
        : yearlyBlocks(scenario, result)),
      simulatedCost(scenario, result.cost),
    ],
    csv: csvOf(request, table, ["strategy", strategy], ["paths", paths], ["seed", seed]),
    warnings: unconverged([result]),
  };
}

async function sweep(
  context: Context,
  options: Omit<analysis.SweepOptions, "input">,
  [input, file]: string[],
): Promise<Result> {
  const request = await readRequest(context, file);
  const { scenario } = request;
  const result = analysis.sweep(request, { ...options, input }, context);
  const table = sweepTable(scenario, result);
  const abatement: Block[] = result.points.some((point) => point.abatement)
    ? [{ title: "What it does for CO2" }, tableBlock(scenario, table, "abatement")]
    : [];
  return {
    json: result,
    text: () => [
      { title: `${inputLabel(scenario, result.input).label}: the best fleet today at each value` },
      situation(request),
      tableBlock(scenario, table, "summary", "emissions"),
      ...abatement,
    ],
    csv: csvOf(request, table, ["seed", result.seed]),
    warnings: unconverged(result.points),
  };
}

const SEED = numberFlag("--seed", "the same seed gives the same result (default: 1)");

const SWEEP_HELP = `
Inputs:
  wear, seasonality, credit, tax, volatility, demand-link, rental-fuel, arrival,
  demand-level, or any number by its name, such as fuelPrice.longRun.`;

export const commands: Command[] = [
  {
    name: "compare",
    summary: "the optimal policy against each technology alone and the NPV rule",
    arguments: [REQUEST],
    options: [SEED, ...OUTPUT],
    overrides: true,
    run: compare,
  },
  {
    name: "simulate",
    summary: "the years ahead, over many possible fuel prices",
    arguments: [REQUEST],
    options: [
      flag("--strategy <id>", "optimal (the default), only-<technology id> or npv-rule"),
      numberFlag("--years", "years to simulate (default: 10)"),
      numberFlag("--paths", "futures to simulate (default: 200)"),
      flag("--monthly", "one future month by month, in place of the yearly ranges"),
      SEED,
      ...OUTPUT,
    ],
    overrides: true,
    run: simulate,
  },
  {
    name: "sweep",
    summary: "how the answer moves with one input",
    arguments: [["<input>", "what to vary; see below"], REQUEST],
    options: [
      numberFlag("--from", "the first value (default: one that suits the input)"),
      numberFlag("--to", "the last value"),
      numberFlag("--points", "how many evenly spaced values"),
      flag("--values <a,b,c>", "exactly these values").argParser((list) =>
        list.split(",").map((text) => flagNumber("--values", text)),
      ),
      SEED,
      ...OUTPUT,
    ],
    overrides: true,
    help: SWEEP_HELP,
    run: sweep,
  },
];
