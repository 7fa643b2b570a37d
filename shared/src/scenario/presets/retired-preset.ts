/** What the retired presets share. Links hold only changes from a preset: alter no number. */
import type { Preset, Technology } from "../types.ts";
import { displayOf, tidy } from "../units.ts";
import { DIESEL_NOTE, ILLUSTRATIVE } from "./by-class.ts";
import { ENERGY_SOURCES, RENTAL_SHARE } from "./class-scenario.ts";
import { ALTFLEET } from "./classes.ts";

interface Vehicle {
  id: string;
  name: string;
  price: number;
  mpg?: number;
  kwhPerMile?: number;
  maintenancePerMile: number;
}

interface Fleet extends Pick<Preset, "id" | "name" | "description" | "notes" | "sources"> {
  /** The diesel first. */
  vehicles: Vehicle[];
  milesPerMonth: number;
  /** Of the purchase price. */
  resaleShare: number;
  monthlyDemand: number[];
}

const DIESEL_PRICE = 3.5;

const NOTES = [
  ILLUSTRATIVE,
  DIESEL_NOTE,
  "Battery vehicles are taken to run any route. Chargers, grid connection and grants are not counted.",
];

const SOURCES = [
  {
    covers: "Purchase prices, energy use and maintenance",
    source: ALTFLEET,
  },
  { covers: "Diesel price and outlook", source: ENERGY_SOURCES.diesel },
  { covers: "Electricity price", source: ENERGY_SOURCES.electricity },
  { covers: "CO2 of diesel and of the US grid", source: ENERGY_SOURCES.co2 },
  {
    covers: "Ageing, wear and discount rate",
    source: "Assumption: those of the Coca-Cola study",
  },
  {
    covers: "Rental",
    source: "Assumption: a diesel, at 3% of its price a month plus its maintenance",
  },
  { covers: "Monthly demand and distance", source: "Assumption: not those of any real fleet" },
];

export function retiredPreset(fleet: Fleet): Preset {
  const { id, name, description, vehicles, milesPerMonth, resaleShare } = fleet;
  const display = displayOf({ display: { distancePerMonth: milesPerMonth } });
  const technologies = vehicles.map((vehicle): Technology => {
    const kwhPerMonth = tidy((vehicle.kwhPerMile ?? 0) * milesPerMonth);
    const electricity = kwhPerMonth * display.electricityPrice;
    return {
      id: vehicle.id,
      name: vehicle.name,
      purchasePrice: vehicle.price,
      salvageValue: Math.round(vehicle.price * resaleShare),
      fuelPerMonth: vehicle.mpg ? Number((milesPerMonth / vehicle.mpg).toFixed(2)) : 0,
      otherCostPerMonth: tidy(vehicle.maintenancePerMile * milesPerMonth + electricity),
      ageingPerYear: 0.02,
      wearPerYear: 0.07,
      ...(kwhPerMonth > 0 && {
        otherCo2TonnesPerMonth: tidy((kwhPerMonth * display.gridCo2KgPerKwh) / 1000),
        display: { kwhPerMonth },
      }),
    };
  });
  const [diesel] = technologies;
  return {
    id,
    name,
    description,
    illustrative: true,
    retired: true,
    notes: [...NOTES, ...fleet.notes],
    sources: [...SOURCES, ...fleet.sources],
    scenario: {
      technologies,
      demand: { monthly: fleet.monthlyDemand, perPriceUnit: 0 },
      fuelPrice: {
        reference: DIESEL_PRICE,
        longRun: 3.56,
        reversion: 0.41,
        volatility: 0.17,
        tax: 0,
      },
      rental: {
        feePerMonth: Math.round(RENTAL_SHARE * diesel.purchasePrice + diesel.otherCostPerMonth),
        fuelPerMonth: diesel.fuelPerMonth,
      },
      discountRate: 0.075,
      co2TonnesPerFuelUnit: 0.01021,
      display,
    },
    state: {
      month: 1,
      price: DIESEL_PRICE,
      fleet: Object.fromEntries(technologies.map((technology) => [technology.id, 0])),
    },
  };
}
