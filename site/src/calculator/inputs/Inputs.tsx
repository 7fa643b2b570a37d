import type { JSX } from "preact";
import { awaitedTechnology, MONTH_NAMES, withValue } from "#fleetmix/scenario";
import { ImportButton } from "../../import/ImportButton.tsx";
import { Button } from "../../kit/Button.tsx";
import { CheckField, SelectField } from "../../kit/fields.tsx";
import type { Store } from "../store.ts";
import { Changes } from "./Changes.tsx";
import { MonthlyDemand, PeakDemand } from "./Demand.tsx";
import { ExamplePicker, Keeping } from "./Example.tsx";
import { GROUPS } from "./groups.ts";
import { Input, InputList } from "./Input.tsx";
import { Section } from "./Section.tsx";
import { rowInput } from "./spec.ts";
import { fleetInputs, LONG_RUN, linkedRatio, priceInput, withDate, yearInput } from "./today.ts";
import { Units } from "./Units.tsx";
import { Vehicles } from "./Vehicles.tsx";

const MONTHS = MONTH_NAMES.map((label, index) => ({ value: String(index + 1), label }));

function FuelPrices({ store }: { store: Store }): JSX.Element {
  const [request, presetId] = [store.request.value, store.presetId.value];
  const join = (): void =>
    store.edit(withValue(request, LONG_RUN, request.state.price), "the long-run price");
  return (
    <>
      <InputList
        store={store}
        specs={[priceInput(request, presetId), rowInput(request, LONG_RUN)]}
      />
      <p class="field-help price-link">
        {linkedRatio(request, presetId) ? (
          "The long-run price moves with today’s, until you set it."
        ) : (
          <>
            The two are set apart.
            <Button kind="quiet" onClick={join}>
              Use today’s for both
            </Button>
          </>
        )}
      </p>
    </>
  );
}

function Today({ store }: { store: Store }): JSX.Element {
  const request = store.request.value;
  const { scenario, state } = request;
  const awaited = awaitedTechnology(scenario);
  return (
    <div class="inputs">
      <SelectField
        inline
        label="This month"
        name="month"
        help="The month in which you are deciding. Buying pays best just before the busy season."
        value={String(state.month)}
        options={MONTHS}
        onChange={(month) => store.edit(withDate(request, "month", Number(month)), "the month")}
      />
      {state.year !== undefined && <Input store={store} spec={yearInput(request)} />}
      <InputList store={store} specs={fleetInputs(request)} />
      {awaited && (
        <CheckField
          label={`${awaited.name} is now on sale`}
          name="arrived"
          help="Tick this to see the plan for the month in which the awaited vehicle arrives."
          value={state.arrived ?? false}
          onChange={(arrived) => store.edit({ scenario, state: { ...state, arrived } })}
        />
      )}
      <PeakDemand store={store} />
      <FuelPrices store={store} />
    </div>
  );
}

function More({ store }: { store: Store }): JSX.Element {
  const request = store.request.value;
  return (
    <div>
      <h3 class="eyebrow group-title">More assumptions</h3>
      {GROUPS.map(({ title, names, hint, specs }) => (
        <Section key={title} store={store} title={title} hint={hint(request)} holds={names}>
          {() => (
            <>
              {title === "Demand" && <MonthlyDemand store={store} />}
              <InputList store={store} specs={specs(request)} />
            </>
          )}
        </Section>
      ))}
    </div>
  );
}

function Import({ store }: { store: Store }): JSX.Element {
  return (
    <ImportButton
      request={store.calculation.input.value?.request}
      onApply={(request, summary) =>
        store.open({ request }, "applying a file", {
          kind: "info",
          title: "Your file is in use.",
          lines: [summary],
        })
      }
    />
  );
}

export function Inputs({ store }: { store: Store }): JSX.Element {
  return (
    <section class="sidebar no-print" aria-labelledby="inputs-title">
      <div class="sidebar-head">
        <h2 id="inputs-title" tabIndex={-1}>
          Your fleet
        </h2>
        <Keeping store={store} />
      </div>
      <div>
        <Units store={store} />
        <ExamplePicker store={store} />
      </div>
      <Today store={store} />
      <Import store={store} />
      <Vehicles store={store} />
      <Changes store={store} />
      <More store={store} />
    </section>
  );
}
