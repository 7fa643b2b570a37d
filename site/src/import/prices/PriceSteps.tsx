import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { FuelPriceOptions } from "#fleetmix/calibrate";
import { applyFuelPrice } from "#fleetmix/calibrate";
import { displayOf } from "#fleetmix/scenario";
import { fuelPriceText } from "../../charts/words.ts";
import { Button } from "../../kit/Button.tsx";
import { Notice } from "../../kit/feedback.tsx";
import { Step } from "../parts.tsx";
import { type FitProps, useAnswer } from "../reader.ts";
import { monthLabel } from "../words.ts";
import { Backtest } from "./Backtest.tsx";
import { OutlookStep } from "./OutlookStep.tsx";
import { UnitStep } from "./UnitStep.tsx";
import { conversionOf, firstUnitChoice } from "./unit.ts";

export function PriceSteps(props: FitProps): JSX.Element | null {
  const { request, onApply, file, options, reading } = props;
  const [choice, setChoice] = useState(() => firstUnitChoice(request, reading.guess));
  // An exchange rate holds only for the currency that it was entered against.
  useEffect(
    () => setChoice(({ unit }) => ({ ...firstUnitChoice(request, reading.guess), unit })),
    [displayOf(request.scenario).currency],
  );
  const [settings, setSettings] = useState<FuelPriceOptions>({});
  const [replaying, setReplaying] = useState(false);
  const history = useAnswer(file, options, (reader) => reader.prices(options)).outcome;
  const { outcome, stale } = useAnswer(file, [options, settings], (reader) =>
    reader.fitFuelPrice(options, settings),
  );
  const conversion = useMemo(() => conversionOf(request, choice, reading.guess), [request, choice]);
  if (history?.refusal)
    return (
      <Notice kind="error" title="These are not usable as prices">
        {history.refusal.message}
      </Notice>
    );
  if (!history || !outcome) return null;

  const latest = history.value[history.value.length - 1];
  const confirmed = choice.confirmed ? conversion : undefined;
  const next =
    confirmed &&
    outcome.value &&
    applyFuelPrice(
      confirmed.request,
      { ...outcome.value.fuelPrice, reference: latest.value },
      confirmed.factor,
    );
  const price = (value: number): string => (next ? fuelPriceText(next.scenario, value) : "");
  return (
    <>
      <OutlookStep
        {...props}
        history={history.value}
        outcome={outcome}
        settings={settings}
        onChange={setSettings}
      />
      <UnitStep
        request={request}
        guess={reading.guess}
        latest={latest}
        choice={choice}
        conversion={conversion}
        onChange={setChoice}
      />
      <Step title="Use it">
        <p class={next ? undefined : "muted"}>
          {next
            ? `Today’s price becomes ${price(next.state.price)}, as in ${monthLabel(latest.month)}, and the long-run price ${price(next.scenario.fuelPrice.longRun)}, with the reversion and volatility above. Vehicles, demand and any extra fuel tax stay as they are.`
            : outcome.value
              ? "Confirm the unit first."
              : "Choose months that can be fitted first."}
        </p>
        <p>
          <Button kind="primary" disabled={!next || stale} onClick={() => next && onApply(next)}>
            Plan with this outlook
          </Button>
        </p>
      </Step>
      {history.value.length > 2 && (
        <Step title="Back-test: what would each strategy have cost?">
          <p class="muted">
            Each starts with your fleet and decides month by month on these prices, knowing no later
            one.
            {!confirmed && " Confirm the unit first."}
          </p>
          {confirmed && replaying ? (
            <Backtest {...props} {...confirmed} history={history.value} />
          ) : (
            <p>
              <Button disabled={!confirmed} onClick={() => setReplaying(true)}>
                Replay the strategies
              </Button>
            </p>
          )}
        </Step>
      )}
    </>
  );
}
