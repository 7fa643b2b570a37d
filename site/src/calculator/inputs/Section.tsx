import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Disclosure } from "../../kit/Disclosure.tsx";
import type { Store } from "../store.ts";

interface Props {
  store: Store;
  title: ComponentChildren;
  hint: string;
  /** The start of the names of its fields. It opens itself when one of them has an error. */
  holds: string[];
  startOpen?: boolean;
  /** Called only while it is open, so that closed sections cost nothing as a slider moves. */
  children(): ComponentChildren;
}

export function Section({ store, title, hint, holds, startOpen, children }: Props): JSX.Element {
  const [open, setOpen] = useState(startOpen ?? false);
  const isHeld = (name: string): boolean => holds.some((start) => name.startsWith(start));
  const faulty = store.faulty.value.filter(isHeld).join();
  useLayoutEffect(() => {
    if (faulty) setOpen(true);
  }, [faulty, store.reveals.value]);
  return (
    <Disclosure
      title={title}
      hint={
        store.edits.value.some(isHeld) ? (
          <span class="edited">
            <span class="visually-hidden">Edited: </span>
            {hint}
          </span>
        ) : (
          hint
        )
      }
      open={open}
      onToggle={setOpen}
    >
      {open && <div class="inputs">{children()}</div>}
    </Disclosure>
  );
}
