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
import { type Choice, SelectField, TextField } from "../../kit/fields.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import type { Store } from "../store.ts";

function choices<Key extends string, Unit>(units: Record<Key, Unit>, name: (unit: Unit) => string) {
  return (Object.keys(units) as Key[]).map(
    (value): Choice<Key> => ({ value, label: capitalised(name(units[value])) }),
  );
}

export function Units({ store }: { store: Store }): JSX.Element {
  const inputs = store.inputs.value;
  const units = displayOf(inputs.scenario);
  const [rate, setRate] = useState<number>();
  const convert = (changes: UnitChanges): void => store.convert(convertUnits(inputs, changes));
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
        value={rate}
        check={(value) =>
          value >= 1e-6 && value <= 1e6 ? undefined : "Must be above 0, and at most 1,000,000."
        }
        onChange={setRate}
        onClear={() => setRate(undefined)}
      />
      <Button
        onClick={() => {
          if (rate) convert({ exchangeRate: rate });
          setRate(undefined);
        }}
      >
        Convert amounts at this rate
      </Button>
    </>
  );
}
