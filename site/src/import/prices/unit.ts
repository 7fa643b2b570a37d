/** The user's word on what the file's prices mean, and the factor that follows from it. */
import type { UnitGuess } from "#fleetmix/files";
import type { ResolvedRequest } from "#fleetmix/scenario";
import {
  convertUnits,
  displayOf,
  FleetmixError,
  type PriceUnit,
  priceFactor,
  resolveRequest,
} from "#fleetmix/scenario";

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

export interface UnitChoice {
  /** A label from `PRICE_UNITS`, or empty. */
  unit: string;
  /** The file is in another currency than the scenario. */
  foreign: boolean;
  /** The scenario's money for one of the file's. */
  rate?: number;
  /** Turn the scenario into the file's units, and not the other way round. */
  adopt: boolean;
  confirmed: boolean;
}

export interface Conversion {
  /** The scenario that the prices go into. */
  request: ResolvedRequest;
  factor: number;
}

export function firstUnitChoice(
  { scenario }: ResolvedRequest,
  { unit, currency }: UnitGuess,
): UnitChoice {
  const guessed = PRICE_UNITS.find(
    (one) =>
      one.fuelUnit === unit?.fuelUnit &&
      one.quantity === unit.quantity &&
      one.hundredths === unit.hundredths,
  );
  const foreign = currency !== undefined && currency !== displayOf(scenario).currency;
  return { unit: guessed?.label ?? "", foreign, adopt: false, confirmed: false };
}

/** Undefined until the choice is complete, and where a wild rate would leave no valid scenario. */
export function conversionOf(
  request: ResolvedRequest,
  choice: UnitChoice,
  guess: UnitGuess,
): Conversion | undefined {
  const unit = PRICE_UNITS.find(({ label }) => label === choice.unit);
  const rate = choice.foreign ? choice.rate : 1;
  if (!unit || !rate) return undefined;
  const { fuelUnit } = unit;
  if (!choice.adopt)
    return { request, factor: rate * priceFactor(unit, displayOf(request.scenario).fuelUnit) };
  const currency = choice.foreign ? guess.currency : undefined;
  const exchangeRate = currency ? 1 / rate : 1;
  try {
    const converted = resolveRequest(convertUnits(request, { fuelUnit, currency, exchangeRate }));
    return { request: converted, factor: (currency ? 1 : rate) * priceFactor(unit, fuelUnit) };
  } catch (error) {
    if (error instanceof FleetmixError) return undefined;
    throw error;
  }
}
