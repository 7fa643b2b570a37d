/**
 * The Bellman equation, as every solver and the look-up use it. With fleet k, choice y, vehicles
 * run θ, next month's fleet κ, resale values s, prices v and discount factor α, the cost-to-go is
 * J(k) = U(k) - s·k, where
 *
 *   U(k) = min over y of  Σ (v - s)(y - k)⁺ + H(y)
 *   H(y) = min over θ of  Σ hold·y + Σ use·θ + rental·(demand - Σθ) + W(κ)
 *   W    = α E[U next month, at the next price]
 *
 * Counting the fleet at its resale value makes selling free. U then never rises with k, is flat
 * wherever vehicles are sold, and stays small for a huge fleet.
 */

import type { Holding, World } from "#fleetmix/model";
import { rentalRate, runningRate } from "#fleetmix/model";

/** Interest and ageing on a vehicle's resale value, for a month. */
export function holdCost({ discount }: World, { salvage, ageing }: Holding): number {
  return salvage * (1 - discount * (1 - ageing));
}

/** What buying loses against the resale value. Infinity where it cannot be bought. */
export function buyCost({ price, salvage }: Holding): number {
  return price - salvage;
}

/** The cost of running a vehicle, when a sound one is worth `worth` and a worn one `wornWorth`. */
function rateWithWear(
  world: World,
  holding: Holding,
  price: number,
  worth: number,
  wornWorth: number,
): number {
  const lost = holding.wear * worth + holding.wornRate * (worth - wornWorth);
  return runningRate(world, holding, price) + world.discount * lost;
}

/** Running cost plus the resale value that wears away. */
export function useCost(world: World, holding: Holding, price: number): number {
  const wornSalvage = world.holdings[holding.wearsInto]?.salvage ?? 0;
  return rateWithWear(world, holding, price, holding.salvage, wornSalvage);
}

/** Months of full use that a vehicle gives, discounted. */
function serviceMonths({ discount, horizon }: World, { ageing, wear }: Holding): number {
  return Math.min(horizon, 1 / (1 - discount * (1 - ageing - wear)));
}

/** About the most that one more vehicle can be worth: what its work would cost to get elsewhere. */
export function replacementValue(world: World, holding: Holding, price: number): number {
  if (holding.price < Infinity) return holding.price;
  const saving = (rate: number): number =>
    Math.max(0, rate - runningRate(world, holding, price)) * serviceMonths(world, holding);
  const alternatives = world.holdings
    .filter((other) => !other.awaited || holding.awaited)
    .map((other) => other.price + saving(runningRate(world, other, price)));
  return Math.max(holding.salvage, Math.min(saving(rentalRate(world, price)), ...alternatives));
}

/** Running cost plus wear, when the vehicle would have to be replaced. The dear end of its range. */
export function replacementUseCost(world: World, holding: Holding, price: number): number {
  const worth = replacementValue(world, holding, price);
  const worn = world.holdings[holding.wearsInto];
  if (!worn) return rateWithWear(world, holding, price, worth, 0);
  const extraUpkeep = (worn.otherCost - holding.otherCost) * serviceMonths(world, worn);
  const drop = Math.max(holding.salvage - worn.salvage, extraUpkeep);
  return rateWithWear(world, holding, price, worth, Math.max(worn.salvage, worth - drop));
}

/**
 * Every priority order that can be the best at one of `prices`, as positions in `holdings`. Those
 * left out of an order stand idle while vehicles are rented. The paper's assumptions leave one.
 */
export function candidateOrders(world: World, holdings: Holding[], prices: number[]): number[][] {
  const found = new Map<string, number[]>();
  for (const price of prices) {
    const least = holdings.map((holding) => useCost(world, holding, price));
    const most = holdings.map((holding) => replacementUseCost(world, holding, price));
    const extend = (order: number[], rest: number[]): void => {
      const ceiling = Math.min(...rest.map((i) => most[i]));
      const rental = rentalRate(world, price);
      if (rental <= ceiling) found.set(String(order), order);
      for (const next of rest.filter((i) => least[i] <= Math.min(ceiling, rental))) {
        extend(
          [...order, next],
          rest.filter((i) => i !== next),
        );
      }
    };
    extend([], [...holdings.keys()]);
  }
  return [...found.values()];
}
