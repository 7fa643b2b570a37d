import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { FuelPriceFit, FuelPriceOptions, MonthValue } from "#fleetmix/calibrate";
import { formatValue, outlookFacts, windowsTable } from "#fleetmix/report";
import { RANGES } from "#fleetmix/scenario";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { Figure } from "../../charts/Figure.tsx";
import { Notice, Stats } from "../../kit/feedback.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import { Segmented } from "../../kit/Tabs.tsx";
import { Step, Warnings, WindowFields, within } from "../parts.tsx";
import { answersOf, type FitProps } from "../reader.ts";
import { yearsOf } from "../words.ts";
import type { Outcome } from "../worker.ts";
import { fanChart } from "./charts.ts";

interface Props extends FitProps {
  history: MonthValue[];
  outcome: Outcome<FuelPriceFit>;
  settings: FuelPriceOptions;
  /** The signs around a price in the file's unit. */
  look: { prefix?: string; suffix: string };
}

function Windows({ reading: { months }, settings, draft }: Props): JSX.Element {
  const [, set] = answersOf(draft);
  const last = months[months.length - 1];
  const recent = [5, 10, 20].flatMap((years) => {
    const value = months.find((month) => yearsOf(month) > yearsOf(last) - years + 0.01);
    return value && value !== months[0] ? [{ value, label: `${years} years` }] : [];
  });
  const chosen = (settings.to ?? last) === last ? (settings.from ?? months[0]) : "";
  return (
    <div class="import-window">
      <WindowFields months={months} window={settings} onChange={set} />
      {recent.length > 0 && (
        <Segmented
          label="The latest years"
          options={[...recent, { value: months[0], label: "All" }]}
          value={chosen}
          onChange={(from) => set({ from, to: undefined })}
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
  draft,
  look,
}: Props & { fit: FuelPriceFit }): JSX.Element {
  const chart = useMemo(() => fanChart(request, history, fit), [fit, history]);
  const halfLife = Math.LN2 / fit.fuelPrice.reversion;
  const pull = Number.isFinite(halfLife)
    ? `Half of any gap to the long-run price closes in ${formatValue(halfLife, { digits: 1 })} years.`
    : "Nothing pulls the price towards any level.";
  const [, set] = answersOf(draft);
  return (
    <>
      <Stats items={outlookFacts(fit, settings)} />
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
          draft={draft}
          name="longRun"
          {...look}
          help="The level that you expect prices to settle around, from an official forecast for instance. Empty means the fitted one."
          placeholder={formatValue(fit.fuelPrice.longRun)}
          value={settings.longRun}
          check={within(RANGES.fuelPrice)}
          onChange={(longRun) => set({ longRun })}
          onClear={() => set({ longRun: undefined })}
        />
        <NumberField
          label="Your own reversion"
          inline={false}
          draft={draft}
          name="reversion"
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
          table={windowsTable(fit)}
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
