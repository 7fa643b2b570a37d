/** A class's figures as a scenario, in US units. Links hold only changes from a preset: alter no number. */
import type { Scenario, Technology } from "../types.ts";
import { ASSUMED, type Fuel, type VehicleClass } from "./classes.ts";

/** For a US gallon, or for natural gas and propane the energy of a gallon of petrol. */
export const FUELS = {
  diesel: { name: "Diesel", price: 3.5, co2Tonnes: 0.01021, economy: 1.2 },
  gasoline: { name: "Petrol", price: 3.15, co2Tonnes: 0.00878, economy: 1 },
  gas: { name: "Natural gas", price: 2.9, co2Tonnes: 0.0069, economy: 0.95 },
} satisfies Record<Fuel, object>;

export const GRID = { electricityPrice: 0.14, co2TonnesPerKwh: 0.00035 };

export const ENERGY_SOURCES = {
  diesel: "US EIA: May 2025, and our fit to its monthly prices for 2005-2025",
  gasoline: `${ASSUMED}: 90% of diesel's price, with diesel's outlook`,
  gas: `${ASSUMED}, for the energy of a gallon of petrol`,
  electricity: "US EIA, commercial, February 2026 (as quoted elsewhere)",
  co2: "US EPA emission factors hub 2025 and eGRID2023 (as quoted elsewhere)",
};

/** Diesel's, fitted to 2005-2025. */
const OUTLOOK = { longRunOverToday: 3.56 / 3.5, reversion: 0.41, volatility: 0.17 };
/** Of the conventional vehicle's price, a month: about twice what owning one costs. */
export const RENTAL_SHARE = 0.03;
/** The part of the decay that comes with use. */
const WEAR_SHARE = 0.7;

const round = (value: number): number => Number(value.toPrecision(6));

/** The technologies are the conventional one, whose id is its fuel, then `hev` and `bev`. */
export function classScenario(figures: VehicleClass, fuel: Fuel, monthly: number[]): Scenario {
  const miles = figures.milesPerYear / 12;
  const economy = FUELS[fuel].economy / FUELS[figures.fuel].economy;
  const kinds = [
    [fuel, FUELS[fuel].name, figures.conventional],
    ["hev", "Hybrid", figures.hev],
    ["bev", "Electric", figures.bev],
  ] as const;
  const technologies = kinds.map(
    ([id, name, { price, energy, maintenance }]): Technology => ({
      id,
      name: `${name} ${figures.noun}`,
      purchasePrice: price,
      salvageValue: round(price * figures.resaleShare),
      fuelPerMonth: id === "bev" ? 0 : round(miles / (energy * economy)),
      otherCostPerMonth: round(miles * maintenance),
      ageingPerYear: round((1 - WEAR_SHARE) / figures.years),
      wearPerYear: round(WEAR_SHARE / figures.years),
      fixedCostPerMonth: round((price * figures.fixedShare) / 12),
      ...(id === "bev" && {
        kwhPerMonth: round(miles * energy),
        chargerCost: figures.chargerCost,
        maxShareOfWork: figures.rangeShare,
      }),
    }),
  );
  const [{ purchasePrice, otherCostPerMonth, fuelPerMonth }] = technologies;
  const { price, co2Tonnes } = FUELS[fuel];
  const { longRunOverToday, ...swings } = OUTLOOK;
  return {
    technologies,
    demand: { monthly, perPriceUnit: 0 },
    fuelPrice: {
      reference: price,
      longRun: Number((price * longRunOverToday).toFixed(2)),
      ...swings,
    },
    rental: { feePerMonth: round(RENTAL_SHARE * purchasePrice + otherCostPerMonth), fuelPerMonth },
    discountRate: 0.075,
    co2TonnesPerFuelUnit: co2Tonnes,
    ...GRID,
    display: {
      currency: "$",
      distanceUnit: "mile",
      fuelUnit: "us-gallon",
      economyUnit: "mpg-us",
      distancePerMonth: round(miles),
    },
  };
}
