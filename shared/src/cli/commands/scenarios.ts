import { type Block, formatMoney, formatNumber } from "#fleetmix/report";
import type { Preset } from "#fleetmix/scenario";
import { displayOf, FUEL_UNITS, findPreset, PRESETS, savedForm } from "#fleetmix/scenario";
import type { Command } from "../command.ts";
import type { Context, Result } from "../context.ts";
import { JSON_FLAG, REQUEST } from "../flags.ts";
import { readRequest } from "../input/request.ts";

function vehicleTable({ scenario }: Preset): Block {
  const { currency, fuelUnit } = displayOf(scenario);
  const fuel = `Fuel, ${FUEL_UNITS[fuelUnit].many} a month`;
  const money = (amount: number): string => formatMoney(amount, currency, { decimals: 0 });
  const rows = scenario.technologies.map((one) => [
    one.id,
    one.name,
    money(one.purchasePrice),
    money(one.salvageValue),
    formatNumber(one.fuelPerMonth),
    money(one.otherCostPerMonth),
  ]);
  return { table: [["Id", "Vehicle", "Price", "Resale", fuel, "Other costs a month"], ...rows] };
}

function described(preset: Preset): Block[] {
  return [
    { title: preset.name },
    preset.description,
    vehicleTable(preset),
    ...preset.notes,
    { title: "Where the figures come from" },
    ...preset.sources.map(({ covers, source }) => `${covers}. ${source}.`),
  ];
}

async function presets(_: Context, __: unknown, [id]: string[]): Promise<Result> {
  if (id !== undefined) {
    const preset = findPreset(id, "preset");
    return { json: preset, text: () => described(preset) };
  }
  const facts = PRESETS.map((one) => [
    one.id,
    `${one.description}${one.illustrative ? " Illustrative." : ""}`,
  ]);
  return {
    json: { presets: PRESETS },
    text: () => [
      { facts },
      'Use one with --preset <id>. "fleetmix presets <id>" shows its sources.',
    ],
  };
}

async function scenario(context: Context, _: unknown, [file]: string[]): Promise<Result> {
  const preset = context.overrides.find(([name]) => name === "preset")?.[1];
  return { json: savedForm(await readRequest(context, file), preset) };
}

export const commands: Command[] = [
  {
    name: "presets",
    summary: "the ready-made scenarios, and where their figures come from",
    arguments: [["[id]", "one preset, with its notes and sources"]],
    options: [JSON_FLAG],
    run: presets,
  },
  {
    name: "scenario",
    summary: "print a request in full, as a saved scenario to edit",
    arguments: [REQUEST],
    options: [JSON_FLAG],
    overrides: true,
    run: scenario,
  },
];
