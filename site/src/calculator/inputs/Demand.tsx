import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { formatNumber, SHORT_MONTHS } from "#fleetmix/report";
import { fleetSize, type ResolvedRequest, withPeak } from "#fleetmix/scenario";
import { Button } from "../../kit/Button.tsx";
import type { Store } from "../store.ts";
import { Input } from "./Input.tsx";
import { pastedYear } from "./pasted-year.ts";
import { type InputSpec, rowInput } from "./spec.ts";

function withDemand(
  request: ResolvedRequest,
  changes: Partial<ResolvedRequest["scenario"]["demand"]>,
): ResolvedRequest {
  const { scenario } = request;
  return { ...request, scenario: { ...scenario, demand: { ...scenario.demand, ...changes } } };
}

/** Scales all twelve months together. */
export function PeakDemand({ store }: { store: Store }): JSX.Element {
  const request = store.request.value;
  const { demand } = request.scenario;
  // Each step is scaled from the shape that the drag began with, so that rounding cannot pile up.
  const drag = useRef({ shape: demand, made: demand });
  if (drag.current.made !== demand) drag.current = { shape: demand, made: demand };
  const [peak, owned, edits] = [Math.max(...demand.monthly), fleetSize(request), store.edits.value];
  const usual = rowInput(request, "demand.monthly.1");
  const spec: InputSpec = {
    ...usual,
    name: "peakDemand",
    label: "Needed at the peak",
    help: "The vehicles that you need in your busiest month. The other months scale with it; set them one by one under Demand.",
    value: peak,
    suffix: "vehicles",
    range: { ...usual.range, min: 0.1 },
    slider: { min: 1, step: 1, reach: 100 },
    set(count) {
      const next = withPeak(withDemand(request, drag.current.shape), count);
      drag.current.made = next.scenario.demand;
      return next;
    },
  };
  const isOwn = (start: string): boolean => edits.some((name) => name.startsWith(start));
  const misfit = owned > 0 && Math.max(peak / owned, owned / peak) > 1.5;
  return (
    <>
      <Input store={store} spec={spec} />
      {misfit && isOwn("fleet.") && !isOwn("demand.monthly") && (
        <p class="field-warning">
          The peak of {formatNumber(peak)} is the example’s, and you own {formatNumber(owned, 1)}.{" "}
          <Button
            kind="quiet"
            onClick={() => store.edit(withPeak(request, owned), "scaling demand")}
          >
            Scale demand to my fleet
          </Button>
        </p>
      )}
    </>
  );
}

export function MonthlyDemand({ store }: { store: Store }): JSX.Element {
  const request = store.request.value;
  const [unclear, setUnclear] = useState(false);
  const onPaste = (event: ClipboardEvent): void => {
    const monthly = pastedYear(event.clipboardData?.getData("text") ?? "");
    setUnclear(monthly === "unclear");
    if (monthly) event.preventDefault();
    if (!Array.isArray(monthly)) return;
    // The box may hold half-typed text, which the pasted year replaces.
    if (event.target instanceof HTMLInputElement) event.target.blur();
    store.open({ request: withDemand(store.request.peek(), { monthly }) }, "pasting a year");
  };
  return (
    <fieldset onPaste={onPaste} onInput={() => setUnclear(false)}>
      <legend class="field-help">
        Vehicles needed in each month. You can paste twelve cells from a spreadsheet, January first.
      </legend>
      <div class="months">
        {SHORT_MONTHS.map((label, month) => (
          <Input
            key={label}
            store={store}
            spec={{
              ...rowInput(request, `demand.monthly.${month + 1}`),
              label,
              context: "Vehicles needed",
              help: undefined,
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
