/** The sums that a manager would do by hand, to hold the answer against. */
import { createWorld, type Holding, rentalRate, runningRate } from "#fleetmix/model";
import { nameOf, type ResolvedRequest } from "#fleetmix/scenario";
import { currencyOf, span, type TableData, type Value } from "../format/index.ts";

/** `later` is a month ahead and its fuel price. Payback is against the cheapest to buy, in full use. */
export function vehicleCostTable(
  { scenario, state }: ResolvedRequest,
  later: { elapsed: number; price: number },
): TableData {
  const world = createWorld(scenario);
  const [cheapest] = world.holdings;
  const rate = (holding: Holding, price: number): number => runningRate(world, holding, price);
  const payback = (holding: Holding): Value => {
    if (holding.worn || holding.price <= cheapest.price) return null;
    const saving = rate(cheapest, state.price) - rate(holding, state.price);
    return saving > 0 ? (holding.price - cheapest.price) / (12 * saving) : "never";
  };
  const owned = world.holdings.map((holding): Value[] => [
    nameOf(scenario, holding.id) + (holding.worn ? ", worn" : ""),
    holding.worn ? null : holding.price,
    rate(holding, state.price),
    rate(holding, later.price),
    payback(holding),
  ]);
  const rented = ["Rented", null, rentalRate(world, state.price), rentalRate(world, later.price)];
  return {
    currency: currencyOf(scenario),
    columns: [
      { label: "Vehicle" },
      { label: scenario.purchaseCredit ? "To buy, after credit" : "To buy", unit: "money" },
      { label: "To run a month, today", unit: "money" },
      { label: `To run, in ${span(later.elapsed)}`, unit: "money" },
      { label: "Payback, years", format: { digits: 1 } },
    ],
    rows: [...owned, [...rented, null]],
  };
}
