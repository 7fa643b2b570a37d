import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Button } from "./Button.tsx";
import type { Draft } from "./draft.ts";

/** Undo and Redo, as buttons and as Ctrl+Z, Ctrl+Shift+Z and Ctrl+Y. */
export function Undo<Value>({ draft }: { draft: Draft<Value> }): JSX.Element {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || event.altKey || !/^[zy]$/.test(key)) return;
      // Text that the draft does not hold keeps the browser's own undo.
      const own = "dialog, textarea, input:is([type=text], [type=search]):not([data-drafted])";
      if (event.target instanceof Element && event.target.closest(own)) return;
      event.preventDefault();
      if (key === "y" || event.shiftKey) draft.redo();
      else draft.undo();
    };
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [draft]);
  const { steps, at } = draft.history.value;
  return (
    <>
      <Button
        kind="quiet"
        disabled={!draft.canUndo.value}
        title={at > 0 ? `Undo: ${steps[at].label}` : undefined}
        onClick={() => draft.undo()}
      >
        Undo
      </Button>
      <Button
        kind="quiet"
        disabled={!draft.canRedo.value}
        title={steps[at + 1] && `Redo: ${steps[at + 1].label}`}
        onClick={() => draft.redo()}
      >
        Redo
      </Button>
    </>
  );
}
