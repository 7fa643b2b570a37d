/** From a file to a series that the user has seen, and on to the steps that use it. */
import type { ComponentType, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { FileKind, Purpose, ReadOptions } from "#fleetmix/files";
import { Button } from "../kit/Button.tsx";
import { Draft } from "../kit/draft.ts";
import { Notice, Progress } from "../kit/feedback.tsx";
import { Corrections } from "./Corrections.tsx";
import { Preview } from "./Preview.tsx";
import { Step } from "./parts.tsx";
import { Question } from "./Question.tsx";
import { ReadSeries } from "./ReadSeries.tsx";
import { type Answers, type FitProps, type HeldFile, useAnswer } from "./reader.ts";

interface Props extends Pick<FitProps, "request" | "onApply"> {
  file: HeldFile;
  steps: ComponentType<FitProps>;
  onRemove(): void;
  onMove(purpose: Purpose): void;
}

const KINDS = {
  "fuel-price": "a history of fuel prices, not of demand",
  demand: "deliveries or volumes, not fuel prices",
  "vehicle-list": "a list of vehicles, not a history",
};

function WrongKind({
  kind,
  onMove,
  onInsist,
}: Pick<Props, "onMove"> & { kind: FileKind; onInsist(): void }): JSX.Element {
  return (
    <Notice kind="warning" title={`This looks like ${KINDS[kind]}`}>
      <p class="row">
        {kind === "vehicle-list" ? (
          <a class="button primary" href="/planner/">
            Open the planner
          </a>
        ) : (
          <Button kind="primary" onClick={() => onMove(kind)}>
            {kind === "demand" ? "Read it as demand" : "Read it as fuel prices"}
          </Button>
        )}
        <Button onClick={onInsist}>Use it here all the same</Button>
      </p>
    </Notice>
  );
}

export function FileView({ file, steps: Steps, onRemove, onMove, ...rest }: Props): JSX.Element {
  const [options, setOptions] = useState<ReadOptions>({});
  // Kept here, so that neither another series nor a question on the way wipes what was entered.
  const [draft] = useState(() => new Draft<Answers>({}));
  const [insists, setInsists] = useState(false);
  const { outcome, stale } = useAnswer(file, options, (reader) => reader.inspect(options));
  const { reading, preview, looksLike, refusal = outcome?.refusal } = outcome?.value ?? {};
  const change = (changes: ReadOptions): void => setOptions({ ...options, ...changes });
  // Other columns or labels give series of other names.
  const overrule = (next: ReadOptions): void =>
    setOptions(
      next.columns === options.columns && next.only === options.only
        ? next
        : { ...next, series: undefined },
    );
  const isHeld = looksLike !== undefined && !insists;
  // Where the control that was just used is gone, the keyboard's place moves here.
  const name = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!document.activeElement?.closest(".preview, .import-corrections")) name.current?.focus();
  }, [Boolean(reading), refusal?.path, isHeld]);
  const undo = Object.keys(options).length > 0 && (
    <Button kind="quiet" onClick={() => setOptions({})}>
      Undo my choices
    </Button>
  );
  return (
    <div class="stack loose" aria-busy={stale}>
      <div class="import-file">
        <strong ref={name} tabIndex={-1}>
          {file.name}
        </strong>
        <Button onClick={onRemove}>
          {!outcome
            ? "Cancel"
            : typeof file.source === "string"
              ? "Change the cells"
              : "Use another file"}
        </Button>
      </div>
      {!outcome && <Progress label="Reading" />}
      {isHeld && <WrongKind kind={looksLike} onMove={onMove} onInsist={() => setInsists(true)} />}
      {outcome && (
        <Step title="Check what was read">
          {!isHeld && refusal?.choices && (
            <Question key={refusal.path} refusal={refusal} onAnswer={change} />
          )}
          {!isHeld && refusal && !refusal.choices && (
            <Notice kind="error" title="This could not be read">
              {refusal.message}
            </Notice>
          )}
          {reading && <ReadSeries reading={reading} onChange={change} />}
          {preview && (
            <Preview preview={preview} options={options} undecided={!reading} onChange={overrule} />
          )}
          <div class="import-corrections">
            <Corrections
              reading={reading}
              options={options}
              pasted={typeof file.source === "string"}
              onChange={change}
            />
            {undo}
          </div>
        </Step>
      )}
      {reading && !isHeld && (
        <Steps {...rest} file={file} options={options} reading={reading} draft={draft} />
      )}
    </div>
  );
}
