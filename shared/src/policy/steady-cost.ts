/**
 * A smooth stand-in for the fleet's monthly cost at each fuel price: the cost if that price stood
 * still and each layer of demand had its cheapest vehicle. Only its shape matters, not its size.
 */
import { meanDemand, rentalRate, type Terms, termsAt, type World } from "#fleetmix/model";
import { ownershipCost } from "#fleetmix/solver";

/** A fleet turns over slowly, so it moves to a cheaper technology over a range of prices. */
function softMin(a: number, b: number): number {
  const range = 0.4 * Math.min(Math.abs(a), Math.abs(b));
  const overlap = range - Math.abs(a - b);
  return Math.min(a, b) - (overlap > 0 ? overlap ** 3 / (6 * range ** 2) : 0);
}

function underTerms(terms: Terms, onSale: number[]): (price: number) => number {
  const { monthly } = terms.demand;
  const quietestFirst = [...monthly.keys()].sort((a, b) => monthly[a] - monthly[b]);
  const forSale = terms.holdings
    .filter(({ price }, i) => price < Infinity && onSale.includes(i))
    .sort((a, b) => b.maxShare - a.maxShare);
  return (price) => {
    let [cost, served] = [0, 0];
    for (let rank = 0; rank < 12; rank++) {
      const use = 1 - rank / 12;
      let least = use * rentalRate(terms, price);
      for (const holding of forSale) {
        const own = ownershipCost(terms, holding, price, use);
        least += holding.maxShare * (softMin(least, own) - least);
      }
      const demand = meanDemand(terms.demand, quietestFirst[rank], price);
      cost += (demand - served) * least;
      served = demand;
    }
    return cost;
  };
}

/** Under dated changes, the mean of four months that each stand for a quarter of the future. */
export function steadyCost(world: World, onSale: number[]): (logPrice: number) => number {
  const { changeMonths, discount, horizon } = world;
  const monthAt = (share: number): number =>
    discount < 1
      ? Math.log1p(-share * (1 - discount ** horizon)) / Math.log(discount)
      : share * horizon;
  const costs = (changeMonths > 0 ? [1 / 8, 3 / 8, 5 / 8, 7 / 8] : [0]).map((share) =>
    underTerms(termsAt(world, Math.floor(monthAt(share))), onSale),
  );
  return (logPrice) =>
    costs.reduce((sum, cost) => sum + cost(Math.exp(logPrice)), 0) / costs.length;
}
