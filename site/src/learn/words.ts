/** Figures as the prose writes them. */
import { formatMoney, formatNumber, formatPercent, vehicleCount } from "#fleetmix/report";
import { listOf, nameOf } from "#fleetmix/scenario";
import { BASE } from "./case.ts";

export { formatNumber as number, formatPercent as percent };

/** "$31.5 million", "$792,000". */
export const money = (amount: number): string => formatMoney(amount, "$", { compact: "long" });

/** Two digits, for a figure that is simulated or is the gap between two large ones. */
export const roughly = (amount: number): string => money(Number(amount.toPrecision(2)));

export const price = (amount: number): string => formatMoney(amount, "$", { decimals: 2 });

/** "46 hybrids and 41 diesels", leaving out a kind that there is none of. */
export function trucks(counts: Partial<Record<"hev" | "diesel", number>>): string {
  const parts = (["hev", "diesel"] as const).flatMap((id) => {
    const count = Math.round(counts[id] ?? 0);
    return count > 0 ? vehicleCount(count, nameOf(BASE.scenario, id)) : [];
  });
  return listOf(parts) || "nothing";
}

const SMALL = "no one two three four five six seven eight nine ten".split(" ");

export const spelled = (count: number): string => SMALL[count] ?? formatNumber(count);

export const truckCount = (count: number): string =>
  `${spelled(count)} ${count === 1 ? "truck" : "trucks"}`;

/** Three digits, for a simulated amount. */
export const some = (amount: number): string => formatNumber(Number(amount.toPrecision(3)));

/** For figures that are set side by side to show how close they are. */
export const dollars = (amount: number): string => formatMoney(amount);
export const millions = (amount: number): string => `$${(amount / 1e6).toFixed(2)} million`;
