import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { formatMoney, formatNumber, fuelPriceText } from "#fleetmix/report";
import {
  COUNTRIES,
  type Country,
  findPreset,
  inCountry,
  type ResolvedRequest,
  scaledToFleet,
} from "#fleetmix/scenario";
import { Button } from "../kit/Button.tsx";
import { guessCountry } from "../kit/country.ts";
import { Draft } from "../kit/draft.ts";
import { SelectField } from "../kit/fields.tsx";
import { NumberField } from "../kit/NumberField.tsx";
import { exampleOf, examplesWith } from "./inputs/examples.ts";
import type { Store } from "./store.ts";

const KINDS = examplesWith().flatMap(({ id, name, illustrative }) =>
  illustrative ? [{ value: id, label: name }] : [],
);
const USUAL_KIND = KINDS.find(({ label }) => /^(cargo |parcel )?vans/i.test(label)) ?? KINDS[0];

function assumed(
  { scenario, state }: ResolvedRequest,
  count: number,
  { units }: Country,
): string[] {
  const { currency, exchangeRate } = units;
  const converted =
    exchangeRate === 1 ? "" : `, at ${formatMoney(exchangeRate, currency)} to the dollar`;
  return [
    `It started with fuel at ${fuelPriceText(scenario, state.price)} and electricity at ${formatMoney(scenario.electricityPrice ?? 0, currency)} a kWh. Enter what you pay.`,
    `It took ${["your one vehicle", "both"][count - 1] ?? `all ${formatNumber(count, 1)}`} to be needed in the busiest month. The seasons and the vehicles’ costs began as typical US ones${converted}.`,
  ];
}

function StartForm({ store }: { store: Store }): JSX.Element {
  const [kind, setKind] = useState(USUAL_KIND.value);
  const [country, setCountry] = useState(COUNTRIES[0]);
  const [size] = useState(() => new Draft<number | undefined>(undefined));
  const [missed, setMissed] = useState(false);
  useEffect(() => setCountry(guessCountry()), []);
  const start = (event: Event): void => {
    event.preventDefault();
    const count = size.value.peek();
    if (count === undefined || !size.complete.peek()) {
      setMissed(true);
      document.getElementsByName("start.count")[0]?.focus();
      return;
    }
    const { scenario, state } = scaledToFleet(inCountry(exampleOf(kind), country), count);
    const now = new Date();
    const request = {
      scenario,
      state: { ...state, month: now.getMonth() + 1, year: now.getFullYear() },
    };
    const title = `A first answer for your ${findPreset(kind).name.toLowerCase()}`;
    store.open({ request, presetId: kind, exchangeRate: country.units.exchangeRate }, "the start", {
      kind: "info",
      title,
      lines: assumed(request, count, country),
    });
  };
  return (
    <form class="start-form" onSubmit={start}>
      <SelectField
        label="What vehicles?"
        name="start.kind"
        value={kind}
        options={KINDS}
        onChange={setKind}
      />
      <NumberField
        inline={false}
        label="How many?"
        name="start.count"
        kind="amount"
        draft={size}
        value={size.value.value}
        error={missed && size.value.value === undefined ? "Enter how many you own." : undefined}
        check={(count) => (count >= 1 && count <= 1e6 ? undefined : "Must be from 1 to 1,000,000.")}
        onChange={(count) => size.edit(count)}
        onClear={() => size.edit(undefined)}
      />
      <SelectField
        label="Which country?"
        name="start.country"
        value={country.id}
        options={COUNTRIES.map(({ id, name }) => ({ value: id, label: name }))}
        onChange={(chosen) => setCountry(COUNTRIES.find(({ id }) => id === chosen) ?? country)}
      />
      <Button kind="primary" type="submit">
        Start
      </Button>
    </form>
  );
}

/** A first visit: which of the two tools answers the question, and a start on the visitor's own fleet. */
export function Start({ store }: { store: Store }): JSX.Element | null {
  if (!store.draft.value.value.bare) return null;
  return (
    <section class="start no-print" aria-label="Start with your own fleet">
      <div class="needs-script">
        <p class="start-question">What should I buy or sell this month?</p>
        <StartForm store={store} />
      </div>
      <div>
        <p class="start-question">When should each vehicle be replaced?</p>
        <p class="small">
          Drop in your vehicle list for a ten-year plan within a budget.{" "}
          <a href="/planner/">Open the planner</a>
        </p>
      </div>
    </section>
  );
}
