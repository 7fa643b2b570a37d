import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Field, type FieldProps } from "./Field.tsx";

interface ValueProps<Value> extends FieldProps {
  value: Value;
  onChange(value: NoInfer<Value>): void;
}

export interface Choice<Value extends string = string> {
  value: Value;
  label: string;
  /** In a select: the heading that it is listed under. */
  group?: string;
}

function Options({ options }: { options: readonly Choice[] }): JSX.Element {
  const listed = (group: string | undefined): JSX.Element[] =>
    options
      .filter((option) => option.group === group)
      .map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ));
  const groups = new Set(options.flatMap(({ group }) => group ?? []));
  return (
    <>
      {listed(undefined)}
      {[...groups].map((group) => (
        <optgroup key={group} label={group}>
          {listed(group)}
        </optgroup>
      ))}
    </>
  );
}

export function SelectField<Value extends string>(
  props: ValueProps<Value> & { options: readonly Choice<Value>[] },
): JSX.Element {
  return (
    <Field
      {...props}
      control={(attributes) => (
        <select
          {...attributes}
          class="input"
          value={props.value}
          onChange={({ currentTarget }) => props.onChange(currentTarget.value as Value)}
        >
          <Options options={props.options} />
        </select>
      )}
    />
  );
}

/** Reports its text on Enter or on leaving the box or the page. Escape drops it. */
export function TextField(props: ValueProps<string> & { maxLength?: number }): JSX.Element {
  const [typed, setTyped] = useState<string>();
  useEffect(() => {
    if (typed === undefined) return;
    const leave = (): void => props.onChange(typed);
    addEventListener("pagehide", leave, true);
    return () => removeEventListener("pagehide", leave, true);
  });
  return (
    <Field
      {...props}
      control={(attributes) => (
        <input
          {...attributes}
          class="input"
          type="text"
          autocomplete="off"
          maxLength={props.maxLength}
          value={typed ?? props.value}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          onChange={({ currentTarget: { value } }) => {
            setTyped(undefined);
            if (value !== props.value) props.onChange(value);
          }}
          onKeyDown={(event) => {
            if (event.key !== "Escape") return;
            event.preventDefault();
            setTyped(undefined);
          }}
        />
      )}
    />
  );
}

export function CheckField(props: ValueProps<boolean>): JSX.Element {
  return (
    <Field
      inline
      {...props}
      control={(attributes) => (
        <input
          {...attributes}
          class="checkbox"
          type="checkbox"
          checked={props.value}
          onChange={({ currentTarget }) => props.onChange(currentTarget.checked)}
        />
      )}
    />
  );
}
