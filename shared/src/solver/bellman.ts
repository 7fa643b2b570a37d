/**
 * The Bellman equation, as both solvers and the look-up use it. With fleet k, choice y, vehicles
 * run θ, next month's fleet κ, resale values s, prices v and discount factor α, the cost-to-go is
 * J(k) = U(k) - s·k, where
 *
 *   U(k) = min over y of  Σ (v - s)(y - k)⁺ + H(y)
 *   H(y) = min over θ of  Σ hold·y + Σ use·θ + rental·(demand - Σθ) + W(κ)
 *   W    = α E[U next month, at the next price]
 *
 * and θ is at most y, and at most the technology's share of demand. Every term but s is that in
 * force in the month.
 *
 * Counting the fleet at its resale value makes selling free. U then never rises with k, is flat
 * wherever vehicles are sold, and stays small for a huge fleet.
 */
import { type Holding, rentalRate, runningRate, type Terms } from "#fleetmix/model";

/** A month's fixed cost, and the interest and ageing on what the vehicle is `worth`. */
export function holdCost({ discount }: Terms, holding: Holding, worth = holding.salvage): number {
  return holding.fixedCost + worth * (1 - discount * (1 - holding.ageing));
}

/** What buying loses against the resale value. Infinity where it cannot be bought. */
export function buyCost({ price, salvage }: Holding): number {
  return price - salvage;
}

/** The cost of running a vehicle, when a sound one is worth `worth` and a worn one `wornWorth`. */
function rateWithWear(
  terms: Terms,
  holding: Holding,
  price: number,
  worth: number,
  wornWorth: number,
): number {
  const lost = holding.wear * worth + holding.wornRate * (worth - wornWorth);
  return runningRate(terms, holding, price) + terms.discount * lost;
}

/** Running cost plus the resale value that wears away. */
export function useCost(terms: Terms, holding: Holding, price: number): number {
  const wornSalvage = holding.wearsInto < 0 ? 0 : terms.holdings[holding.wearsInto].salvage;
  return rateWithWear(terms, holding, price, holding.salvage, wornSalvage);
}

/** A month's cost of a vehicle that runs for the share `use` of the time, and is always replaced. */
export function ownershipCost(terms: Terms, holding: Holding, price: number, use: number): number {
  const atFullPrice = holdCost(terms, holding, holding.price);
  const writtenOff = buyCost(holding) / terms.horizon;
  return atFullPrice + writtenOff + use * replacementUseCost(terms, holding, price);
}

/** Months of full use that a vehicle gives, discounted. */
function serviceMonths({ discount, horizon }: Terms, { ageing, wear }: Holding): number {
  return Math.min(horizon, 1 / (1 - discount * (1 - ageing - wear)));
}

/** About the most that one more vehicle can be worth: what its work would cost to get elsewhere. */
export function replacementValue(terms: Terms, holding: Holding, price: number): number {
  if (holding.price < Infinity) return holding.price;
  const [own, months] = [runningRate(terms, holding, price), serviceMonths(terms, holding)];
  let worth = Math.max(0, rentalRate(terms, price) - own) * months;
  for (const other of terms.holdings) {
    if (other.maxShare < 1 || (other.awaited && !holding.awaited)) continue;
    const saving = runningRate(terms, other, price) + other.fixedCost - own;
    worth = Math.min(worth, other.price + Math.max(0, saving) * months);
  }
  return Math.max(holding.salvage, worth);
}

/** Running cost plus wear, when the vehicle would have to be replaced. The dear end of its range. */
export function replacementUseCost(terms: Terms, holding: Holding, price: number): number {
  const worth = replacementValue(terms, holding, price);
  if (holding.wearsInto < 0) return rateWithWear(terms, holding, price, worth, 0);
  const worn = terms.holdings[holding.wearsInto];
  const extraUpkeep = (worn.otherCost - holding.otherCost) * serviceMonths(terms, worn);
  const drop = Math.max(holding.salvage - worn.salvage, extraUpkeep);
  return rateWithWear(terms, holding, price, worth, Math.max(worn.salvage, worth - drop));
}
