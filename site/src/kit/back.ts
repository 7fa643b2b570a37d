/** Ties the browser's Back and Forward to a draft's history: one entry for each edition. */
import { effect } from "@preact/signals";
import type { Draft } from "./draft.ts";

interface Address {
  /** The address of the draft as it stands. */
  url(): string;
  /** The browser is at an entry that the draft does not know. */
  follow(): void;
}

const SAME_PAGE: Address = { url: () => location.href, follow() {} };
/** Browsers refuse a flood of changes to the address, such as a drag would make. */
const SETTLE_MS = 350;

/** Moves the draft to where it stood when the browser left this entry. False if it is unknown. */
export function returnToEntry<Value>(draft: Draft<Value>): boolean {
  const edition = history.state?.edition;
  const at = draft.history.peek().steps.findLastIndex((step) => step.edition === edition);
  if (at >= 0 && edition !== draft.edition.peek()) draft.goTo(at);
  return at >= 0;
}

export function followBack<Value>(draft: Draft<Value>, address = SAME_PAGE): void {
  let newest = Infinity;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const write = (how: "pushState" | "replaceState"): void => {
    const state = { ...(how === "replaceState" && history.state), edition: draft.edition.peek() };
    history[how](state, "", address.url());
  };
  effect(() => {
    const { steps } = draft.history.value;
    const { edition } = draft.step.value;
    clearTimeout(timer);
    if (edition > newest) write("pushState");
    else if (edition !== history.state?.edition) write("replaceState");
    else timer = setTimeout(write, SETTLE_MS, "replaceState");
    newest = steps[steps.length - 1].edition;
  });
  addEventListener("popstate", () => {
    const known = newest;
    newest = Infinity;
    // A jump to an anchor makes an entry too, for the same inputs.
    if (!returnToEntry(draft)) address.follow();
    if (newest === Infinity) newest = known;
    write("replaceState");
  });
}
