/**
 * Where the draft lives between visits. The address holds its last valid inputs, for others to
 * open. The tab's storage holds all of it, valid or not, with its history.
 */
import { followBack, returnToEntry } from "../kit/back.ts";
import { Draft, type Steps } from "../kit/draft.ts";
import { readLink, searchOf } from "./link.ts";
import { RESUME } from "./resume.ts";
import type { View } from "./solving/view.ts";
import { type Inputs, type Message, Store } from "./store.ts";

const KEY = "fleetmix-calculator-1";

interface Kept {
  steps: Steps<Inputs>;
  search: string;
  hash: string;
}

function recall(): Kept | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? "");
  } catch {
    return undefined;
  }
}

function keep(kept: Kept): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(kept));
  } catch {
    // Storage is forbidden or full. The address still holds the last valid inputs.
  }
}

function linked(): { inputs: Inputs; message?: Message } {
  const { request, presetId, faults: lines } = readLink(location.search);
  const title = "Part of this link could not be used. The rest was kept.";
  return {
    inputs: { request, presetId, bare: location.search === "" },
    message: lines.length > 0 ? { kind: "error", title, lines } : undefined,
  };
}

/** True if the address asks for the kept draft: after a reload or Back, or by the header's link. */
function returnsTo(draft: Draft<Inputs>, { search, hash }: Kept): boolean {
  if (location.hash !== RESUME) return returnToEntry(draft);
  history.replaceState(null, "", location.pathname + search + hash);
  return true;
}

export function openStore(built: View): Store {
  const kept = recall();
  const link = linked();
  const draft = new Draft(link.inputs);
  if (kept) draft.history.value = kept.steps;
  const returned = kept && returnsTo(draft, kept);
  if (kept && !returned) draft.replace(link.inputs, "opening a link");
  const store = new Store(built, draft);
  if (!returned) store.message.value = link.message;

  let search = location.search;
  const currentSearch = (): string => {
    const job = store.calculation.input.peek();
    return job ? searchOf(job.request, job.presetId) : search;
  };
  const hash = (): string => (location.hash === RESUME ? "" : location.hash);
  followBack(draft, {
    url() {
      search = currentSearch();
      return location.pathname + search + hash();
    },
    follow() {
      if (location.search === search) return;
      const { inputs, message } = linked();
      store.open({ ...inputs, exchangeRate: undefined }, "opening a link", message);
    },
  });
  const save = (): void =>
    keep({ steps: draft.history.peek(), search: currentSearch(), hash: hash() });
  addEventListener("pagehide", save);
  // A phone may discard a hidden tab without a word.
  addEventListener("visibilitychange", save);
  store.start();
  return store;
}
