import type { JSX } from "preact";
import type { MonthValue } from "#fleetmix/calibrate";
import type { UnitGuess } from "#fleetmix/files";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { displayOf, FUEL_UNITS, listOf } from "#fleetmix/scenario";
import { fuelPriceText } from "../../charts/words.ts";
import { Notice } from "../../kit/feedback.tsx";
import { CheckField, SelectField } from "../../kit/fields.tsx";
import { boxText, NumberField } from "../../kit/NumberField.tsx";
import { Step } from "../parts.tsx";
import { monthLabel } from "../words.ts";
import { type Conversion, PRICE_UNITS, type UnitChoice } from "./unit.ts";

interface Props {
  request: ResolvedRequest;
  guess: UnitGuess;
  latest: MonthValue;
  choice: UnitChoice;
  conversion?: Conversion;
  onChange(choice: UnitChoice): void;
}

const UNITS = [
  { value: "", label: "Choose…" },
  ...PRICE_UNITS.map(({ label }) => ({ value: label, label })),
];
/** A price this many times the scenario's, or as far below it, suggests the wrong unit. */
const SUSPECT = 3;

export function UnitStep({
  request,
  guess,
  latest,
  choice,
  conversion,
  onChange,
}: Props): JSX.Element {
  const own = displayOf(request.scenario);
  const other = guess.currency === own.currency ? undefined : guess.currency;
  const change = (changes: Partial<UnitChoice>): void =>
    onChange({ ...choice, ...changes, confirmed: false });
  const fuelUnit = PRICE_UNITS.find(({ label }) => label === choice.unit)?.fuelUnit ?? own.fuelUnit;
  const differences = [
    choice.foreign && other,
    fuelUnit !== own.fuelUnit && FUEL_UNITS[fuelUnit].many,
  ].filter((one) => typeof one === "string");
  const price = conversion && latest.value * conversion.factor;
  const ratio = conversion && price ? price / conversion.request.state.price : 1;
  return (
    <Step title="Confirm the unit">
      <div class="field-grid">
        <SelectField
          label="The file’s prices are"
          options={UNITS}
          value={choice.unit}
          onChange={(unit) => change({ unit })}
        />
        <SelectField
          label="Their currency"
          options={[
            { value: "same", label: `${own.currency}, as in the scenario` },
            { value: "other", label: other ?? "Another currency" },
          ]}
          value={choice.foreign ? "other" : "same"}
          onChange={(value) => change({ foreign: value === "other" })}
        />
        {choice.foreign && (
          <NumberField
            label={`One ${other ?? "of its units"} is worth`}
            inline={false}
            prefix={own.currency}
            value={choice.rate}
            help="The exchange rate. Vehicles and fuel must be priced in one currency."
            check={(rate) =>
              rate >= 1e-6 && rate <= 1e6 ? undefined : "Enter a rate from 0.000001 to 1,000,000."
            }
            onChange={(rate) => change({ rate })}
            onClear={() => change({ rate: undefined })}
          />
        )}
      </div>
      <div class="import-checks">
        {differences.length > 0 && (
          <CheckField
            label={`Switch the whole scenario to ${listOf(differences)}`}
            value={choice.adopt}
            onChange={(adopt) => change({ adopt })}
          />
        )}
        {conversion && price ? (
          <CheckField
            label={`Yes: the file’s ${boxText(latest.value)} in ${monthLabel(latest.month)} means ${fuelPriceText(conversion.request.scenario, price)}`}
            value={choice.confirmed}
            onChange={(confirmed) => onChange({ ...choice, confirmed })}
          />
        ) : (
          <p class="muted">
            {choice.unit === ""
              ? "The file does not say what its prices are for."
              : "Enter the exchange rate to go on."}
          </p>
        )}
      </div>
      {conversion && (ratio > SUSPECT || ratio < 1 / SUSPECT) && (
        <Notice kind="warning">
          {`That is far from the scenario’s ${fuelPriceText(conversion.request.scenario, conversion.request.state.price)}. Check the unit and the currency, and that the file holds prices and not an index.`}
        </Notice>
      )}
    </Step>
  );
}
