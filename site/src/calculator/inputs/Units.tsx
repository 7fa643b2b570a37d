import type { JSX } from "preact";
import { useState } from "preact/hooks";
import {
  capitalised,
  convertUnits,
  DISTANCE_UNITS,
  displayOf,
  ECONOMY_UNITS,
  FUEL_UNITS,
  type UnitChanges,
} from "#fleetmix/scenario";
import { Button } from "../../kit/Button.tsx";
import { Draft } from "../../kit/draft.ts";
import { type Choice, SelectField, TextField } from "../../kit/fields.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import type { Store } from "../store.ts";
import { Section } from "./Section.tsx";
import { electrified } from "./vehicle.ts";

function choices<Key extends string, Unit>(units: Record<Key, Unit>, name: (unit: Unit) => string) {
  return (Object.keys(units) as Key[]).map(
    (value): Choice<Key> => ({ value, label: capitalised(name(units[value])) }),
  );
}

/** Fuel economy as it is usually given with these units. Britain buys litres and speaks of its own mpg. */
function usualEconomy({
  currency,
  distanceUnit,
  fuelUnit,
}: UnitChanges): UnitChanges["economyUnit"] {
  if (distanceUnit === "km") return "l-per-100km";
  return fuelUnit === "us-gallon" && currency !== "£" ? "mpg-us" : "mpg-imperial";
}

function UnitFields({ store }: { store: Store }): JSX.Element {
  const { request, exchangeRate = 1 } = store.draft.value.value;
  const units = displayOf(request.scenario);
  const [rate] = useState(() => new Draft<number | undefined>(undefined));
  const convert = (changes: UnitChanges): void => {
    // Unless the user has chosen it, fuel economy follows the other units.
    const follows = units.economyUnit === usualEconomy(units);
    const economy = follows && { economyUnit: usualEconomy({ ...units, ...changes }) };
    const converted = changes.exchangeRate && { exchangeRate: exchangeRate * changes.exchangeRate };
    // The price of electricity must convert as an input, not as a label.
    const from = changes.exchangeRate ? electrified(request) : request;
    store.open(
      { request: convertUnits(from, { ...economy, ...changes }), ...converted },
      "changing units",
    );
  };
  return (
    <>
      <p class="field-help">Changing a unit converts every figure, so the plan stays the same.</p>
      <SelectField
        label="Distance"
        name="display.distanceUnit"
        value={units.distanceUnit}
        options={choices(DISTANCE_UNITS, ({ many }) => many)}
        onChange={(distanceUnit) => convert({ distanceUnit })}
      />
      <SelectField
        label="Fuel is priced in"
        name="display.fuelUnit"
        value={units.fuelUnit}
        options={choices(FUEL_UNITS, ({ many }) => many)}
        onChange={(fuelUnit) => convert({ fuelUnit })}
      />
      <SelectField
        label="Fuel economy is given in"
        name="display.economyUnit"
        value={units.economyUnit}
        options={choices(ECONOMY_UNITS, ({ name }) => name)}
        onChange={(economyUnit) => convert({ economyUnit })}
      />
      <TextField
        inline
        label="Currency"
        name="display.currency"
        help="A sign or a code, such as € or CHF. It is a label: amounts change only if you convert them below."
        maxLength={8}
        value={units.currency}
        onChange={(currency) => convert({ currency: currency.trim() })}
      />
      <NumberField
        label="Exchange rate"
        name="exchangeRate"
        help="Multiplies every amount of money. If one of the old currency buys 0.92 of the new, enter 0.92."
        placeholder="1"
        draft={rate}
        value={rate.value.value}
        check={(value) =>
          value >= 1e-6 && value <= 1e6 ? undefined : "Must be above 0, and at most 1,000,000."
        }
        onChange={(value) => rate.edit(value)}
        onClear={() => rate.edit(undefined)}
      />
      <Button
        disabled={Object.values(rate.typed.value).some(({ fault }) => fault)}
        onClick={() => {
          if (rate.value.value) convert({ exchangeRate: rate.value.value });
          rate.replace(undefined, "converting");
        }}
      >
        Convert amounts at this rate
      </Button>
    </>
  );
}

export function Units({ store }: { store: Store }): JSX.Element {
  const { currency, distanceUnit, fuelUnit, economyUnit } = displayOf(store.request.value.scenario);
  const names = [
    currency,
    DISTANCE_UNITS[distanceUnit].many,
    FUEL_UNITS[fuelUnit].many,
    ECONOMY_UNITS[economyUnit].short,
  ];
  return (
    <Section store={store} title="Units" hint={names.filter(Boolean).join(" · ")} holds={[]}>
      {() => <UnitFields store={store} />}
    </Section>
  );
}
