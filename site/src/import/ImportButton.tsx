/** The button and the dialog's frame. All the rest is fetched when it first opens. */
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { Button } from "../kit/Button.tsx";
import { Lazy } from "../kit/Lazy.tsx";
import { pastedIn, useDrop } from "./Source.tsx";
import "./dialog.css";

interface Props {
  /** Undefined while the inputs are refused. */
  request: ResolvedRequest | undefined;
  onApply(next: ResolvedRequest, summary: string): void;
}

const inBox = ({ target }: Event): boolean =>
  target instanceof Element && target.matches("textarea, input:is([type=text], [type=search])");

export function ImportButton({ request, onApply }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  // It stays mounted once opened, so that closing it by mistake loses no file.
  const [opened, setOpened] = useState(false);
  const latest = useRef(request);
  latest.current = request ?? latest.current;
  const [dropped, setDropped] = useState<{ source: File | string }>();
  const { over, handlers } = useDrop((source) => setDropped({ source }));
  const close = (): void => dialog.current?.close();
  // Back changes the scenario, which the user must see before a file is applied to it.
  useEffect(() => {
    addEventListener("popstate", close);
    return () => removeEventListener("popstate", close);
  }, []);
  const apply: Props["onApply"] = (next, summary) => {
    close();
    onApply(next, summary);
  };
  return (
    <div class="import-entry">
      <Button
        disabled={!request}
        aria-haspopup="dialog"
        onClick={() => {
          setOpened(true);
          dialog.current?.showModal();
        }}
      >
        Use your own price or demand file
      </Button>
      <dialog
        class={over ? "dialog over" : "dialog"}
        ref={dialog}
        aria-labelledby="import-title"
        {...handlers}
        onPaste={(event) => {
          const source = inBox(event) ? undefined : pastedIn(event);
          if (source) setDropped({ source });
        }}
        onKeyDown={(event) => {
          if (event.key === "Escape" && inBox(event)) event.preventDefault();
          // Undo belongs to the form behind, which must not change unseen.
          if (event.ctrlKey || event.metaKey) event.stopPropagation();
        }}
      >
        <div class="dialog-head">
          <h2 id="import-title">Plan from your own files</h2>
          <Button onClick={close}>Close</Button>
        </div>
        {opened && latest.current && (
          <Lazy
            load={() => import("./ImportPanel.tsx")}
            props={{ request: latest.current, onApply: apply, dropped }}
          />
        )}
      </dialog>
    </div>
  );
}
