import {
  counted,
  monthFromText,
  monthText,
  quoted,
  rounded,
  type Series,
  unreadable,
} from "#fleetmix/files";
import { RANGES } from "#fleetmix/scenario";
import { checkOptions } from "./options.ts";
import {
  type Estimate,
  estimate,
  intervalsOf,
  longRunAtFittedReversion,
  MIN_STEPS,
  regress,
  reversionTowards,
} from "./reversion.ts";
import { clamp, mean } from "./statistics.ts";
import type {
  FuelPriceFit,
  FuelPriceOptions,
  LongRunEvidence,
  MonthValue,
  PriceOutlook,
  Window,
  WindowFit,
} from "./types.ts";
import { byMonth, missingMonths, pointsIn, summaryOf, within } from "./window.ts";

/** The long-run price counts as pinned when its interval's ends are within this factor. */
const PINNED = 2;
const SHORT_HISTORY = 36;
/** No real price moves this many times over in a month. */
const JUMP = 3;

/** The mean price of each month that has one, oldest first. */
export function monthlyPrices(series: Series, window: Window = {}): MonthValue[] {
  checkOptions({ from: window.from, to: window.to });
  if (series.undated) {
    throw unreadable(
      `${quoted(series.name)} (${series.source}) has no years. A price history needs a date, or a year and a month, for each price.`,
    );
  }
  const bad = series.points.find(({ value }) => !(value > 0));
  if (bad) throw unreadable(`The price on ${bad.date} is ${bad.value}. Prices must be above zero.`);
  return [...byMonth(pointsIn(series, window))].map(([month, values]) => ({
    month,
    value: mean(values),
  }));
}

function windowFit(months: MonthValue[], { reversion, volatility, longRun }: Estimate): WindowFit {
  return {
    from: months[0].month,
    to: months[months.length - 1].month,
    reversion,
    volatility,
    longRun,
  };
}

/** The last 3, 5, 10 and 20 years, the first half, and all. */
function otherWindows(all: MonthValue[], chosen: MonthValue[]): WindowFit[] {
  const [first, last] = [all[0], all[all.length - 1]].map(({ month }) => monthFromText(month));
  const middle = Math.floor((first + last) / 2);
  const recent = [3, 5, 10, 20]
    .map((years) => [last - 12 * years + 1, last])
    .filter(([from]) => from >= first + 6);
  const spans = [...recent, ...(middle - first >= 24 ? [[first, middle]] : []), [first, last]];
  return spans.flatMap((span) => {
    const months = all.filter(({ month }) =>
      within(month, { from: monthText(span[0]), to: monthText(span[1]) }),
    );
    const line = regress(months);
    if (
      line.count < MIN_STEPS ||
      (months.length === chosen.length && months[0].month === chosen[0].month)
    )
      return [];
    return [windowFit(months, estimate(line))];
  });
}

function evidenceOf(
  { longRun }: Estimate,
  { longRun: { low, high } }: FuelPriceFit["intervals"],
): LongRunEvidence {
  if (longRun === null) return "no-reversion";
  return low !== null && high !== null && high <= PINNED * low ? "pinned" : "loose";
}

function* historyWarnings(months: MonthValue[], steps: number): Generator<string> {
  const missing = missingMonths(months);
  if (missing) yield `${missing}. The moves across those gaps were left out of the fit.`;
  const jump = months.findIndex(
    ({ value }, i) => i > 0 && Math.abs(Math.log(value / months[i - 1].value)) > Math.log(JUMP),
  );
  if (jump > 0) {
    yield `The price goes from ${rounded(months[jump - 1].value)} to ${rounded(months[jump].value)} in ${months[jump].month}. Check for a mistyped value or a change of unit: it distorts the whole fit.`;
  }
  if (steps < SHORT_HISTORY)
    yield `The fit rests on only ${counted(steps, "monthly move")}. Reversion takes many years to show.`;
}

function* longRunWarnings(
  fit: Pick<FuelPriceFit, "evidence" | "intervals" | "otherWindows" | "fuelPrice">,
  atFit?: [number, number],
): Generator<string> {
  const { low, high } = fit.intervals.longRun;
  const level = rounded(fit.fuelPrice.longRun);
  if (fit.evidence === "no-reversion") {
    yield `These prices show no reversion to a long-run level, so the latest price (${level}) stands in for one. Set the long-run price yourself if you have a view.`;
  } else if (fit.evidence === "loose") {
    const range =
      low === null || high === null
        ? "a price that only wanders, with no level to return to, fits too"
        : `anything from ${rounded(low)} to ${rounded(high)} fits`;
    const given =
      atFit && (low === null || high === null)
        ? ` (${atFit.map(rounded).join(" to ")} if the fitted reversion is right)`
        : "";
    yield `These prices cannot pin down the long-run price: the estimate is ${level}${given}, but ${range}. Set it yourself if you have a view.`;
  }
  const levels = fit.otherWindows.flatMap(({ longRun }) => longRun ?? []);
  if (fit.evidence !== "no-reversion") levels.push(fit.fuelPrice.longRun);
  const [least, most] = [Math.min(...levels), Math.max(...levels)];
  if (most > 1.15 * least)
    yield `The window decides much: stretches of this file give long-run prices from ${rounded(least)} to ${rounded(most)}.`;
}

function outlookOf(
  fitted: Estimate,
  reference: number,
  options: FuelPriceOptions,
  warnings: string[],
): PriceOutlook {
  const { longRun = fitted.longRun ?? reference } = options;
  const towards =
    options.longRun === undefined ? fitted.reversion : reversionTowards(fitted.line, longRun);
  const { reversion = Math.max(0, towards) } = options;
  if (options.longRun !== undefined && options.reversion === undefined && reversion === 0) {
    warnings.push(
      `These prices show no pull towards ${rounded(longRun)}, so that level has no effect. Set the speed of reversion too.`,
    );
  }
  const limited = (name: string, value: number, range: { min: number; max: number }): number => {
    const held = clamp(value, range);
    if (held !== value)
      warnings.push(
        `The ${name} came to ${rounded(value)}, and was set to ${held}, the limit for a scenario.`,
      );
    return held;
  };
  return {
    reference: limited("latest price", reference, RANGES.fuelPrice),
    longRun: limited("long-run price", longRun, RANGES.fuelPrice),
    reversion: limited("reversion", reversion, RANGES.reversion),
    volatility: limited("volatility", fitted.volatility, RANGES.volatility),
  };
}

/**
 * A scenario's price outlook, by least squares on monthly means.
 *
 * @example
 * const { fuelPrice, intervals } = fitFuelPrice(series, { from: "2005-01" });
 */
export function fitFuelPrice(series: Series, options: FuelPriceOptions = {}): FuelPriceFit {
  checkOptions(options);
  const months = monthlyPrices(series, options);
  const line = regress(months);
  if (line.count < MIN_STEPS) {
    const remedy =
      months.length > MIN_STEPS
        ? "Use monthly, weekly or daily prices."
        : "Use a longer history, best ten years or more.";
    throw unreadable(
      `${quoted(series.name)} (${series.source}) has prices for ${counted(months.length, "month")} from ${months[0].month}, with ${counted(line.count, "move")} from one month to the next. A fit needs at least ${MIN_STEPS}. ${remedy}`,
    );
  }
  const fitted = estimate(line);
  const intervals = intervalsOf(fitted);
  const warnings = [...historyWarnings(months, line.count)];
  const result = {
    fuelPrice: outlookOf(fitted, months[months.length - 1].value, options, warnings),
    intervals,
    evidence: evidenceOf(fitted, intervals),
    window: windowFit(months, fitted),
    otherWindows: otherWindows(monthlyPrices(series), months),
  };
  if (options.longRun === undefined)
    warnings.push(...longRunWarnings(result, longRunAtFittedReversion(fitted)));
  return { ...summaryOf(series, options, warnings), ...result, steps: line.count, months };
}
