/** The kinds of quantity that an input can be, and the limits on a request. */
export interface Range {
  min: number;
  max: number;
  /** Set on yearly rates, so that 7.5 or 0.93 can be met with the likely meaning. */
  rate?: boolean;
}

export interface Dimensions {
  range: Range;
  /** The powers of money, fuel and distance in its unit: they say how it converts. */
  money?: number;
  fuel?: number;
  distance?: number;
  whole?: boolean;
}

const MONEY = { min: 0, max: 1e12 };
const AMOUNT = { min: 0, max: 1e9 };
const SIGNED = { min: -1e9, max: 1e9 };
const CO2 = { min: 0, max: 1e6 };

const DIMENSIONS = {
  money: { range: MONEY, money: 1 },
  moneyPerKwh: { range: MONEY, money: 1 },
  moneyPerTonne: { range: MONEY, money: 1 },
  fuelPrice: { range: { min: 1e-6, max: 1e9 }, money: 1, fuel: -1 },
  tax: { range: SIGNED, money: 1, fuel: -1 },
  fuelAmount: { range: AMOUNT, fuel: 1 },
  kwh: { range: AMOUNT },
  co2: { range: CO2 },
  co2PerFuel: { range: CO2, fuel: -1 },
  co2PerKwh: { range: CO2 },
  distance: { range: { min: 0.001, max: 1e7 }, distance: 1 },
  demand: { range: { min: 0, max: 1e6 } },
  demandLink: { range: SIGNED, money: -1, fuel: 1 },
  fleet: { range: AMOUNT },
  factor: { range: { min: 0, max: 100 } },
  share: { range: { min: 0, max: 1, rate: true } },
  decay: { range: { min: 0, max: 1, rate: true } },
  wornRate: { range: { min: 0, max: 6, rate: true } },
  volatility: { range: { min: 0, max: 1, rate: true } },
  discountRate: { range: { min: 0, max: 0.5, rate: true } },
  reversion: { range: { min: 0, max: 12 } },
  horizonMonths: { range: { min: 1, max: 600 }, whole: true },
  month: { range: { min: 1, max: 12 }, whole: true },
  year: { range: { min: 1900, max: 2200 }, whole: true },
} satisfies Record<string, Dimensions>;

export type Quantity = keyof typeof DIMENSIONS;
export const QUANTITIES: Record<Quantity, Dimensions> = DIMENSIONS;

export const RANGES = Object.fromEntries(
  Object.entries(QUANTITIES).map(([name, { range }]) => [name, range]),
) as Record<Quantity, Range>;

/** Below this, an endless horizon's cost is too far off to converge. */
export const MIN_ENDLESS_DISCOUNT_RATE = 0.005;
export const MAX_TECHNOLOGIES = 4;
export const MAX_NAME_LENGTH = 80;
/** `fuelPrice.max` over `fuelPrice.min`. */
export const MAX_PRICE_SPAN = 1e9;
export const MAX_CHANGES = 200;
export const MAX_CHANGE_YEARS = 25;
