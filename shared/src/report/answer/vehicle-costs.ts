/** The sums that a manager would do by hand, to hold the answer against. */
import { type Holding, rentalRate, runningRate, termsAt, worldOf } from "#fleetmix/model";
import { nameOf, type ResolvedRequest } from "#fleetmix/scenario";
import { currencyOf, span, type TableData, type Value } from "../format/index.ts";

/** `later` is a month ahead and its fuel price. Payback is against the cheapest to buy, in full use. */
export function vehicleCostTable(
  request: ResolvedRequest,
  later: { elapsed: number; price: number },
): TableData {
  const { scenario, state } = request;
  const world = worldOf(request);
  const then = termsAt(world, later.elapsed);
  const { holdings } = world;
  const [cheapest] = holdings.toSorted((a, b) => a.price - b.price);
  const monthly = (holding: Holding): number =>
    runningRate(world, holding, state.price) + holding.fixedCost;
  const payback = (holding: Holding): Value => {
    if (holding.worn || holding.price <= cheapest.price) return null;
    const saving = monthly(cheapest) - monthly(holding);
    return saving > 0 ? (holding.price - cheapest.price) / (12 * saving) : "never";
  };
  const owned = holdings.map((holding, i): Value[] => [
    nameOf(scenario, holding.id) + (holding.worn ? ", worn" : ""),
    holding.worn ? null : holding.price,
    monthly(holding),
    runningRate(then, then.holdings[i], later.price) + then.holdings[i].fixedCost,
    payback(holding),
  ]);
  const rented = ["Rented", null, rentalRate(world, state.price), rentalRate(then, later.price)];
  return {
    currency: currencyOf(scenario),
    columns: [
      { label: "Vehicle" },
      { label: "To buy, all in", unit: "money" },
      { label: "A month’s use, today", unit: "money" },
      { label: `A month’s use, in ${span(later.elapsed)}`, unit: "money" },
      { label: "Payback, years", format: { digits: 1 } },
    ],
    rows: [...owned, [...rented, null]],
  };
}
