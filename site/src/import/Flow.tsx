/** From no file to a series that the user has seen. */
import type { ComponentType, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Purpose, ReadOptions } from "#fleetmix/files";
import { Button } from "../kit/Button.tsx";
import { Notice, Progress } from "../kit/feedback.tsx";
import { Question } from "./Question.tsx";
import { ReadingStep } from "./ReadingStep.tsx";
import { type FitProps, type HeldFile, holdFile, useAnswer } from "./reader.ts";
import { Source } from "./Source.tsx";

const WORDS = {
  "fuel-price": {
    lead: "Bring a history of fuel prices, daily, weekly or monthly, just as you downloaded it, or your own fuel log. It sets the price outlook, and lets you replay each strategy on what really happened. Ten years or more is best.",
    example: "Jan 2024\t3.85\nFeb 2024\t4.04\n…",
  },
  demand: {
    lead: "Bring your deliveries, by day, week or month, in any unit. They set how many vehicles each month needs. Twelve numbers will do; two years or more also separate growth and chance from the seasons.",
    example: "35 36 45 59 68 74 88 87 76 65 56 44",
  },
};

interface Props extends Pick<FitProps, "request" | "onApply"> {
  purpose: Purpose;
  steps: ComponentType<FitProps>;
}

function FileView({
  file,
  purpose,
  steps: Steps,
  onRemove,
  ...rest
}: Props & { file: HeldFile; onRemove(): void }): JSX.Element {
  const [options, setOptions] = useState<ReadOptions>({});
  const { outcome, stale } = useAnswer(file, options, (reader) => reader.read(options));
  const { value: reading, refusal } = outcome ?? {};
  const change = (changes: ReadOptions): void => setOptions({ ...options, ...changes });
  // The control that was just used is gone, so the keyboard's place moves here.
  const name = useRef<HTMLElement>(null);
  useEffect(() => name.current?.focus(), [Boolean(reading), refusal?.path]);
  const isQuestion = refusal?.choices !== undefined;
  return (
    <div class="stack loose" aria-busy={stale}>
      <div class="import-file">
        <strong ref={name} tabIndex={-1}>
          {file.name}
        </strong>
        <Button onClick={onRemove}>
          {!outcome ? "Cancel" : file.pasted ? "Change the cells" : "Use another file"}
        </Button>
      </div>
      {!outcome && <Progress label="Reading" />}
      {isQuestion && <Question key={refusal.path} refusal={refusal} onAnswer={change} />}
      {refusal && !isQuestion && (
        <Notice kind="error" title="This could not be read">
          {refusal.message}{" "}
          {Object.keys(options).length > 0 && (
            <Button kind="quiet" onClick={() => setOptions({})}>
              Undo my choices
            </Button>
          )}
        </Notice>
      )}
      {reading && (
        <ReadingStep reading={reading} options={options} pasted={file.pasted} onChange={change} />
      )}
      {reading && !stale && <Steps {...rest} file={file} options={options} reading={reading} />}
    </div>
  );
}

export function Flow(props: Props): JSX.Element {
  const [file, setFile] = useState<HeldFile>();
  const [text, setText] = useState("");
  const [over, setOver] = useState(false);
  const [used, setUsed] = useState(false);
  useEffect(() => () => file?.release(), [file]);
  const take = (source: File | string): void => {
    setFile(holdFile(source, props.purpose));
    setUsed(true);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: dropping doubles the button and the box inside
    <div
      class={over ? "import-target over" : "import-target"}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        const dropped = event.dataTransfer?.files[0] ?? event.dataTransfer?.getData("text/plain");
        if (dropped) take(dropped);
      }}
    >
      {file ? (
        <FileView key={file.id} {...props} file={file} onRemove={() => setFile(undefined)} />
      ) : (
        <Source
          {...WORDS[props.purpose]}
          focus={used}
          text={text}
          onText={setText}
          onSource={take}
        />
      )}
    </div>
  );
}
