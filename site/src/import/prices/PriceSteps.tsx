import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { applyFuelPrice, type FuelPriceOptions } from "#fleetmix/calibrate";
import { appliedPricesSentence, fuelPriceText } from "#fleetmix/report";
import { Button } from "../../kit/Button.tsx";
import { Notice } from "../../kit/feedback.tsx";
import { boxText } from "../../kit/NumberField.tsx";
import { Step } from "../parts.tsx";
import { answersOf, type FitProps, isTyping, useAnswer, windowOf } from "../reader.ts";
import { monthLabel } from "../words.ts";
import { Backtest } from "./Backtest.tsx";
import { OutlookStep } from "./OutlookStep.tsx";
import { UnitStep } from "./UnitStep.tsx";
import { conversionOf, unitChoice, unitLook } from "./unit.ts";

export function PriceSteps(props: FitProps): JSX.Element | null {
  const { request, onApply, file, options, reading, draft } = props;
  const [answers, set] = answersOf(draft);
  const { longRun, reversion, replaying } = answers;
  const settings: FuelPriceOptions = { ...windowOf(answers, reading), longRun, reversion };
  const prices = useAnswer(file, options, (reader) => reader.prices(options));
  const { outcome, stale } = useAnswer(file, [options, settings], (reader) =>
    reader.fitFuelPrice(options, settings),
  );
  const choice = unitChoice(request, reading.guess, answers);
  const conversion = useMemo(
    () => conversionOf(request, choice),
    [request, JSON.stringify(choice)],
  );
  const { value: history, refusal } = prices.outcome ?? {};
  if (refusal && !prices.stale)
    return (
      <Notice kind="error" title="These are not usable as prices">
        {refusal.message}
      </Notice>
    );
  if (!history || !outcome) return null;

  const { month, value } = history[history.length - 1];
  const latest = conversion && {
    price: value * conversion.factor,
    claim: `the file’s ${boxText(value)} in ${monthLabel(month)} means ${fuelPriceText(conversion.request.scenario, value * conversion.factor)}`,
  };
  const typing = isTyping(draft, "longRun", "reversion", choice.pair);
  const confirmed = latest?.claim === answers.confirmed ? conversion : undefined;
  const fit = outcome.value;
  const next =
    confirmed && fit && !typing
      ? applyFuelPrice(confirmed.request, { ...fit.fuelPrice, reference: value }, confirmed.factor)
      : undefined;
  const summary = next ? appliedPricesSentence(next, month) : "";
  const lack = typing
    ? "Finish or correct the number above first."
    : confirmed
      ? "Choose months that can be fitted first."
      : "Confirm the unit first.";
  const chosen = fit?.months ?? [];
  return (
    <>
      <UnitStep {...props} choice={choice} conversion={conversion} latest={latest} />
      <OutlookStep
        {...props}
        history={history}
        outcome={outcome}
        settings={settings}
        look={unitLook(choice)}
      />
      <Step title="Use it">
        <p class={next ? undefined : "muted"}>
          {next ? `${summary} Vehicles, demand and any extra fuel tax stay as they are.` : lack}
        </p>
        <p>
          <Button
            kind="primary"
            disabled={!next || stale || prices.stale}
            onClick={() => next && onApply(next, summary)}
          >
            Plan with this outlook
          </Button>
        </p>
      </Step>
      {chosen.length > 2 && (
        <Step title="Back-test: what would each strategy have cost?">
          <p class="muted">
            Each starts with your fleet and decides month by month on the months chosen above,
            knowing no later price.
            {!next && ` ${lack}`}
          </p>
          {confirmed && replaying ? (
            <div hidden={!next}>
              <Backtest {...props} {...confirmed} history={chosen} settings={settings} />
            </div>
          ) : (
            <p>
              <Button disabled={!next} onClick={() => set({ replaying: true })}>
                Replay the strategies
              </Button>
            </p>
          )}
        </Step>
      )}
    </>
  );
}
