import { yearMonth } from "#fleetmix/scenario";

/**
 * US retail diesel in dollars a gallon: calendar-year means of the Energy Information
 * Administration's monthly series (No 2 diesel, EMD_EPD2D_PTE_NUS_DPG).
 */
const FROM_2005 = [
  2.4, 2.71, 2.88, 3.81, 2.46, 2.99, 3.85, 3.97, 3.92, 3.83, 2.71, 2.31, 2.65, 3.18, 3.06, 2.56,
  3.28, 5.0, 4.21, 3.76,
];

export const DIESEL_PRICES = FROM_2005.map((price, i) => ({ year: 2005 + i, price }));

/** Each month at its year's mean. */
export const MONTHLY_DIESEL_PRICES = DIESEL_PRICES.flatMap(({ year, price }) =>
  Array.from({ length: 12 }, (_, month) => ({ month: yearMonth(12 * year + month), price })),
);
