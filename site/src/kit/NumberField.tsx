import type { JSX } from "preact";
import { formatWith, spaced } from "#fleetmix/report";
import { Button } from "./Button.tsx";
import type { Draft } from "./draft.ts";
import { Field, type FieldProps, fullLabel } from "./Field.tsx";
import { type NumberKind, readNumber, usesDecimalComma } from "./read-number.ts";
import { Slider, type SliderRange } from "./Slider.tsx";
import { useTyping } from "./useTyping.ts";

export interface NumberFieldProps extends FieldProps {
  value: number | undefined;
  onChange(value: number): void;
  /** Makes the field optional: called when the box is left empty. */
  onClear?(): void;
  /** The draft that `onChange` edits. It then holds the box's text too, under `name`. */
  draft?: Draft<unknown>;
  /** How to read `1,450`. A `year` is an amount that is shown with no comma. Default: `rate`. */
  kind?: NumberKind | "year";
  placeholder?: string;
  prefix?: string;
  suffix?: string;
  /** The slider's reach. The box takes values beyond it. */
  slider?: SliderRange;
  /** Says what is wrong with a typed number, which is then not passed on. */
  check?(value: number): string | undefined;
}

type Look = Pick<NumberFieldProps, "kind" | "prefix" | "suffix">;

/** A number that someone could have typed is shown whole, and any other is rounded. Either reads back without a question. */
export function boxText(value: number | undefined, { kind, prefix }: Look = {}): string {
  if (value === undefined || !Number.isFinite(value)) return "";
  const size = Math.abs(value);
  const isShort = (rounded: string): boolean => Math.abs(Number(rounded) - size) <= 1e-9 * size;
  const digits =
    size >= 1000 || (kind === "amount" && size >= 1)
      ? { maximumFractionDigits: isShort(size.toFixed(2)) || size < 100 ? 2 : 0 }
      : { maximumSignificantDigits: isShort(size.toPrecision(5)) ? 5 : 4 };
  const text = formatWith(value, { ...digits, useGrouping: kind === "amount" || size >= 1e6 });
  if (prefix && /^-?[1-9]$/.test(text)) return `${text}.00`;
  return prefix && /\.\d$/.test(text) ? `${text}0` : text;
}

/** A value as its box shows it, with its unit. */
export function numberText(value: number, look: Look): string {
  const { prefix = "", suffix = "" } = look;
  const gap = /^[%/]|^$/.test(suffix) ? "" : " ";
  return `${value < 0 ? "−" : ""}${spaced(prefix)}${boxText(Math.abs(value), look)}${gap}${suffix}`;
}

/** A reading in a form that cannot be misread in turn. */
function readingText(value: number, look: Look): string {
  const large = Math.abs(value) >= 1000;
  const text = numberText(value, { ...look, kind: large ? "amount" : "rate" });
  return usesDecimalComma() ? text.replaceAll(",", "\u202f").replace(".", ",") : text;
}

export function NumberField(props: NumberFieldProps): JSX.Element {
  const { value, prefix, suffix, slider, kind = "rate", check } = props;
  const typing = useTyping({
    ...props,
    label: fullLabel(props),
    read: (text) =>
      readNumber(text, {
        kind: kind === "rate" ? kind : "amount",
        units: [suffix, prefix],
        allows: (one) => !check?.(one),
      }),
  });
  const { typed } = typing;
  return (
    <Field
      inline
      {...props}
      error={typed?.fault ?? props.error}
      control={(attributes) => (
        <span class="input number-box">
          {prefix && <span>{prefix}</span>}
          <input
            {...attributes}
            type="text"
            // A phone's number pad has no minus sign.
            inputMode={slider && slider.min < 0 ? "text" : "decimal"}
            autocomplete="off"
            data-drafted={props.draft && ""}
            placeholder={props.placeholder}
            value={typed?.text ?? boxText(value, props)}
            onInput={({ currentTarget }) => typing.input(currentTarget.value)}
            onBlur={typing.finish}
            onKeyDown={(event) => {
              if (event.key === "Enter") typing.finish();
              if (event.key !== "Escape") return;
              // Or a dialog around the box would close.
              event.preventDefault();
              typing.cancel();
            }}
          />
          {suffix && <span>{suffix}</span>}
        </span>
      )}
      after={
        typed?.fault ? (
          <p class="field-choices row">
            {typed.readings?.map((reading) => (
              <Button
                key={reading}
                onClick={() => {
                  typing.set(reading);
                  typing.finish();
                }}
              >
                {Math.abs(reading) < 1000
                  ? readingText(reading, props)
                  : numberText(reading, { ...props, kind: "year" })}
              </Button>
            ))}
            <Button kind="quiet" onClick={typing.cancel}>
              {value === undefined ? "Leave it empty" : `Keep ${numberText(value, props)}`}
            </Button>
          </p>
        ) : (
          typing.inferred &&
          value !== undefined && (
            <p class="field-help field-reading">Read as {readingText(value, props)}</p>
          )
        )
      }
    >
      {slider && (
        <Slider
          {...slider}
          label={fullLabel(props)}
          value={value ?? slider.min}
          text={numberText(value ?? slider.min, props)}
          onChange={typing.set}
          onEnd={typing.finish}
        />
      )}
    </Field>
  );
}
