/**
 * One row for each number in a request. The types, schema, hash, queries, unit conversion, labels,
 * sweeps, OpenAPI, the command's help and the form all come from these rows.
 */
import type { Quantity } from "./quantities.ts";

export interface Field {
  /** Gives the range, the unit and how it converts. */
  quantity: Quantity;
  label: string;
  help: string;
  /** What it means to leave the field out: a number, or `null` for "none". Absent: required. */
  default?: number | null;
  /** It may appear in `scenario.changes`. */
  changes?: true;
  /** It grows in step with the distance driven. */
  driven?: true;
  /** It never changes the answer. */
  labelOnly?: true;
  /** Its part of the form, where that is not the part of the request that holds it. */
  section?: "incentives" | "electricity" | "money" | "emissions";
}

export type Rows = Record<string, Field>;

export const TECHNOLOGY_FIELDS = {
  purchasePrice: {
    quantity: "money",
    changes: true,
    label: "Purchase price",
    help: "For one new vehicle, with anything that it needs later, such as a replacement battery.",
  },
  chargerCost: {
    quantity: "money",
    default: 0,
    changes: true,
    label: "Charger",
    help: "Paid with each purchase, installation included. It is never resold and earns no credit.",
  },
  grant: {
    quantity: "money",
    default: 0,
    changes: true,
    label: "Grant",
    help: "Money off each purchase, beside any purchase credit.",
  },
  salvageValue: {
    quantity: "money",
    label: "Resale value",
    help: "What you get for one that you sell. At most its purchase price.",
  },
  fuelPerMonth: {
    quantity: "fuelAmount",
    driven: true,
    label: "Fuel a month",
    help: "The priced fuel that one fully used vehicle burns.",
  },
  kwhPerMonth: {
    quantity: "kwh",
    default: 0,
    driven: true,
    label: "Electricity a month",
    help: "The kWh that one fully used vehicle draws from the grid, charging losses included.",
  },
  otherCostPerMonth: {
    quantity: "money",
    changes: true,
    driven: true,
    label: "Other running costs a month",
    help: "Repairs, tyres and other costs that you pay only when it is driven.",
  },
  fixedCostPerMonth: {
    quantity: "money",
    default: 0,
    changes: true,
    label: "Fixed costs a month",
    help: "Insurance, tax and parking for one vehicle, paid whether it is driven or not.",
  },
  maxShareOfWork: {
    quantity: "share",
    default: 1,
    changes: true,
    label: "Share of the work it can do",
    help: "The most of any month's work that its range and payload allow.",
  },
  wearPerYear: {
    quantity: "decay",
    label: "Wear from use",
    help: "The share of these vehicles that a year of full use wears out. At 7%, 100 busy vehicles need 7 replacements a year.",
  },
  ageingPerYear: {
    quantity: "decay",
    label: "Ageing",
    help: "The share lost each year whether they are driven or parked. It comes on top of wear.",
  },
  otherCo2TonnesPerMonth: {
    quantity: "co2",
    default: 0,
    changes: true,
    driven: true,
    label: "Other CO₂ a month",
    help: "Tonnes from one fully used vehicle, beyond those of its fuel and electricity.",
  },
  arrivalChancePerMonth: {
    quantity: "share",
    default: null,
    label: "Chance of arriving",
    help: "Marks a technology that is not on sale yet: the chance, each month, that it goes on sale. At 4% the wait averages about two years.",
  },
} as const satisfies Rows;

export const WORN_FIELDS = {
  ratePerYear: {
    quantity: "wornRate",
    label: "Turning worn",
    help: "The share of sound vehicles that a year of full use turns into worn ones.",
  },
  otherCostPerMonth: {
    quantity: "money",
    driven: true,
    label: "Other running costs a month, worn",
    help: "Takes the place of the usual running costs once a vehicle is worn.",
  },
  salvageValue: {
    quantity: "money",
    label: "Resale value, worn",
    help: "What a worn vehicle fetches. At most what a sound one does.",
  },
} as const satisfies Rows;

/** Twelve of these, January first. */
export const MONTHLY_DEMAND = {
  quantity: "demand",
  label: "Demand",
  help: "Vehicles needed in the month, at the reference price.",
} as const satisfies Field;

export const DEMAND_FIELDS = {
  perPriceUnit: {
    quantity: "demandLink",
    label: "Link to fuel price",
    help: "Extra vehicles needed when the fuel price rises by 1. Negative if dear fuel means less work.",
  },
  noise: {
    quantity: "share",
    default: 0,
    label: "Monthly surprises",
    help: "How far a month's demand typically strays from its usual level (a standard deviation). You see each surprise before you decide that month.",
  },
  scale: {
    quantity: "factor",
    default: 1,
    changes: true,
    label: "Scale of demand",
    help: "Multiplies every month's demand. Change it over time for a fleet that grows or shrinks.",
  },
} as const satisfies Rows;

const BOUND = "The price turns back here. Without it, there is no limit that matters.";

export const FUEL_PRICE_FIELDS = {
  reference: {
    quantity: "fuelPrice",
    label: "Usual price",
    help: "The fuel price at which your monthly demand figures hold. It matters only if demand moves with the price.",
  },
  longRun: {
    quantity: "fuelPrice",
    label: "Long-run fuel price",
    help: "Where you expect the price to settle over the years, in today's money. It often matters more than today's price.",
  },
  reversion: {
    quantity: "reversion",
    label: "Pull to the long run",
    help: "How fast the price heads for its long-run level. At 0.18 it closes half the gap in about four years, at 0.7 in one, and at 0 never.",
  },
  volatility: {
    quantity: "volatility",
    label: "Yearly swings",
    help: "How far the price typically strays in a year (its volatility). At 0 the future price is certain.",
  },
  tax: {
    quantity: "tax",
    default: 0,
    changes: true,
    section: "incentives",
    label: "Extra fuel tax",
    help: "Added to the fuel price. Negative for a subsidy or a rebate.",
  },
  min: { quantity: "fuelPrice", default: null, label: "Lowest price", help: BOUND },
  max: { quantity: "fuelPrice", default: null, label: "Highest price", help: BOUND },
} as const satisfies Rows;

export const RENTAL_FIELDS = {
  feePerMonth: {
    quantity: "money",
    changes: true,
    label: "Rental fee",
    help: "For one vehicle for a month, without its fuel. Work that your own fleet cannot cover goes to rented vehicles.",
  },
  fuelPerMonth: {
    quantity: "fuelAmount",
    driven: true,
    label: "Fuel a month, rented",
    help: "The fuel that one rented vehicle burns.",
  },
} as const satisfies Rows;

export const SCENARIO_FIELDS = {
  discountRate: {
    quantity: "discountRate",
    section: "money",
    label: "Discount rate",
    help: "Your cost of capital, above inflation. The higher it is, the less future fuel savings are worth today.",
  },
  purchaseCredit: {
    quantity: "share",
    default: 0,
    changes: true,
    section: "incentives",
    label: "Purchase credit",
    help: "The share of a vehicle's extra price, over the cheapest one that burns more fuel, that a tax credit or subsidy pays.",
  },
  carbonPrice: {
    quantity: "moneyPerTonne",
    default: 0,
    changes: true,
    section: "incentives",
    label: "Carbon price",
    help: "Paid on every tonne of CO₂: from fuel, rented vehicles' fuel and electricity alike.",
  },
  electricityPrice: {
    quantity: "moneyPerKwh",
    default: 0,
    changes: true,
    section: "electricity",
    label: "Electricity price",
    help: "What one kWh of charging costs you. It counts for every vehicle with an electricity use.",
  },
  co2TonnesPerKwh: {
    quantity: "co2PerKwh",
    default: 0,
    changes: true,
    section: "electricity",
    label: "CO₂ of the grid",
    help: "Emitted for each kWh that you charge. It moves the answer only under a carbon price.",
  },
  co2TonnesPerFuelUnit: {
    quantity: "co2PerFuel",
    section: "emissions",
    label: "CO₂ of the fuel",
    help: "Emitted by burning one unit of fuel. It moves the answer only under a carbon price.",
  },
  horizonMonths: {
    quantity: "horizonMonths",
    default: null,
    section: "money",
    label: "Fleet is sold after",
    help: "For a contract with an end: the months from today until every vehicle is sold at its resale value. Without it, the fleet carries on.",
  },
} as const satisfies Rows;

export const STATE_FIELDS = {
  month: { quantity: "month", label: "Month", help: "Today's month: 1 is January." },
  year: {
    quantity: "year",
    default: null,
    label: "Year",
    help: "Today's year. Dated changes need it.",
  },
  price: {
    quantity: "fuelPrice",
    label: "Fuel price today",
    help: "What you pay for fuel now. Any extra tax comes on top.",
  },
  demand: {
    quantity: "fleet",
    default: null,
    label: "Needed this month",
    help: "The vehicles that you really need this month, if you know it and it differs from the usual. Later months keep their usual demand.",
  },
} as const satisfies Rows;

/** Each holds one count for each technology id. */
export const FLEET_FIELDS = {
  fleet: {
    quantity: "fleet",
    default: 0,
    label: "Vehicles you own",
    help: "In your fleet today, before buying or selling. A vehicle that can do half the work of a new one counts as 0.5.",
  },
  wornFleet: {
    quantity: "fleet",
    default: 0,
    label: "Worn vehicles you own",
    help: "Worn vehicles, on top of the sound ones.",
  },
} as const satisfies Rows;

const LABEL = { default: null, labelOnly: true } as const;

export const DISPLAY_FIELDS = {
  distancePerMonth: {
    ...LABEL,
    quantity: "distance",
    label: "Distance a month",
    help: "Driven by one vehicle that works the whole month.",
  },
  electricityPrice: {
    ...LABEL,
    quantity: "moneyPerKwh",
    label: "Electricity price",
    help: "A label only. The input is `electricityPrice`.",
  },
  gridCo2KgPerKwh: {
    ...LABEL,
    quantity: "co2",
    label: "CO₂ of the grid",
    help: "A label only, in kg. The input is `co2TonnesPerKwh`.",
  },
} as const satisfies Rows;

export const TECHNOLOGY_DISPLAY_FIELDS = {
  kwhPerMonth: {
    ...TECHNOLOGY_FIELDS.kwhPerMonth,
    ...LABEL,
    help: "A label only, for electricity that is already part of `otherCostPerMonth`.",
  },
} as const satisfies Rows;
