import { invalid } from "../error.ts";
import type { Preset } from "../types.ts";
import { CLASS_PRESETS } from "./by-class.ts";
import { CCE_2013 } from "./cce-2013.ts";
import { BOX_TRUCKS, BUSES, PARCEL_VANS, STEP_VANS } from "./retired.ts";

export const DEFAULT_PRESET = CCE_2013.id;

/** In the order of their release, since a program may take one by its place. */
export const PRESETS: readonly Preset[] = [
  CCE_2013,
  PARCEL_VANS,
  STEP_VANS,
  BOX_TRUCKS,
  BUSES,
  ...CLASS_PRESETS,
];

export function findPreset(id: string, path = "scenario.preset"): Preset {
  const preset = PRESETS.find((candidate) => candidate.id === id);
  if (preset) return preset;
  throw invalid(path, `Must be one of: ${PRESETS.map((known) => known.id).join(", ")}.`);
}
