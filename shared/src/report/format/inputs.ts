/** How each kind of input is shown to people: its unit, and the factor from its stored value. */
import {
  DISTANCE_UNITS,
  displayOf,
  type Field,
  FUEL_UNITS,
  QUANTITIES,
  type Quantity,
  type Scenario,
} from "#fleetmix/scenario";

export interface InputUnit {
  prefix?: string;
  suffix?: string;
  /** 100 for a share that is shown as a percentage. */
  scale: number;
}

export function inputUnit(scenario: Scenario, { quantity }: Pick<Field, "quantity">): InputUnit {
  const { currency, fuelUnit, distanceUnit } = displayOf(scenario);
  const fuel = FUEL_UNITS[fuelUnit].short;
  const yearly = { suffix: "% a year", scale: 100 };
  const units: Partial<Record<Quantity, Partial<InputUnit>>> = {
    moneyPerKwh: { suffix: "/kWh" },
    moneyPerTonne: { suffix: "/tonne" },
    fuelPrice: { suffix: `/${fuel}` },
    tax: { suffix: `/${fuel}` },
    fuelAmount: { suffix: fuel },
    kwh: { suffix: "kWh" },
    co2: { suffix: "tonnes" },
    co2PerFuel: { suffix: `kg/${fuel}`, scale: 1000 },
    co2PerKwh: { suffix: "kg/kWh", scale: 1000 },
    distance: { suffix: DISTANCE_UNITS[distanceUnit].short },
    demandLink: { suffix: `per ${currency}1` },
    factor: { suffix: "%", scale: 100 },
    share: { suffix: "%", scale: 100 },
    volatility: { suffix: "%", scale: 100 },
    decay: yearly,
    wornRate: yearly,
    discountRate: yearly,
    reversion: { suffix: "a year" },
    horizonMonths: { suffix: "months" },
  };
  return {
    ...(QUANTITIES[quantity].money === 1 && { prefix: currency }),
    scale: 1,
    ...units[quantity],
  };
}
