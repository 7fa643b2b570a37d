import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { FuelPriceFit, FuelPriceOptions, Interval, MonthValue } from "#fleetmix/calibrate";
import { type Format, formatValue } from "#fleetmix/report";
import { RANGES, type Range } from "#fleetmix/scenario";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Figure } from "../../charts/Figure.tsx";
import { Notice, type Stat, Stats } from "../../kit/feedback.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import { Segmented } from "../../kit/Tabs.tsx";
import { Step, Warnings, WindowFields } from "../parts.tsx";
import type { FitProps } from "../reader.ts";
import { yearsOf } from "../words.ts";
import type { Outcome } from "../worker.ts";
import { fanChart, windowsTable } from "./charts.ts";

interface Props extends FitProps {
  history: MonthValue[];
  outcome: Outcome<FuelPriceFit>;
  settings: FuelPriceOptions;
  onChange(settings: FuelPriceOptions): void;
}

function intervalText({ low, high }: Interval, format?: Format): string {
  if (low === null && high === null) return "95% interval: unbounded";
  const [from, to] = [low, high].map((end) => formatValue(end, format));
  if (low === null || high === null)
    return `95% interval: ${low === null ? `up to ${to}` : `${from} or more`}`;
  return `95% interval: ${from} to ${to}`;
}

function statsOf(
  { fuelPrice, intervals, evidence }: FuelPriceFit,
  settings: FuelPriceOptions,
): Stat[] {
  const [speed, percent]: Format[] = [{ digits: 2 }, { style: "percent", digits: 1 }];
  const fitted =
    evidence === "no-reversion" ? "none found: the latest price" : intervalText(intervals.longRun);
  const towards =
    settings.longRun === undefined
      ? intervalText(intervals.reversion, speed)
      : "fitted to your long-run price";
  return [
    {
      label: "Long-run price",
      value: formatValue(fuelPrice.longRun),
      note: settings.longRun === undefined ? fitted : "set by you",
    },
    {
      label: "Reversion a year",
      value: formatValue(fuelPrice.reversion, speed),
      note: settings.reversion === undefined ? towards : "set by you",
    },
    {
      label: "Volatility a year",
      value: formatValue(fuelPrice.volatility, percent),
      note: intervalText(intervals.volatility, percent),
    },
  ];
}

function within({ min, max }: Range): (value: number) => string | undefined {
  const [from, to] = [min, max].map((end) =>
    end.toLocaleString("en-US", { maximumFractionDigits: 6 }),
  );
  return (value) =>
    value >= min && value <= max ? undefined : `Enter a number from ${from} to ${to}.`;
}

function Windows({ reading: { months }, settings, onChange }: Props): JSX.Element {
  const last = months[months.length - 1];
  const recent = [5, 10, 20].flatMap((years) => {
    const value = months.find((month) => yearsOf(month) > yearsOf(last) - years + 0.01);
    return value && value !== months[0] ? [{ value, label: `${years} years` }] : [];
  });
  const chosen = (settings.to ?? last) === last ? (settings.from ?? months[0]) : "";
  return (
    <div class="import-window">
      <WindowFields
        months={months}
        window={settings}
        onChange={(window) => onChange({ ...settings, ...window })}
      />
      {recent.length > 0 && (
        <Segmented
          label="The latest years"
          options={[...recent, { value: months[0], label: "All" }]}
          value={chosen}
          onChange={(from) => onChange({ ...settings, from, to: last })}
        />
      )}
    </div>
  );
}

function Fit({
  fit,
  request,
  reading,
  history,
  settings,
  onChange,
}: Props & { fit: FuelPriceFit }): JSX.Element {
  const chart = useMemo(() => fanChart(request, history, fit), [fit]);
  const halfLife = Math.LN2 / fit.fuelPrice.reversion;
  const pull = Number.isFinite(halfLife)
    ? `Half of any gap to the long-run price closes in ${formatValue(halfLife, { digits: 1 })} years.`
    : "Nothing pulls the price towards any level.";
  const set = (changes: FuelPriceOptions): void => onChange({ ...settings, ...changes });
  return (
    <>
      <Stats items={statsOf(fit, settings)} />
      <ChartFigure
        title="The history, and where the fit says prices may go"
        subtitle={pull}
        chart={chart}
      />
      <Warnings of={fit.warnings.slice(reading.warnings.length)} />
      <div class="field-grid">
        <NumberField
          label="Your own long-run price"
          inline={false}
          measure
          help="In the file’s unit: the level that you expect prices to settle around, from an official forecast for instance. Empty means the fitted one."
          placeholder={formatValue(fit.fuelPrice.longRun)}
          value={settings.longRun}
          check={within(RANGES.fuelPrice)}
          onChange={(longRun) => set({ longRun })}
          onClear={() => set({ longRun: undefined })}
        />
        <NumberField
          label="Your own reversion"
          inline={false}
          suffix="a year"
          help="How fast prices head for the long run. At 0.2, half the gap closes in three and a half years. Empty means the fitted one."
          placeholder={formatValue(fit.fuelPrice.reversion, { digits: 2 })}
          value={settings.reversion}
          check={within(RANGES.reversion)}
          onChange={(reversion) => set({ reversion })}
          onClear={() => set({ reversion: undefined })}
        />
      </div>
      {fit.otherWindows.length > 0 && (
        <Figure
          title="How much the choice of months decides"
          subtitle="The same fit over other stretches of the file. Your months come first."
          table={windowsTable(fit.window, fit.otherWindows)}
        />
      )}
    </>
  );
}

export function OutlookStep(props: Props): JSX.Element {
  const { value: fit, refusal } = props.outcome;
  return (
    <Step title="Choose the months to learn from">
      <Windows {...props} />
      {refusal && (
        <Notice kind="error" title="These months cannot be fitted">
          {refusal.message}
        </Notice>
      )}
      {fit && <Fit {...props} fit={fit} />}
    </Step>
  );
}
