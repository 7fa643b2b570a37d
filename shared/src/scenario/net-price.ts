/** What a vehicle costs after credits and grants, today and at its lowest. */
import { lastMonthBefore, monthIndex, monthsOfChange, scheduleOf } from "./schedule.ts";
import type { Scenario, Technology } from "./types.ts";

/** The grant and the credit. A credit never favours the thirstier vehicle. */
export function subsidyOf(scenario: Scenario, technology: Technology): number {
  const { purchasePrice, fuelPerMonth, grant = 0 } = technology;
  const thirstier = scenario.technologies.filter((other) => other.fuelPerMonth > fuelPerMonth);
  const cheapest = Math.min(purchasePrice, ...thirstier.map((other) => other.purchasePrice));
  return (scenario.purchaseCredit ?? 0) * (purchasePrice - cheapest) + grant;
}

/** Without the charger, and before any dated change. */
export function netPrice(scenario: Scenario, technology: Technology): number {
  return technology.purchasePrice - subsidyOf(scenario, technology);
}

const MOVES_PRICES = /(^purchaseCredit|\.purchasePrice|\.grant)$/;

/** For each technology in order, its lowest net price from `today` on, and when that first holds. */
export function lowestNetPrices(scenario: Scenario, today = 0): { price: number; month: number }[] {
  const changes = scenario.changes?.filter(({ field }) => MOVES_PRICES.test(field)) ?? [];
  const priced = { ...scenario, changes };
  const inForce = scheduleOf(priced);
  const spans = changes.map((change) => [lastMonthBefore(change), monthIndex(change.at)]);
  const lowest = scenario.technologies.map(() => ({ price: Infinity, month: today }));
  const last = today + monthsOfChange(priced, today);
  for (let month = today; month <= last; month++) {
    if (month > today && !spans.some(([start, end]) => month > start && month <= end)) continue;
    const now = inForce(month);
    for (const [i, technology] of now.technologies.entries()) {
      const price = netPrice(now, technology);
      if (price < lowest[i].price) lowest[i] = { price, month };
    }
  }
  return lowest;
}
