/** The fuel price in the months ahead: lognormal, with the mean and variance of the price process. */
import { drift, type PriceProcess } from "#fleetmix/model";

export interface Forecast {
  expected: number;
  /** Of the log price. */
  variance: number;
}

/** Which price to plan for: the expected one, or each month's 10th or 90th percentile. */
export type Outlook = "expected" | "low" | "high";

const DEVIATIONS_TO_DECILE = 1.2815515655446004;

/** Runtimes differ in the last digit of `exp`, and that must not decide a tie. */
const steady = (value: number): number => {
  const unit = 2 ** (Math.floor(Math.log2(value)) - 36);
  return Math.round(value / unit) * unit || value;
};

/** By multiplying, which every runtime does alike. */
export function power(base: number, exponent: number): number {
  let product = 1;
  for (let i = 0; i < exponent; i++) product *= base;
  return product;
}

export function forecasts(process: PriceProcess, today: number, months: number): Forecast[] {
  let [mean, variance] = [Math.log(today), 0];
  return Array.from({ length: months }, () => {
    const forecast = { expected: steady(Math.exp(mean + variance / 2)), variance };
    mean += drift(process, mean);
    variance = power(1 - process.pull, 2) * variance + power(process.step, 2);
    return forecast;
  });
}

export function priceUnder({ expected, variance }: Forecast, outlook: Outlook): number {
  if (outlook === "expected") return expected;
  const deviations = outlook === "low" ? -DEVIATIONS_TO_DECILE : DEVIATIONS_TO_DECILE;
  return steady(expected * Math.exp(deviations * Math.sqrt(variance) - variance / 2));
}

/**
 * How far the bill for `fuel`, one amount for each of a run of months, falls at its 10th percentile
 * and rises at its 90th. The bill is taken as lognormal, with its exact mean and variance.
 */
export function billBand(pull: number, months: Forecast[], fuel: number[]): [number, number] {
  const bills = months.map(({ expected }, i) => expected * fuel[i]);
  const expected = bills.reduce((sum, bill) => sum + bill, 0);
  if (expected <= 0) return [0, 0];
  let spread = 0;
  for (const [i, { variance }] of months.entries()) {
    for (let j = i, covariance = variance; j < months.length; j++, covariance *= 1 - pull) {
      spread += (j === i ? 1 : 2) * bills[i] * bills[j] * Math.expm1(covariance);
    }
  }
  const bill = { expected, variance: Math.log1p(spread / expected ** 2) };
  return [priceUnder(bill, "low") - expected, priceUnder(bill, "high") - expected];
}
