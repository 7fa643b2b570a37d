/** Pieces that the price and demand steps share. */
import type { ComponentChildren, JSX } from "preact";
import type { Window } from "#fleetmix/calibrate";
import { formatNumber } from "#fleetmix/report";
import { Notice } from "../kit/feedback.tsx";
import { SelectField } from "../kit/fields.tsx";
import { monthChoices } from "./words.ts";

export function Step({
  title,
  children,
}: {
  title: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section class="stack import-step">
      <h3>{title}</h3>
      {children}
    </section>
  );
}

export function Warnings({ of }: { of: string[] }): JSX.Element | null {
  if (of.length === 0) return null;
  return (
    <Notice kind="warning">
      <ul class="import-list">
        {of.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
    </Notice>
  );
}

interface WindowProps {
  months: string[];
  window: Window;
  onChange(window: Window): void;
}

/** Each end offers only months on its own side of the other. */
export function WindowFields({ months, window, onChange }: WindowProps): JSX.Element {
  const { from = months[0], to = months[months.length - 1] } = window;
  return (
    <div class="import-pair">
      <SelectField
        label="First month"
        value={from}
        options={monthChoices(months.filter((month) => month <= to))}
        onChange={(value) => onChange({ from: value, to })}
      />
      <SelectField
        label="Last month"
        value={to}
        options={monthChoices(months.filter((month) => month >= from))}
        onChange={(value) => onChange({ from, to: value })}
      />
    </div>
  );
}

/** A number box's check. */
export function within({
  min,
  max,
}: {
  min: number;
  max: number;
}): (value: number) => string | undefined {
  const [from, to] = [min, max].map((end) => formatNumber(end, 6));
  return (value) =>
    value >= min && value <= max ? undefined : `Enter a number from ${from} to ${to}.`;
}
