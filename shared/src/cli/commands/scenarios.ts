import { type Block, inputText } from "#fleetmix/report";
import {
  displayOf,
  FUEL_UNITS,
  fieldOf,
  findPreset,
  listOf,
  PRESETS,
  type Preset,
  savedForm,
  scenarioValue,
  TECHNOLOGY_FIELDS,
} from "#fleetmix/scenario";
import type { Command } from "../command.ts";
import type { Context, Result } from "../context.ts";
import { JSON_FLAG, REQUEST } from "../flags.ts";
import { readRequest } from "../input/request.ts";

/** A row for each input that any of the vehicles has. */
function vehicleTable({ scenario }: Preset): Block {
  const { technologies } = scenario;
  const rows = Object.keys(TECHNOLOGY_FIELDS)
    .filter((key) => technologies.some((one) => key in one))
    .map((key) => {
      const inputs = technologies.map(({ id }) => `technologies.${id}.${key}`);
      const texts = inputs.map((input) =>
        inputText(scenario, input, scenarioValue(scenario, input)),
      );
      return [fieldOf(inputs[0])?.label ?? key, ...texts];
    });
  const names = technologies.map(({ id, name }) => `${name} (${id})`);
  return { table: [["Vehicle (id)", ...names], ...rows] };
}

function described(preset: Preset): Block[] {
  return [
    { title: preset.name },
    preset.description,
    vehicleTable(preset),
    `Fuel is in ${FUEL_UNITS[displayOf(preset.scenario).fuelUnit].many}.`,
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
  const earlier = PRESETS.filter(({ retired }) => retired).map((one) => one.id);
  const facts = PRESETS.filter(({ retired }) => !retired).map((one) => [
    one.id,
    `${one.description}${one.illustrative ? " Illustrative." : ""}`,
  ]);
  return {
    json: { presets: PRESETS },
    text: () => [
      { facts },
      'Use one with --preset <id>. "fleetmix presets <id>" shows its sources.',
      `The earlier presets ${listOf(earlier)} still work.`,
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
