/** A history of monthly prices, cut to the months of a back-test. */
import { FleetmixError, invalid, monthIndex, yearMonth } from "#fleetmix/scenario";
import { type BacktestOptions, LIMITS } from "./options.ts";

export interface PriceWindow {
  /** As `monthIndex` counts. */
  first: number;
  prices: number[];
  /** Months that had no price of their own. */
  gaps: number;
  /** Whether the horizon came before the last month asked for. */
  cut: boolean;
}

export function priceWindow({ prices, from, to }: BacktestOptions, horizon: number): PriceWindow {
  const known = new Map<number, number>();
  for (const [i, { month, price }] of prices.entries()) {
    if (known.has(monthIndex(month))) {
      throw invalid(`prices.${i}.month`, `Must be given once: ${month} has two prices.`);
    }
    known.set(monthIndex(month), price);
  }
  const [earliest, latest] = [Math.min(...known.keys()), Math.max(...known.keys())];
  const first = from === undefined ? earliest : monthIndex(from);
  if (first < earliest || first >= latest) {
    const allowed = `${yearMonth(earliest)} to ${yearMonth(latest - 1)}`;
    throw invalid("from", `Must be from ${allowed}, where there are prices to replay.`);
  }
  const last = Math.min(latest, to === undefined ? latest : monthIndex(to));
  if (last <= first) throw invalid("to", `Must be after the first month (${yearMonth(first)}).`);
  const months = Math.min(last - first + 1, horizon);
  if (months > LIMITS.backtestMonths.max) {
    const message = `Must be at most ${LIMITS.backtestMonths.max} months before the last month.`;
    throw new FleetmixError("too-large", [{ path: "from", message }]);
  }

  // A gap takes the price before it: filling it from both sides would look ahead.
  const window: PriceWindow = { first, prices: [], gaps: 0, cut: first + months <= last };
  let price = 0;
  for (let month = earliest; month < first + months; month++) {
    price = known.get(month) ?? price;
    if (month < first) continue;
    window.prices.push(price);
    if (!known.has(month)) window.gaps += 1;
  }
  return window;
}
