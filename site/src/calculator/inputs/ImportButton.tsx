import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { Button } from "../../kit/Button.tsx";
import { Lazy } from "../../kit/Lazy.tsx";
import "./dialog.css";

interface Props {
  request: ResolvedRequest | undefined;
  onApply(next: ResolvedRequest, summary: string): void;
}

export function ImportButton({ request, onApply }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [opened, setOpened] = useState<ResolvedRequest>();
  const apply = (next: ResolvedRequest): void => {
    onApply(next, "");
    dialog.current?.close();
  };
  return (
    <div class="import-entry">
      <Button
        disabled={!request}
        aria-haspopup="dialog"
        onClick={() => {
          setOpened(request);
          dialog.current?.showModal();
        }}
      >
        Use your own price or demand file
      </Button>
      <dialog class="dialog" ref={dialog} aria-labelledby="import-title">
        {opened && (
          <>
            <div class="dialog-head">
              <h2 id="import-title">Plan from your own files</h2>
              <Button onClick={() => dialog.current?.close()}>Close</Button>
            </div>
            <Lazy
              load={() => import("../../import/ImportPanel.tsx")}
              props={{ request: opened, onApply: apply }}
            />
          </>
        )}
      </dialog>
    </div>
  );
}
