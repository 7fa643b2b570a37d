/** What number boxes accept, and how they show it. */
import type { Assumption } from "#fleetmix/inventory";
import { formatNumber } from "#fleetmix/report";
import { tidy } from "#fleetmix/scenario";
import { type NumberFieldProps, numberText } from "../../kit/NumberField.tsx";

export function between(min: number, max: number, unit = "", whole = false) {
  const range = `from ${formatNumber(min, 4)}${unit} to ${formatNumber(max, 4)}${unit}`;
  return (value: number): string | undefined =>
    value >= min && value <= max && (!whole || Number.isInteger(value))
      ? undefined
      : `Must be ${whole ? "a whole number " : ""}${range}.`;
}

/** A share, typed as a percentage. */
export function percentField(
  share: number,
  onShare: (share: number) => void,
): Pick<NumberFieldProps, "value" | "suffix" | "onChange"> {
  return { value: tidy(100 * share), suffix: "%", onChange: (value) => onShare(tidy(value / 100)) };
}

/** An assumption's value as its box shows it. */
export function assumptionText({ unit, prefix, suffix }: Assumption, value: number): string {
  if (unit === "switch") return value ? "Yes" : "No";
  const kind = unit === "amount" ? "amount" : "rate";
  return numberText(unit === "share" ? 100 * value : value, { kind, prefix, suffix });
}
