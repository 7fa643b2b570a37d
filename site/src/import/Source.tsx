import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "../kit/Button.tsx";
import { Field } from "../kit/Field.tsx";
import { FileButton } from "../kit/FileButton.tsx";
import "./source.css";

/** A text box grows slow with more than this, so such a paste is read at once. */
const LONG_PASTE = 100_000;

interface Props {
  lead: string;
  /** Shown in the empty box. */
  example: string;
  focus?: boolean;
  /** What stands in the box. It outlives a reading, so that a refused paste can be corrected. */
  text: string;
  onText(text: string): void;
  onSource(source: File | string): void;
}

/** Cells copied from a spreadsheet come with a picture of themselves, so text goes first. */
export function pastedIn({ clipboardData }: ClipboardEvent): File | string | undefined {
  return clipboardData?.getData("text/plain") || clipboardData?.files[0];
}

export function Source({ lead, example, focus, text, onText, onSource }: Props): JSX.Element {
  const zone = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (focus) zone.current?.querySelector("input")?.focus();
  }, []);
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = pastedIn(event);
    if (!pasted || (typeof pasted === "string" && pasted.length < LONG_PASTE)) return;
    event.preventDefault();
    onSource(pasted);
  };
  return (
    <div class="stack">
      <p>{lead}</p>
      <div class="import-drop" ref={zone}>
        <p class="import-drop-lead">Drop a file here, or</p>
        <FileButton kind="primary" onFile={onSource}>
          Choose a file
        </FileButton>
        <p class="muted small">
          CSV, Excel or OpenDocument, up to 20 MB. It is read in your browser and sent nowhere.
        </p>
      </div>
      <Field
        label="Or paste cells from a spreadsheet"
        control={(attributes) => (
          <textarea
            {...attributes}
            class="input import-paste"
            rows={4}
            spellcheck={false}
            placeholder={example}
            value={text}
            onInput={({ currentTarget }) => onText(currentTarget.value)}
            onPaste={onPaste}
          />
        )}
      />
      <p>
        <Button disabled={text.trim() === ""} onClick={() => onSource(text)}>
          Read these cells
        </Button>
      </p>
    </div>
  );
}

type DropHandlers = Record<"onDragOver" | "onDragLeave" | "onDrop", (event: DragEvent) => void>;

/** Makes any element take a dropped file or dropped text. */
export function useDrop(onSource: Props["onSource"]): { over: boolean; handlers: DropHandlers } {
  const [over, setOver] = useState(false);
  const handlers: DropHandlers = {
    onDragOver(event) {
      event.preventDefault();
      setOver(true);
    },
    onDragLeave: () => setOver(false),
    onDrop(event) {
      event.preventDefault();
      setOver(false);
      const dropped = event.dataTransfer?.files[0] ?? event.dataTransfer?.getData("text/plain");
      if (dropped) onSource(dropped);
    },
  };
  return { over, handlers };
}
