/** The user's word on what the file's prices mean, and the factor that follows from it. */
import type { UnitGuess } from "#fleetmix/files";
import { perFuel } from "#fleetmix/report";
import {
  COUNTRIES,
  convertUnits,
  displayOf,
  FleetmixError,
  type PriceUnit,
  priceFactor,
  type ResolvedRequest,
  resolveRequest,
  type UnitChanges,
} from "#fleetmix/scenario";
import type { Answers } from "../reader.ts";

export const PRICE_UNITS: (Required<PriceUnit> & { label: string })[] = [
  { label: "For a litre", fuelUnit: "litre", quantity: 1, hundredths: false },
  { label: "Cents or pence for a litre", fuelUnit: "litre", quantity: 1, hundredths: true },
  { label: "For 100 litres", fuelUnit: "litre", quantity: 100, hundredths: false },
  {
    label: "For 1,000 litres (a cubic metre)",
    fuelUnit: "litre",
    quantity: 1000,
    hundredths: false,
  },
  { label: "For a US gallon", fuelUnit: "us-gallon", quantity: 1, hundredths: false },
  { label: "Cents for a US gallon", fuelUnit: "us-gallon", quantity: 1, hundredths: true },
  { label: "For an imperial gallon", fuelUnit: "imperial-gallon", quantity: 1, hundredths: false },
  {
    label: "Pence for an imperial gallon",
    fuelUnit: "imperial-gallon",
    quantity: 1,
    hundredths: true,
  },
];

/** The user's answers, with the file's own word where they gave none. */
export interface UnitChoice {
  unit?: (typeof PRICE_UNITS)[number];
  /** Empty until the file or the user names one. */
  currency: string;
  /** The two currencies, where they differ. */
  pair?: string;
  /** The scenario's money for one of the file's. */
  rate?: number;
  /** Turn the scenario into the file's units, and not the other way round. */
  adopt: boolean;
}

export interface Conversion {
  /** The scenario that the prices go into. */
  request: ResolvedRequest;
  factor: number;
}

export function unitChoice(
  { scenario }: ResolvedRequest,
  guess: UnitGuess,
  answers: Answers,
): UnitChoice {
  const unit = PRICE_UNITS.find(({ label, fuelUnit, quantity, hundredths }) =>
    answers.unit === undefined
      ? fuelUnit === guess.unit?.fuelUnit &&
        quantity === guess.unit.quantity &&
        hundredths === guess.unit.hundredths
      : label === answers.unit,
  );
  const { currency = guess.currency ?? (guess.unit?.fuelUnit === "us-gallon" ? "$" : "") } =
    answers;
  const own = displayOf(scenario).currency;
  const pair = currency === "" || currency === own ? undefined : `${currency} ${own}`;
  // An exchange rate holds only for the currencies that it was entered for.
  const rate = pair === undefined ? 1 : answers.rates?.[pair];
  return { unit, currency, pair, rate, adopt: answers.adopt ?? pair !== undefined };
}

/** The signs around a price in the file's own unit. */
export function unitLook({ unit, currency }: UnitChoice): { prefix?: string; suffix: string } {
  if (!unit) return { suffix: "in the file’s unit" };
  const per =
    unit.quantity > 1
      ? `for ${unit.quantity.toLocaleString("en-US")} litres`
      : perFuel({ display: { fuelUnit: unit.fuelUnit } });
  if (unit.hundredths) return { suffix: `${currency === "£" ? "pence" : "cents"} ${per}` };
  return { prefix: currency || undefined, suffix: per };
}

/** Distances and fuel economy follow the country that pays for its fuel like this. */
function adoptedUnits({ unit, currency, pair, rate = 1 }: UnitChoice): UnitChanges {
  const local = COUNTRIES.find(
    ({ units }) => units.currency === currency && units.fuelUnit === unit?.fuelUnit,
  );
  return { ...local?.units, fuelUnit: unit?.fuelUnit, currency, exchangeRate: pair ? 1 / rate : 1 };
}

/** Undefined until the choice is complete, and where a wild rate would leave no valid scenario. */
export function conversionOf(request: ResolvedRequest, choice: UnitChoice): Conversion | undefined {
  const { unit, currency, pair, rate, adopt } = choice;
  if (!unit || !currency || !rate) return undefined;
  const { fuelUnit } = displayOf(request.scenario);
  if (!adopt || (!pair && fuelUnit === unit.fuelUnit))
    return { request, factor: rate * priceFactor(unit, fuelUnit) };
  try {
    return {
      request: resolveRequest(convertUnits(request, adoptedUnits(choice))),
      factor: priceFactor(unit, unit.fuelUnit),
    };
  } catch (error) {
    if (error instanceof FleetmixError) return undefined;
    throw error;
  }
}
