import { priceFan } from "#fleetmix/analysis";
import type { FuelPriceFit, MonthValue } from "#fleetmix/calibrate";
import type { ResolvedRequest } from "#fleetmix/scenario";
import type { ChartSpec } from "../../charts/spec.ts";
import { yearsOf } from "../words.ts";

/** The history, and the fan that the fit draws from the last month of its window. */
export function fanChart(
  { scenario, state }: ResolvedRequest,
  history: MonthValue[],
  fit: FuelPriceFit,
): ChartSpec {
  const { fuelPrice, months } = fit;
  const indexOf = ({ month }: MonthValue): number =>
    Math.round(12 * (yearsOf(month) - yearsOf(history[0].month)));
  const [first, last] = [indexOf(months[0]), indexOf(months[months.length - 1])];
  const ahead = Math.min(120, Math.max(36, Math.round(history.length / 2)));
  const fan = priceFan({ ...scenario, fuelPrice }, { ...state, price: fuelPrice.reference }, ahead);
  const known = new Map(history.map((one) => [indexOf(one), one.value]));
  const steps = Array.from({ length: Math.max(last + ahead, ...known.keys()) + 1 }, (_, i) => i);
  const of = (key: "p5" | "p25" | "p50" | "p75" | "p95"): (number | null)[] =>
    steps.map((i) => fan[i - last]?.[key] ?? null);
  const where = (test: (i: number) => boolean): (number | null)[] =>
    steps.map((i) => (test(i) ? (known.get(i) ?? null) : null));
  const unused =
    months.length < history.length
      ? [
          {
            label: "Not used",
            tone: "grey",
            faint: true,
            values: where((i) => i <= first || i >= last),
          } as const,
        ]
      : [];
  return {
    x: {
      label: "Month",
      values: steps.map((i) => yearsOf(history[0].month) + i / 12),
      format: { style: "date" },
    },
    y: { label: "Price, as in the file", zero: false },
    series: [
      { label: "9 in 10 futures", kind: "band", tone: "gold", low: of("p5"), values: of("p95") },
      {
        label: "Half of futures",
        kind: "band",
        tone: "gold",
        low: of("p25"),
        values: of("p75"),
        faint: true,
      },
      { label: "Middle path", tone: "ink", dashed: true, values: of("p50") },
      ...unused,
      { label: "History", tone: "blue", values: where((i) => i >= first && i <= last) },
    ],
  };
}
