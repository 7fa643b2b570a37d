import {
  FleetmixError,
  invalid,
  isFields,
  loadSaved,
  MAX_SAVED_BYTES,
  parseSaved,
  saveRequest,
} from "#fleetmix/scenario";
import { download } from "../../kit/download.ts";
import type { Store } from "../store.ts";

export function save(store: Store): void {
  const job = store.calculation.input.peek();
  if (job) download("scenario", "json", saveRequest(job.request, job.presetId));
}

const holdsNothing = (value: unknown): boolean =>
  isFields(value) && Object.values(value).every(holdsNothing);

export async function load(store: Store, file: File): Promise<void> {
  try {
    const bytes = new Uint8Array(await file.slice(0, MAX_SAVED_BYTES + 1).arrayBuffer());
    // To the API that means the base case, but nobody loads a file to get it.
    if (holdsNothing(parseSaved(bytes))) throw invalid("", "It holds no scenario and no fleet.");
    const { request, presetId = store.presetId.value } = loadSaved(bytes);
    store.open({ request, presetId, exchangeRate: undefined }, `loading ${file.name}`, {
      kind: "info",
      title: `${file.name} is loaded.`,
      lines: [],
    });
  } catch (error) {
    const lines = error instanceof FleetmixError ? error.message.split("\n") : [String(error)];
    const title = `${file.name} could not be loaded. Your inputs are unchanged.`;
    store.message.value = { kind: "error", title, lines };
  }
}
