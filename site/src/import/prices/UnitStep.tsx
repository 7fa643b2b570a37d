import type { JSX } from "preact";
import { fuelPriceText } from "#fleetmix/report";
import { COUNTRIES, displayOf, FUEL_UNITS, listOf } from "#fleetmix/scenario";
import { Notice } from "../../kit/feedback.tsx";
import { CheckField, SelectField, TextField } from "../../kit/fields.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import { Step, within } from "../parts.tsx";
import { answersOf, type FitProps } from "../reader.ts";
import { type Conversion, PRICE_UNITS, type UnitChoice } from "./unit.ts";

interface Props extends FitProps {
  choice: UnitChoice;
  conversion?: Conversion;
  /** The file's last price, converted, and the sentence that the user is asked to confirm. */
  latest?: { price: number; claim: string };
}

const CHOOSE = { value: "", label: "Choose…" };
const OTHER = "other";
/** A price this many times the scenario's, or as far below it, suggests the wrong unit. */
const SUSPECT = 3;

function Currency({ request, reading, draft, choice: { currency } }: Props): JSX.Element {
  const [{ ownCurrency }, set] = answersOf(draft);
  const own = displayOf(request.scenario).currency;
  const known = new Set([
    own,
    reading.guess.currency ?? own,
    ...COUNTRIES.map(({ units }) => units.currency),
  ]);
  const isOther = ownCurrency || (currency !== "" && !known.has(currency));
  return (
    <>
      <SelectField
        label="Their currency"
        options={[
          CHOOSE,
          ...[...known].map((value) => ({
            value,
            label: value === own ? `${own}, as in the scenario` : value,
          })),
          { value: OTHER, label: "Another…" },
        ]}
        value={isOther ? OTHER : currency}
        onChange={(value) =>
          set({ currency: value === OTHER ? "" : value, ownCurrency: value === OTHER })
        }
      />
      {isOther && (
        <TextField
          label="Its sign or code"
          maxLength={4}
          value={currency}
          onChange={(text) => set({ currency: text.trim() })}
        />
      )}
    </>
  );
}

function lackOf({ unit, currency, rate }: UnitChoice): string {
  if (!unit) return "The file does not say what its prices are for. Choose that to go on.";
  if (!currency) return "The file names no currency. Choose one to go on.";
  return rate
    ? "The scenario cannot be converted at that rate. Check it."
    : "Enter the exchange rate to go on.";
}

export function UnitStep(props: Props): JSX.Element {
  const { request, draft, choice, conversion, latest } = props;
  const [{ rates, confirmed }, set] = answersOf(draft);
  const { unit, currency, pair } = choice;
  const own = displayOf(request.scenario);
  const differences = [
    pair && currency,
    unit && unit.fuelUnit !== own.fuelUnit && FUEL_UNITS[unit.fuelUnit].many,
  ].filter((one) => typeof one === "string");
  const ratio = conversion && latest ? latest.price / conversion.request.state.price : 1;
  return (
    <Step title="Confirm the unit">
      <div class="field-grid">
        <SelectField
          label="The file’s prices are"
          options={[CHOOSE, ...PRICE_UNITS.map(({ label }) => ({ value: label, label }))]}
          value={unit?.label ?? ""}
          onChange={(label) => set({ unit: label })}
        />
        <Currency {...props} />
        {pair && (
          <NumberField
            draft={draft}
            name={pair}
            label={`One ${currency} is worth`}
            inline={false}
            prefix={own.currency}
            value={choice.rate}
            help="The exchange rate. Vehicles and fuel must be priced in one currency. If your vehicles’ figures are already in the file’s, enter 1."
            check={within({ min: 1e-6, max: 1e6 })}
            onChange={(rate) => set({ rates: { ...rates, [pair]: rate } })}
            onClear={() => set({ rates: { ...rates, [pair]: undefined } })}
          />
        )}
      </div>
      <div class="preview-checks import-checks">
        {differences.length > 0 && (
          <CheckField
            label={`Switch the whole scenario to ${listOf(differences)}`}
            value={choice.adopt}
            onChange={(adopt) => set({ adopt })}
          />
        )}
        {latest ? (
          <CheckField
            label={`Yes: ${latest.claim}`}
            value={confirmed === latest.claim}
            onChange={(yes) => set({ confirmed: yes ? latest.claim : undefined })}
          />
        ) : (
          <p class="muted">{lackOf(choice)}</p>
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
