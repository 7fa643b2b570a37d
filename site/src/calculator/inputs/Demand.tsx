import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { SHORT_MONTHS } from "#fleetmix/report";
import { MONTH_NAMES, RANGES } from "#fleetmix/scenario";
import type { Store } from "../store.ts";
import { Input } from "./Input.tsx";
import { pastedYear } from "./pasted-year.ts";
import { type InputSpec, withPart } from "./spec.ts";

/** Scales all twelve months together. */
export function PeakDemand({ store }: { store: Store }): JSX.Element {
  const inputs = store.inputs.value;
  const { monthly } = inputs.scenario.demand;
  // Each step is scaled from the shape that the drag began with, so that rounding cannot pile up.
  const drag = useRef({ shape: monthly, made: monthly });
  if (drag.current.made !== monthly) drag.current = { shape: monthly, made: monthly };
  const spec: InputSpec = {
    name: "peakDemand",
    label: "Needed at the peak",
    help: "The vehicles that you need in your busiest month. The other months scale with it; set them one by one under Demand.",
    value: Math.max(...monthly),
    suffix: "vehicles",
    range: { ...RANGES.demand, min: 1 },
    slider: { min: 1, step: 1, reach: 100 },
    set(peak) {
      const { shape } = drag.current;
      const top = Math.max(...shape);
      const scale = (count: number): number => Math.round((100 * count * peak) / top) / 100;
      drag.current.made = shape.map((count) => (count === top ? peak : scale(count)));
      return withPart(inputs, "demand", { monthly: drag.current.made });
    },
  };
  return <Input store={store} spec={spec} />;
}

export function MonthlyDemand({ store }: { store: Store }): JSX.Element {
  const inputs = store.inputs.value;
  const { monthly } = inputs.scenario.demand;
  const [unclear, setUnclear] = useState(false);
  const onPaste = (event: ClipboardEvent): void => {
    const year = pastedYear(event.clipboardData?.getData("text") ?? "");
    setUnclear(year === "unclear");
    if (year) event.preventDefault();
    if (Array.isArray(year)) store.edit(withPart(inputs, "demand", { monthly: year }));
  };
  return (
    <fieldset onPaste={onPaste} onInput={() => setUnclear(false)}>
      <legend class="field-help">
        Vehicles needed in each month. You can paste twelve cells from a spreadsheet, January first.
      </legend>
      <div class="months">
        {monthly.map((value, month) => (
          <Input
            key={MONTH_NAMES[month]}
            store={store}
            spec={{
              name: `demand.monthly.${month + 1}`,
              label: SHORT_MONTHS[month],
              context: "Vehicles needed",
              help: "",
              value,
              range: RANGES.demand,
              slider: false,
              set: (count) => withPart(inputs, "demand", { monthly: monthly.with(month, count) }),
            }}
          />
        ))}
      </div>
      {unclear && (
        <p class="field-error" role="alert">
          Those cells are not twelve numbers from January to December, so nothing was changed. For a
          longer history, choose “Use your own price or demand file”.
        </p>
      )}
    </fieldset>
  );
}
