import { sum } from "d3-array";
import {
  counted,
  daysInMonth,
  monthFromText,
  quoted,
  rounded,
  type Series,
  unreadable,
} from "#fleetmix/files";
import { MONTH_NAMES } from "#fleetmix/scenario";
import { historyOf } from "./history.ts";
import { checkOptions } from "./options.ts";
import { findSeasons, MONTHS_FOR_TREND, type Seasons } from "./seasons.ts";
import { leastSquares, mean } from "./statistics.ts";
import type { DemandFit, DemandOptions, MonthValue } from "./types.ts";
import { vehiclesOf } from "./vehicles.ts";
import { missingMonths, pointsIn, summaryOf, within } from "./window.ts";

const SIGNIFICANT = 0.01;
/** Months within this share of each other are level for any practical purpose. */
const LEVEL = 0.02;

function checkMonths(series: Series, months: MonthValue[], partial: string[]): void {
  const subject = `${quoted(series.name)} (${series.source})`;
  const negative = months.find(({ value }) => value < 0);
  if (negative) {
    throw unreadable(
      `${subject} comes to ${rounded(negative.value)} in ${series.undated ? MONTH_NAMES[monthFromText(negative.month) % 12] : negative.month}. Demand cannot be negative: correct it, or choose another series.`,
    );
  }
  const seen = new Set(months.map(({ month }) => monthFromText(month) % 12));
  const absent = MONTH_NAMES.filter((_, month) => !seen.has(month));
  if (absent.length > 0) {
    const note =
      partial.length > 0 ? ` (${partial.slice(0, 3).join(" and ")} covered only in part)` : "";
    throw unreadable(
      `${subject} has nothing for ${absent.length === 12 ? "any whole month" : absent.join(", ")}${note}. Seasons need every month of the year: add the rest, with 0 where there was no demand, or choose a longer window.`,
    );
  }
  if (months.every(({ value }) => value < 1e-100))
    throw unreadable(`${subject} is zero in every month. Choose another series.`);
}

function differs({ index, chance }: Seasons): boolean {
  return chance < SIGNIFICANT && Math.max(...index) - Math.min(...index) > LEVEL;
}

function* warningsOf(
  series: Series,
  months: MonthValue[],
  partial: string[],
  seasons: Seasons,
): Generator<string> {
  if (partial.length > 0) {
    yield `Left out ${counted(partial.length, "month")} that the file covers only in part: ${partial.slice(0, 6).join(", ")}${partial.length > 6 ? " and more" : ""}.`;
  }
  const missing = missingMonths(months);
  if (missing) yield `${missing}. Such months count as unknown: write 0 where there was no demand.`;
  if (months.length < MONTHS_FOR_TREND && !series.undated) {
    yield `With only ${counted(months.length, "month")}, growth and chance cannot be told from the seasons. Two years or more would separate them.`;
  }
  const ratios = months.map(
    ({ month, value }, i) => value / (seasons.trend[i] * seasons.index[monthFromText(month) % 12]),
  );
  const odd = ratios.findIndex((ratio) => ratio < 0.5 || (ratio > 2 && ratio < 1e12));
  if (odd >= 0)
    yield `${months[odd].month} stands at ${rounded(100 * ratios[odd])}% of what trend and season suggest. Check it, or choose a window without it.`;
}

/**
 * Twelve seasonal values with the trend removed, and the scatter that is left.
 *
 * @example
 * const { seasonalIndex, demand } = fitDemand(series, { peakVehicles: 88 });
 */
export function fitDemand(series: Series, options: DemandOptions = {}): DemandFit {
  checkOptions(options);
  pointsIn(series, options);
  const totals = historyOf(series, options);
  const inWindow = (month: string): boolean => series.undated || within(month, options);
  const months = totals.months.filter(({ month }) => inWindow(month));
  const partial = totals.partial.filter(inWindow);
  checkMonths(series, months, partial);

  const counts = months.map(({ month }) => monthFromText(month));
  // Next to nothing is nothing, and would underflow.
  const floor = Math.max(...months.map(({ value }) => value)) * 1e-12;
  const values = months.map(({ value }) => (value > floor ? value : 0));
  const seasons = findSeasons(counts, values);
  const { index, trend, noise } = seasons;
  const warnings = [...totals.notes, ...warningsOf(series, months, partial, seasons)];
  const byDay = (): Seasons =>
    findSeasons(
      counts,
      values.map((value, i) => value / daysInMonth(counts[i])),
    );
  const seasonal = differs(seasons) && (totals.evenMonths || differs(byDay()));
  if (!seasonal) {
    const cause = differs(seasons)
      ? "their lengths explain"
      : noise === null
        ? "2%"
        : "chance would make them";
    warnings.push(`There is no seasonality: the months differ by no more than ${cause}.`);
  }

  const recent = [...counts.keys()].filter((i) => counts[i] > counts[counts.length - 1] - 12);
  const weight = sum(recent.map((i) => index[counts[i] % 12]));
  const level = weight > 0 ? sum(recent.map((i) => values[i])) / weight : mean(values);
  const growth = leastSquares(counts, trend.map(Math.log)).slope;
  return {
    ...summaryOf(series, options, warnings),
    seasonalIndex: index,
    seasonal,
    noise,
    level,
    averaged: totals.averaged,
    runningTotal: totals.runningTotal,
    trendPerYear: months.length < MONTHS_FOR_TREND ? null : Math.expm1(12 * growth),
    months: months.map((one, i) => ({ ...one, fitted: trend[i] * index[counts[i] % 12] })),
    demand: vehiclesOf({ seasonalIndex: index, level, noise }, options),
  };
}
