import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { formatWith } from "#fleetmix/report";
import { parseNumber } from "#fleetmix/scenario";
import { Field, type FieldProps, fullLabel } from "./Field.tsx";
import { Slider, type SliderRange } from "./Slider.tsx";

export interface NumberFieldProps extends FieldProps {
  value: number | undefined;
  onChange(value: number): void;
  /** Makes the field optional: called when the box is emptied. */
  onClear?(): void;
  placeholder?: string;
  prefix?: string;
  suffix?: string;
  /** The slider's reach. The box takes values beyond it. */
  slider?: SliderRange;
  /** Says what is wrong with a typed number, which is then not passed on. */
  check?(value: number): string | undefined;
  /** Reads `1,859` as whichever is nearer the old value. The default for money; never for counts. */
  measure?: boolean;
}

/** Long enough that "60000" is not taken as 6, 60 and 600 on its way. */
const TYPING_PAUSE_MS = 450;
const NOT_A_NUMBER = "Enter a number, such as 4.10 or 4,10.";

/** Four significant digits, but never less than the whole number. */
export function boxText(value: number | undefined, money = false): string {
  if (value === undefined || !Number.isFinite(value)) return "";
  if (Math.abs(value) >= 1000) return formatWith(value, { maximumFractionDigits: 0 });
  const text = formatWith(value, { maximumSignificantDigits: 4 });
  if (money && /^-?[1-9]$/.test(text)) return `${text}.00`;
  return money && /\.\d$/.test(text) ? `${text}0` : text;
}

export function NumberField(props: NumberFieldProps): JSX.Element {
  const { value, prefix, suffix, slider } = props;
  const [typed, setTyped] = useState<string>();
  const [refusal, setRefusal] = useState<string>();
  const timer = useRef<ReturnType<typeof setTimeout>>();
  const box = useRef<HTMLInputElement>(null);
  const beforeTyping = useRef(value);
  const latest = useRef(props);
  latest.current = props;

  const forgetTyping = (): void => {
    clearTimeout(timer.current);
    setTyped(undefined);
    setRefusal(undefined);
  };
  useEffect(() => {
    if (document.activeElement !== box.current) forgetTyping();
  }, [value]);
  useEffect(() => () => clearTimeout(timer.current), []);

  const commit = (text: string, finished: boolean): void => {
    const { onChange, onClear, check, measure = !!prefix } = latest.current;
    const number = parseNumber(
      text.replace(/%\s*$/, ""),
      measure ? beforeTyping.current : undefined,
    );
    const cleared = onClear !== undefined && text.trim() === "";
    const fault = number === undefined ? NOT_A_NUMBER : check?.(number);
    if (cleared) onClear();
    else if (number !== undefined && !fault) onChange(number);
    setRefusal(finished && !cleared ? fault : undefined);
    if (finished && (cleared || !fault)) setTyped(undefined);
  };
  const finish = (): void => {
    clearTimeout(timer.current);
    if (typed !== undefined) commit(typed, true);
  };

  return (
    <Field
      inline
      {...props}
      error={refusal ?? props.error}
      control={(attributes) => (
        <span class="input number-box">
          {prefix && <span>{prefix}</span>}
          <input
            {...attributes}
            ref={box}
            type="text"
            // A phone's number pad has no minus sign.
            inputMode={slider && slider.min < 0 ? "text" : "decimal"}
            autocomplete="off"
            placeholder={props.placeholder}
            value={typed ?? boxText(value, !!prefix)}
            onInput={({ currentTarget: { value: text } }) => {
              if (typed === undefined) beforeTyping.current = value;
              setTyped(text);
              clearTimeout(timer.current);
              timer.current = setTimeout(() => commit(text, false), TYPING_PAUSE_MS);
            }}
            onBlur={finish}
            onKeyDown={({ key }) => {
              if (key === "Enter") finish();
              if (key === "Escape") forgetTyping();
            }}
          />
          {suffix && <span>{suffix}</span>}
        </span>
      )}
    >
      {slider && (
        <Slider
          {...slider}
          label={fullLabel(props)}
          value={value ?? slider.min}
          text={`${prefix ?? ""}${boxText(value)} ${suffix ?? ""}`.trim()}
          onChange={(next) => {
            forgetTyping();
            props.onChange(next);
          }}
        />
      )}
    </Field>
  );
}
