/** Ties the store to the browser: the step is in the address, and the work outlasts a reload. */
import { batch, effect, signal } from "@preact/signals";
import { guessCountry } from "../../kit/country.ts";
import type { Typed } from "../../kit/draft.ts";
import type { Pinned } from "../results/pinned.ts";
import { LINK_START } from "./link.ts";
import { openLink } from "./open.ts";
import { firstWork, STEPS, type Step, type Store } from "./store.ts";
import { checkedWork, type Work } from "./work.ts";

/** The page's first script reads it too, to hide the start from those who will not see it. */
const KEY = "fleetmix-planner";
const VERSION = 1;
const SETTLE_MS = 400;

interface Kept {
  version: number;
  work: Work;
  /** Text that was refused. */
  typed: Record<string, Typed>;
  step: Step;
  pinned?: Pinned;
}

/** True once the browser has refused to keep the work. */
export const unkept = signal(false);

function kept(): Kept | undefined {
  try {
    const found: Kept | null = JSON.parse(localStorage.getItem(KEY) ?? "null");
    return found?.version === VERSION ? { ...found, work: checkedWork(found.work) } : undefined;
  } catch {
    return undefined;
  }
}

function keep({ draft, step, pinned }: Store): void {
  const { value: work, typed: all } = draft.step.peek();
  const typed = Object.fromEntries(Object.entries(all).filter(([, { fault }]) => fault));
  const next: Kept = { version: VERSION, work, typed, step: step.peek(), pinned: pinned.peek() };
  try {
    // First, so that a reload never brings back earlier work in place of this.
    localStorage.removeItem(KEY);
    if (work.fleet) localStorage.setItem(KEY, JSON.stringify(next));
    unkept.value = false;
  } catch {
    unkept.value = work.fleet !== undefined;
  }
}

/** Forgets the fleet, the limits and the pinned plan, here and in the browser's storage. */
export function clear(store: Store): void {
  batch(() => {
    store.open(firstWork(guessCountry().id), "fleet", "clearing everything");
    store.pinned.value = undefined;
    const title = "Cleared. This browser keeps nothing of your fleet.";
    store.message.value = { kind: "info", title, lines: [], undoable: true };
  });
  keep(store);
}

export function startSession(store: Store): void {
  const { work = firstWork(guessCountry().id), typed = {}, step = "fleet", pinned } = kept() ?? {};
  store.draft.history.value = { steps: [{ value: work, typed, label: "", edition: 0 }], at: 0 };
  store.pinned.value = pinned;
  store.wantedStep.value = step;

  /** Work from a link is only borrowed until it is changed. */
  let borrowed: Work | undefined;
  const isLink = (): boolean => location.hash.startsWith(LINK_START);
  const followAddress = (): void => {
    const named = STEPS.find((one) => location.hash === `#${one}`);
    if (named) store.wantedStep.value = named;
    if (!isLink()) return;
    openLink(store, location.hash.slice(LINK_START.length), () => {
      borrowed = store.draft.value.peek();
    });
  };
  followAddress();
  addEventListener("hashchange", followAddress);

  let before = store.step.peek();
  effect(() => {
    const [step, work] = [store.step.value, store.draft.value.value];
    const moved = step !== before;
    before = step;
    if (isLink() && (store.opening.value || (work === borrowed && step === "plan"))) return;
    if (location.hash === `#${step}`) return;
    // Back must not land on an entry that sends the user forward again.
    const isNew = moved && step === store.wantedStep.peek() && !isLink();
    history[isNew ? "pushState" : "replaceState"](null, "", `#${step}`);
  });

  let timer: ReturnType<typeof setTimeout> | undefined;
  let started = false;
  const flush = (): void => {
    if (timer !== undefined && store.draft.value.peek() !== borrowed) keep(store);
    clearTimeout(timer);
    timer = undefined;
  };
  effect(() => {
    // Only a change is written: a tab left open must not overwrite another tab's later work.
    const changing = [store.draft.step.value, store.step.value, store.pinned.value];
    clearTimeout(timer);
    if (started && changing) timer = setTimeout(flush, SETTLE_MS);
    started = true;
  });
  addEventListener("pagehide", flush);
  document.addEventListener("visibilitychange", flush);
  store.follow();
}
