import { PRESETS, type Preset, scenarioHash } from "#fleetmix/scenario";
import { jsonBytes } from "./tasks/task.ts";

export interface Presets {
  /** The base case first. */
  presets: (Preset & {
    /** Names the scenario's policy table. */
    scenarioHash: string;
  })[];
}

/** Made at start-up, which has a second of CPU where a request has 10 ms. */
const presets = PRESETS.map((preset) => ({ ...preset, scenarioHash: scenarioHash(preset) }));

export const PRESETS_BODY = jsonBytes({ presets } satisfies Presets);

export const presetByHash = (hash: string): Preset | undefined =>
  presets.find((one) => one.scenarioHash === hash);
