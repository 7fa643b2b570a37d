import type { ResolvedRequest } from "#fleetmix/scenario";
import type { View } from "./view.ts";

/** The build's view of an example, if it can be fetched and answers this very request. */
export async function exampleView(id: string, request: ResolvedRequest): Promise<View | undefined> {
  try {
    const view: View = await (await fetch(`/examples/${id}.json`)).json();
    return JSON.stringify(view.request) === JSON.stringify(request) ? view : undefined;
  } catch {
    // The worker is solving it anyway.
    return undefined;
  }
}
