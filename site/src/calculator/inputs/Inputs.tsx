import type { JSX } from "preact";
import type { ResolvedRequest } from "#fleetmix/scenario";
import {
  awaitedTechnology,
  DISTANCE_UNITS,
  displayOf,
  FUEL_UNITS,
  MONTH_NAMES,
} from "#fleetmix/scenario";
import { CheckField, SelectField } from "../../kit/fields.tsx";
import { ImportButton } from "../panels.tsx";
import type { Store } from "../store.ts";
import { MonthlyDemand, PeakDemand } from "./Demand.tsx";
import { GROUPS } from "./groups.ts";
import { Input, InputList } from "./Input.tsx";
import { longRunInput } from "./prices.ts";
import { Section } from "./Section.tsx";
import { Keeping, PresetPicker } from "./Start.tsx";
import { withState } from "./spec.ts";
import { todayInputs } from "./today.ts";
import { Units } from "./Units.tsx";
import { Vehicles } from "./Vehicles.tsx";

const MONTHS = MONTH_NAMES.map((label, index) => ({ value: String(index + 1), label }));

function Today({ store }: { store: Store }): JSX.Element {
  const inputs = store.inputs.value;
  const awaited = awaitedTechnology(inputs.scenario);
  return (
    <div class="inputs">
      <SelectField
        inline
        label="This month"
        name="month"
        help="The month in which you are deciding. Buying pays best just before the busy season."
        value={String(inputs.state.month)}
        options={MONTHS}
        onChange={(month) => store.edit(withState(inputs, { month: Number(month) }))}
      />
      <InputList store={store} specs={todayInputs(inputs)} />
      {awaited && (
        <CheckField
          label={`${awaited.name} is now on sale`}
          name="arrived"
          help="Tick this to see the plan for the month in which the awaited vehicle arrives."
          value={inputs.state.arrived ?? false}
          onChange={(arrived) => store.edit(withState(inputs, { arrived }))}
        />
      )}
      <PeakDemand store={store} />
      <Input store={store} spec={longRunInput(inputs)} />
    </div>
  );
}

function unitsHint({ scenario }: ResolvedRequest): string {
  const { currency, distanceUnit, fuelUnit } = displayOf(scenario);
  return [currency, DISTANCE_UNITS[distanceUnit].many, FUEL_UNITS[fuelUnit].many]
    .filter(Boolean)
    .join(" · ");
}

function More({ store }: { store: Store }): JSX.Element {
  const inputs = store.inputs.value;
  return (
    <div>
      <h3 class="eyebrow group-title">More assumptions</h3>
      {GROUPS.map(({ title, holds, hint, specs }) => (
        <Section key={title} store={store} title={title} hint={hint(inputs.scenario)} holds={holds}>
          {() => (
            <>
              {title === "Demand" && <MonthlyDemand store={store} />}
              <InputList store={store} specs={specs(inputs)} />
            </>
          )}
        </Section>
      ))}
      <Section store={store} title="Units" hint={unitsHint(inputs)} holds={[]}>
        {() => <Units store={store} />}
      </Section>
    </div>
  );
}

export function Inputs({ store }: { store: Store }): JSX.Element {
  return (
    <section class="sidebar no-print" aria-labelledby="inputs-title">
      <div class="sidebar-head">
        <h2 id="inputs-title">Your fleet</h2>
        <Keeping store={store} />
      </div>
      <PresetPicker store={store} />
      <Today store={store} />
      <ImportButton store={store} />
      <Vehicles store={store} />
      <More store={store} />
    </section>
  );
}
