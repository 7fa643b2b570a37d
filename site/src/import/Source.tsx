import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Purpose } from "#fleetmix/files";
import { Button } from "../kit/Button.tsx";
import { Field } from "../kit/Field.tsx";
import { FileButton } from "../kit/FileButton.tsx";

const WORDS = {
  "fuel-price": {
    lead: "Bring a history of fuel prices, daily, weekly or monthly, just as you downloaded it. It sets the price outlook, and lets you replay each strategy on what really happened. Ten years or more is best.",
    example: "Jan 2024\t3.85\nFeb 2024\t4.04\n…",
  },
  demand: {
    lead: "Bring your deliveries, by day, week or month, in any unit. They set how many vehicles each month needs. Twelve numbers will do; two years or more also separate growth and chance from the seasons.",
    example: "35 36 45 59 68 74 88 87 76 65 56 44",
  },
};
/** A text box grows slow with more than this, so such a paste is read at once. */
const LONG_PASTE = 100_000;

interface Props {
  purpose: Purpose;
  focus: boolean;
  /** What stands in the box. It outlives a reading, so that a refused paste can be corrected. */
  text: string;
  onText(text: string): void;
  onSource(source: File | string): void;
}

export function Source({ purpose, focus, text, onText, onSource }: Props): JSX.Element {
  const zone = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (focus) zone.current?.querySelector("input")?.focus();
  }, []);
  const onPaste = (event: ClipboardEvent): void => {
    // Cells copied from a spreadsheet come with a picture of themselves, so text goes first.
    const pasted = event.clipboardData?.getData("text/plain") || event.clipboardData?.files[0];
    if (!pasted || (typeof pasted === "string" && pasted.length < LONG_PASTE)) return;
    event.preventDefault();
    onSource(pasted);
  };
  return (
    <div class="stack">
      <p>{WORDS[purpose].lead}</p>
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
            placeholder={WORDS[purpose].example}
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
