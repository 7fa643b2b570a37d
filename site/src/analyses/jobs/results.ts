/** Finished results by their question's key: the workers', and the build's for the examples. */
import { LRUCache } from "lru-cache";
import { queryFromRequest, type ResolvedRequest } from "#fleetmix/scenario";

export const results = new LRUCache<string, object>({ max: 100 });

let latest = { presetId: "", fetched: Promise.resolve() };

async function fetchResults(presetId: string): Promise<void> {
  try {
    const response = await fetch(`/examples/${presetId}/analyses.json`);
    for (const [key, result] of await response.json()) results.set(key, result);
  } catch {
    // The workers can work them out.
  }
}

/** Fetches the build's results, if the request is the example's own. */
export function fetchExample(request: ResolvedRequest, presetId: string): Promise<void> {
  const edited = [...queryFromRequest(request, presetId).keys()].some((name) => name !== "preset");
  if (!edited && latest.presetId !== presetId) {
    latest = { presetId, fetched: fetchResults(presetId) };
  }
  return latest.fetched;
}

export const exampleFetched = (): Promise<void> => latest.fetched;
