/** The country, the units and the dates. */
import type { JSX } from "preact";
import type { Settings } from "#fleetmix/inventory";
import { MAX_YEARS } from "#fleetmix/plan";
import {
  COUNTRIES,
  capitalised,
  DISTANCE_UNITS,
  ECONOMY_UNITS,
  FUEL_UNITS,
  MONTH_NAMES,
} from "#fleetmix/scenario";
import { SelectField, TextField } from "../../kit/fields.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import type { Store } from "../state/store.ts";
import { converted } from "../state/work.ts";
import { between } from "./boxes.ts";

interface Props {
  store: Store;
}

function convert(store: Store, to: Parameters<typeof converted>[1]): void {
  const work = store.draft.value.peek();
  const { fleet, settings } = work;
  // The list's own unit is chosen in the review. Once that is past, it must not change unseen.
  const settled =
    fleet?.kind === "list" && store.step.peek() === "plan"
      ? { ...fleet, options: { distanceUnit: settings.units.distanceUnit, ...fleet.options } }
      : fleet;
  store.draft.replace(converted({ ...work, fleet: settled }, to), "the change of units");
}

export function Country({ store }: Props): JSX.Element {
  const { country, units } = store.settings.value;
  const named = [
    units.currency,
    DISTANCE_UNITS[units.distanceUnit].many,
    FUEL_UNITS[units.fuelUnit].many,
  ];
  return (
    <div>
      <SelectField
        name="country"
        label="Country"
        help="It sets the units, the currency, and first guesses at the prices of fuel and electricity. Vehicles’ prices are US ones, converted, until you put in your own."
        options={COUNTRIES.map(({ id, name }) => ({ value: id, label: name }))}
        value={country}
        onChange={(id) => convert(store, { country: id })}
      />
      <p class="field-help">In {named.join(", ")}</p>
    </div>
  );
}

const UNIT_FIELDS = [
  ["distanceUnit", "Distance", Object.entries(DISTANCE_UNITS).map(([id, { many }]) => [id, many])],
  ["fuelUnit", "Fuel is priced in", Object.entries(FUEL_UNITS).map(([id, { many }]) => [id, many])],
  [
    "economyUnit",
    "Fuel use is given in",
    Object.entries(ECONOMY_UNITS).map(([id, { name }]) => [id, name]),
  ],
] as const;

export function Units({ store }: Props): JSX.Element {
  const { units } = store.settings.value;
  const set = (changes: Partial<Settings["units"]>, label: string): void =>
    store.setSettings({ units: { ...units, ...changes } }, label);
  return (
    <>
      <Country store={store} />
      {UNIT_FIELDS.map(([key, label, names]) => (
        <SelectField
          key={key}
          name={`units.${key}`}
          label={label}
          options={names.map(([value, name]) => ({ value, label: capitalised(name) }))}
          value={units[key] as string}
          onChange={(value) => convert(store, { units: { ...units, [key]: value } })}
        />
      ))}
      <TextField
        inline
        name="units.currency"
        label="Currency"
        help="A sign or a code, such as € or SEK."
        maxLength={8}
        value={units.currency}
        onChange={(text) => set({ currency: text.trim() }, "the currency")}
      />
      <NumberField
        draft={store.draft}
        name="units.exchangeRate"
        label="One US dollar buys"
        help="It converts the assumed prices. Figures that you have typed stay as they are."
        prefix={units.currency}
        value={units.exchangeRate}
        check={between(0.001, 1e6)}
        onChange={(exchangeRate) => set({ exchangeRate }, "the exchange rate")}
      />
    </>
  );
}

export function StartDate({ store }: Props): JSX.Element {
  const [year, month] = store.settings.value.start.split("-");
  const set = (start: string): void => store.setSettings({ start }, "the start");
  return (
    <>
      <NumberField
        draft={store.draft}
        name="start.year"
        kind="year"
        inline={store.step.value === "plan"}
        label="The plan starts in"
        help="Vehicles’ ages count to this year."
        value={Number(year)}
        check={(value) =>
          Number.isInteger(value) && value >= 1990 && value <= 2100
            ? undefined
            : "Must be a year from 1990 to 2100."
        }
        onChange={(value) => set(`${value}-${month}`)}
      />
      <SelectField
        name="start.month"
        inline={store.step.value === "plan"}
        label="Budget years begin in"
        options={MONTH_NAMES.map((label, i) => ({ value: `${i + 1}`.padStart(2, "0"), label }))}
        value={month}
        onChange={(value) => set(`${year}-${value}`)}
      />
    </>
  );
}

export function YearsShown({ store }: Props): JSX.Element {
  return (
    <NumberField
      draft={store.draft}
      name="years"
      kind="amount"
      label="Years shown"
      value={store.settings.value.years}
      check={between(1, MAX_YEARS, "", true)}
      onChange={(years) => store.setSettings({ years }, "the years shown")}
    />
  );
}
