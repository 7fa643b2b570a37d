import { type ReadonlySignal, signal } from "@preact/signals";
import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext } from "preact/hooks";

const Current = createContext<ReadonlySignal<boolean>>(signal(true));

/** False while the results around the caller are not for the inputs on the screen. */
export function useCurrent(): boolean {
  return useContext(Current).value;
}

interface Props {
  of: { current: ReadonlySignal<boolean>; stale: ReadonlySignal<boolean> };
  class?: string;
  children: ComponentChildren;
}

/** Holds what derives from a calculation: dimmed while stale, and with its downloads off. */
export function Results({ of, class: name = "", children }: Props): JSX.Element {
  return (
    <div class={of.stale.value ? `${name} stale` : name}>
      <Current.Provider value={of.current}>{children}</Current.Provider>
    </div>
  );
}
