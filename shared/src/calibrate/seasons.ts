/** Splits monthly totals into trend × season × scatter. */
import { sum } from "d3-array";
import { chanceOfF } from "./distributions.ts";
import { type Line, leastSquares, mean } from "./statistics.ts";

export interface Seasons {
  /** January first, mean 1. */
  index: number[];
  /** At each month given. */
  trend: number[];
  /** Null where there are too few months to see any. */
  noise: number | null;
  /** How often the scatter alone would make the months differ as much. */
  chance: number;
}

/** Below this many months, a trend cannot be told from the seasons. */
export const MONTHS_FOR_TREND = 18;
/** The centred moving average of a year: half weight at both ends. */
const WEIGHTS = Array.from({ length: 13 }, (_, i) => (i % 12 === 0 ? 1 / 24 : 1 / 12));
/** The share of a month's own scatter that is left once that average, which holds it, is taken off. */
const LEFT_BY_AVERAGE = 1 - 2 / 12 + sum(WEIGHTS.map((weight) => weight ** 2));

/** Each calendar month's mean ratio to the trend, scaled to mean 1. NaN for a month with none. */
function indexOf(months: number[], values: number[], trend: number[]): number[] {
  const ratios = Array.from({ length: 12 }, (): number[] => []);
  for (const [i, month] of months.entries())
    if (trend[i] > 0) ratios[month % 12].push(values[i] / trend[i]);
  const means = ratios.map(mean);
  return means.map((value) => value / mean(means));
}

/** NaN where the year around a month is not complete. */
function movingAverage(months: number[], values: number[]): number[] {
  return months.map((month, i) =>
    months[i - 6] === month - 6 && months[i + 6] === month + 6
      ? sum(WEIGHTS.map((weight, k) => weight * values[i + k - 6]))
      : Number.NaN,
  );
}

/** A steady rate of growth through the months within `reach` of each, once the seasons are out. */
function localTrend(months: number[], values: number[], index: number[], reach: number): number[] {
  const usable = months.flatMap((month, i) =>
    values[i] > 0 ? [{ month, log: Math.log(values[i] / index[month % 12]) }] : [],
  );
  const lineThrough = (some: typeof usable): Line =>
    leastSquares(
      some.map((one) => one.month),
      some.map((one) => one.log),
    );
  const overall = lineThrough(usable);
  return months.map((month) => {
    const near = usable.filter((one) => Math.abs(one.month - month) <= reach);
    const line = near.length >= 6 && near.length < usable.length ? lineThrough(near) : overall;
    return Math.exp(line.meanY + line.slope * (month - line.meanX));
  });
}

/** For histories too short or too broken for the moving average: trend and index, each in turn. */
function alternate(
  months: number[],
  values: number[],
  reach: number,
): { index: number[]; trend: number[] } {
  let trend = months.map(() => mean(values));
  let index = indexOf(months, values, trend);
  for (let round = 0; round < (months.length > 60 ? 12 : 150); round++) {
    trend = localTrend(months, values, index, reach);
    index = indexOf(months, values, trend);
  }
  return { index, trend };
}

/** `shrinkage` is the share of the variance that fitting the trend leaves in the residuals. */
function scatter(
  months: number[],
  values: number[],
  trend: number[],
  index: number[],
  shrinkage: number,
): Pick<Seasons, "noise" | "chance"> {
  const used = [...months.keys()].filter((i) => trend[i] > 0 && index[months[i] % 12] > 0);
  const freedom = used.length - index.filter((value) => value > 0).length - 1;
  if (freedom < 5) return { noise: null, chance: 0 };
  const variance =
    sum(used.map((i) => (values[i] / trend[i] / index[months[i] % 12] - 1) ** 2)) / freedom;
  const between = ((used.length / 12) * sum(index.map((value) => (value - 1) ** 2))) / 11;
  // One busy month can stand far out while the twelve together do not.
  const peak = (used.length / 11) * Math.max(...index.map((value) => (value - 1) ** 2));
  const chanceOf = (square: number, terms: number): number =>
    chanceOfF(square / Math.max(variance, 1e-12), terms, freedom);
  const chance = Math.min(chanceOf(between, 11), 12 * chanceOf(peak, 1));
  return { noise: Math.sqrt(variance / shrinkage), chance };
}

function withoutTrend(months: number[], values: number[]): Seasons {
  const index = indexOf(
    months,
    values,
    months.map(() => 1),
  );
  const level = sum(values) / sum(months.map((month) => index[month % 12]));
  return { index, trend: months.map(() => level), noise: null, chance: 0 };
}

function withTrend(months: number[], values: number[]): Seasons {
  const average = movingAverage(months, values);
  const centred = average.filter((value) => value > 0).length;
  const index = indexOf(months, values, average);
  if (
    months.length > 48 &&
    centred >= 0.6 * months.length &&
    index.every(Number.isFinite) &&
    months.every((month, i) => values[i] === 0 || index[month % 12] > 0)
  ) {
    const ends = localTrend(months, values, index, 12);
    // Under growth the average ripples with the seasons. A smooth trend shows by how much.
    const rippled = movingAverage(
      months,
      ends.map((value, i) => value * index[months[i] % 12]),
    );
    const inner = average.map((value, i) => (value * ends[i]) / rippled[i]);
    const trend = inner.map((value, i) => (value > 0 ? value : ends[i]));
    const left = scatter(months, values, inner, indexOf(months, values, inner), LEFT_BY_AVERAGE);
    return { index: indexOf(months, values, trend), trend, ...left };
  }
  const short = months[months.length - 1] - months[0] < 48;
  const fitted = alternate(months, values, short ? 48 : 12);
  return { ...fitted, ...scatter(months, values, fitted.trend, fitted.index, short ? 1 : 24 / 25) };
}

/** `months` count from year 0, are in order, and hold every calendar month. */
export function findSeasons(months: number[], values: number[]): Seasons {
  if (months.length < MONTHS_FOR_TREND) return withoutTrend(months, values);
  const fitted = withTrend(months, values);
  // Through a few scattered values, a trend can run off without bound.
  const top = Math.max(...values);
  const holds =
    fitted.trend.every((value) => value > 1e-12 * top && value < 1e6 * top) &&
    [...fitted.index, fitted.noise ?? 0].every(Number.isFinite);
  return holds ? fitted : withoutTrend(months, values);
}
