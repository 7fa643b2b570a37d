import type { Answer } from "#fleetmix/policy";
import { answer, solve } from "#fleetmix/policy";
import type { Cell } from "#fleetmix/report";
import {
  formatMoney,
  formatNumber,
  formatPercent,
  orderSentence,
  vehicleCount,
} from "#fleetmix/report";
import type { ResolvedRequest, Scenario } from "#fleetmix/scenario";
import { awaitedTechnology, countOf, displayOf, listOf, vehicleNoun } from "#fleetmix/scenario";
import type { Command } from "../command.ts";
import type { Context, Result } from "../context.ts";
import { OUTPUT, REQUEST } from "../flags.ts";
import { readRequest } from "../input/request.ts";
import type { Block } from "../output/report.ts";
import { roundMoney, situation } from "./shared.ts";

/** A technology's sound vehicles, or its worn ones. */
interface Line {
  id: string;
  name: string;
  worn: boolean;
  held: number;
  order: number;
  target: number;
  run: number;
  range?: { min: number; max: number };
}

function linesOf({ technologies }: Scenario, result: Answer): Line[] {
  const { state, dispatch } = result;
  return technologies.flatMap(({ id, name, worn: wears }) =>
    (wears ? [false, true] : [false]).map((worn) => ({
      id,
      name,
      worn,
      held: countOf(worn ? state.wornFleet : state.fleet, id),
      order: countOf(worn ? result.wornOrder : result.order, id),
      target: countOf(worn ? result.wornTarget : result.target, id),
      run: countOf(worn ? dispatch.wornRun : dispatch.run, id),
      range: !worn && Object.hasOwn(result.nearEqual, id) ? result.nearEqual[id] : undefined,
    })),
  );
}

function fleetTable(lines: Line[]): Block {
  const count = (value: number): string => formatNumber(value, 1);
  const rows = lines.map(({ name, worn, held, order, target, run, range }) => [
    worn ? `${name}, worn` : name,
    count(held),
    order === 0 ? "–" : `${order > 0 ? "buy" : "sell"} ${count(Math.abs(order))}`,
    count(target),
    range ? `${count(range.min)} to ${count(range.max)}` : "–",
    count(run),
  ]);
  return {
    table: [["Vehicle", "Today", "Order", "Best fleet", "Nearly as good", "In use"], ...rows],
  };
}

function waitingText(scenario: Scenario, { waiting }: Answer): string[] {
  const awaited = awaitedTechnology(scenario);
  if (!waiting || !awaited) return [];
  const others = scenario.technologies.filter((one) => one !== awaited);
  const fleet = others.map(({ id, name }) =>
    vehicleCount(countOf(waiting.targetIfIgnored, id), name),
  );
  const worth = `The chance that ${vehicleNoun(awaited.name)} come on sale is worth ${roundMoney(scenario, waiting.optionValue)}.`;
  if (fleet.length === 0) return [worth];
  return [
    `${worth} Ignoring it, the fleet would hold ${listOf(fleet)} now, which would cost ${roundMoney(scenario, waiting.costOfIgnoring)} more.`,
  ];
}

function report(request: ResolvedRequest, result: Answer): Block[] {
  const { scenario } = request;
  const money = (amount: number): string => formatMoney(amount, displayOf(scenario).currency);
  const span = scenario.horizonMonths
    ? `over ${scenario.horizonMonths} months`
    : "of all years to come";
  const { demand, rented } = result.dispatch;
  return [
    { title: `${orderSentence(scenario, result)}.` },
    situation(request),
    fleetTable(linesOf(scenario, result)),
    {
      facts: [
        [
          "Needed now",
          `${vehicleCount(demand, "vehicle")}, ${formatNumber(rented, 1)} of them rented`,
        ],
        ["Expected cost", `${money(result.expectedCost)} (present value ${span})`],
        ["Cost a year", money(result.costPerYear)],
        ["Solver's error", `about ${formatPercent(Math.max(result.errorEstimate, 1e-5), 3)}`],
      ],
    },
    ...waitingText(scenario, result),
  ];
}

async function policy(context: Context, _: unknown, [file]: string[]): Promise<Result> {
  const request = await readRequest(context, file);
  const result = answer(solve(request, { onProgress: context.onProgress }), request);
  const rows = linesOf(request.scenario, result).map(
    ({ id, name, worn, held, order, target, range, run }): Cell[] => [
      id,
      name,
      worn,
      held,
      order,
      target,
      range?.min,
      range?.max,
      run,
    ],
  );
  const headings = "id name worn fleet order target nearEqual.min nearEqual.max run".split(" ");
  const notes = (["expectedCost", "costPerYear", "errorEstimate"] as const).map((key) => [
    key,
    result[key],
  ]);
  return {
    json: result,
    text: () => report(request, result),
    csv: () => [[headings, ...rows], { about: request, notes }],
    warnings: result.warnings,
  };
}

export const commands: Command[] = [
  {
    name: "policy",
    summary: "what to buy or sell this month, and the cost",
    arguments: [REQUEST],
    options: OUTPUT,
    overrides: true,
    run: policy,
  },
];
