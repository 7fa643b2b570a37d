import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";
import type { Tone } from "../charts/palette.ts";

export interface FieldProps {
  label: string;
  /** Tells fields with the same label apart for screen readers: "Diesel". */
  context?: string;
  name?: string;
  help?: string;
  error?: string;
  /** The label beside the control, not above it. */
  inline?: boolean;
  tone?: Tone;
  /** A value that is allowed, but probably a slip. */
  warning?: string;
}

interface ControlAttributes {
  id: string;
  name: string | undefined;
  "aria-invalid": boolean;
  "aria-describedby": string | undefined;
}

interface Props extends FieldProps {
  control(attributes: ControlAttributes): ComponentChildren;
  children?: ComponentChildren;
  /** Below the error. */
  after?: ComponentChildren;
}

export function fullLabel({ label, context }: FieldProps): string {
  return context ? `${context}: ${label}` : label;
}

/** The frame of every input: its label, help on request, and its error. */
export function Field(props: Props): JSX.Element {
  const { label, context, name, help, error, warning, inline, tone, control, children } = props;
  const id = useId();
  const [helping, setHelping] = useState(false);
  const described = [(error ?? warning) && `${id}-error`, help && `${id}-help`]
    .filter(Boolean)
    .join(" ");
  const classes = ["field", inline && "inline", error && "invalid", tone && `tone-${tone}`];
  return (
    <div class={classes.filter(Boolean).join(" ")}>
      <div class="field-label">
        <label for={id}>
          {context && <span class="visually-hidden">{`${context}: `}</span>}
          {label}
        </label>
        {help && (
          <button
            type="button"
            class="help-button no-print"
            aria-label={`Help on ${fullLabel(props)}`}
            aria-expanded={helping}
            aria-controls={`${id}-help`}
            onClick={() => setHelping(!helping)}
          >
            <span aria-hidden="true">?</span>
          </button>
        )}
      </div>
      <div class="field-control">
        {control({ id, name, "aria-invalid": !!error, "aria-describedby": described || undefined })}
      </div>
      {children}
      {help && (
        <p class="field-help" id={`${id}-help`} hidden={!helping}>
          {help}
        </p>
      )}
      {error && (
        <p class="field-error" id={`${id}-error`} role="alert">
          {error}
        </p>
      )}
      {!error && warning && (
        <p class="field-warning" id={`${id}-error`} role="status">
          {warning}
        </p>
      )}
      {props.after}
    </div>
  );
}
