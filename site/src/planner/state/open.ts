/** The ways in: a list, a saved plan, the example, a link. A refusal leaves the work as it was. */
import { batch } from "@preact/signals";
import { checkFileSize } from "#fleetmix/files";
import { exampleList, type Review } from "#fleetmix/inventory";
import { loadPlan, MAX_SAVED_PLAN_BYTES } from "#fleetmix/plan";
import { FleetmixError, type Problem } from "#fleetmix/scenario";
import { workOfLink } from "./link.ts";
import { pack } from "./packed.ts";
import type { Store } from "./store.ts";
import { Thread } from "./thread.ts";
import { type ListFleet, workOfSaved } from "./work.ts";

const thread = new Thread();
/** Counts openings, so that one which was cancelled or overtaken changes nothing. */
let turn = 0;

export function cancelOpening(store: Store): void {
  turn++;
  thread.stop();
  store.opening.value = undefined;
}

/** `prepare` does the slow part, and returns the change to make. */
async function attempt(
  store: Store,
  name: string,
  prepare: () => Promise<() => void>,
): Promise<void> {
  cancelOpening(store);
  const mine = turn;
  store.opening.value = name;
  store.message.value = undefined;
  try {
    const apply = await prepare();
    if (mine === turn) apply();
  } catch (error) {
    const problems: Problem[] =
      error instanceof FleetmixError ? error.errors : [{ path: "", message: String(error) }];
    const lines = problems.map(({ path, message }) => (path ? `${path}: ${message}` : message));
    const title = `${name} could not be opened.${store.fleet.peek() ? " Your work is as it was." : ""}`;
    if (mine === turn) store.message.value = { kind: "error", title, lines };
  }
  if (mine === turn) store.opening.value = undefined;
}

/** Reads it before it replaces anything. */
async function prepareList(store: Store, fleet: ListFleet): Promise<() => void> {
  const { data, options } = store.listingOf(fleet);
  const review = await new Promise<Review>((resolve, reject) =>
    thread.run(async (api) => {
      const outcome = await api.review(data, options);
      if ("result" in outcome) resolve(outcome.result);
      else reject(new FleetmixError("unreadable", outcome.problems));
    }, reject),
  );
  return () => {
    store.setFleet(fleet, `opening ${fleet.name}`);
    store.reading.deliver(store.reading.input.peek(), review);
  };
}

async function isJson(file: File): Promise<boolean> {
  return /\.json$/i.test(file.name) || /^\s*\{\s*"/.test(await file.slice(0, 200).text());
}

/** A list or a saved plan, told apart by what it holds. */
export function openSource(store: Store, source: File | string): Promise<void> {
  const pasted = typeof source === "string";
  const name = pasted ? "The pasted list" : source.name.slice(0, 200);
  return attempt(store, name, async () => {
    if (!pasted && (await isJson(source))) {
      const bytes = await source.slice(0, MAX_SAVED_PLAN_BYTES + 1).arrayBuffer();
      const work = workOfSaved(loadPlan(new Uint8Array(bytes)), name);
      return () => store.open(work, "plan", `opening ${name}`);
    }
    checkFileSize(pasted ? source.length : source.size);
    const data = await pack(pasted ? source : new Uint8Array(await source.arrayBuffer()));
    return prepareList(store, { kind: "list", name, data, options: {} });
  });
}

export function openExample(store: Store): Promise<void> {
  const name = "An invented town’s list";
  return attempt(store, name, async () => {
    const data = await pack(exampleList(Number.parseInt(store.settings.peek().start, 10)));
    return prepareList(store, { kind: "list", name, data, options: {}, invented: true });
  });
}

export function openLink(store: Store, packed: string, onOpen: () => void): Promise<void> {
  return attempt(store, "The link", async () => {
    const work = await workOfLink(packed);
    return () => {
      const hadWork = store.fleet.peek() !== undefined;
      batch(() => {
        store.open(work, "plan", "opening a link");
        onOpen();
      });
      if (!hadWork) return;
      const lines = ["Your own work stays in this browser until you change something here."];
      store.message.value = {
        kind: "info",
        title: "This plan came from a link.",
        lines,
        undoable: true,
      };
    };
  });
}
