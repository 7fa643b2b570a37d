import type { JSX } from "preact";
import type { Choice } from "../../kit/fields.tsx";

interface Props {
  label: string;
  options: readonly Choice[];
  value: string;
  note?: string | false;
  onChange(value: string): void;
}

/** A choice with no visible label, for a table's cell. */
export function CellSelect({ label, options, value, note, onChange }: Props): JSX.Element {
  return (
    <span class="pick">
      <select
        class="input"
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      >
        {options.map((one) => (
          <option key={one.value} value={one.value}>
            {one.label}
          </option>
        ))}
      </select>
      {note && <span class="assumed">{note}</span>}
    </span>
  );
}
