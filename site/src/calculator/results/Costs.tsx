import type { JSX } from "preact";
import { createWorld, type Holding, rentalRate, runningRate } from "#fleetmix/model";
import { formatNumber } from "#fleetmix/report";
import { displayOf, nameOf } from "#fleetmix/scenario";
import { Figure } from "../../charts/Figure.tsx";
import { fuelPriceText } from "../../charts/words.ts";
import type { Cell } from "../../kit/DataTable.tsx";
import { LearnLink } from "../LearnLink.tsx";
import type { View } from "../solving/view.ts";

/** The sums that a manager would do by hand, to hold the answer against. */
export function Costs({ view: { request, fan } }: { view: View }): JSX.Element {
  const { scenario, state } = request;
  const world = createWorld(scenario);
  const { elapsed, p50: later } = fan[fan.length - 1];
  const [cheapest] = world.holdings;
  const rate = (holding: Holding, price: number): number => runningRate(world, holding, price);
  const payback = (holding: Holding): Cell => {
    if (holding.worn || holding.price <= cheapest.price) return null;
    const saving = rate(cheapest, state.price) - rate(holding, state.price);
    return saving > 0 ? (holding.price - cheapest.price) / (12 * saving) : "never";
  };
  const owned = world.holdings.map((holding): Cell[] => [
    nameOf(scenario, holding.id) + (holding.worn ? ", worn" : ""),
    holding.worn ? null : holding.price,
    rate(holding, state.price),
    rate(holding, later),
    payback(holding),
  ]);
  const rented = ["Rented", null, rentalRate(world, state.price), rentalRate(world, later)];
  const format = { prefix: displayOf(scenario).currency, digits: 0 };
  const span = elapsed % 12 === 0 ? `${formatNumber(elapsed / 12)} years` : `${elapsed} months`;
  return (
    <Figure
      title="What each vehicle costs"
      subtitle="A dearer vehicle earns back its price only in the months that it works."
      note={
        <>
          Running costs are fuel, electricity and maintenance, or fuel and the rental fee; the later
          figure has fuel at {fuelPriceText(scenario, later)}. Payback is against the cheapest
          vehicle, in full use at today’s fuel price. The plan also weighs idle months, wear,
          interest and where fuel may go. <LearnLink to="mixed-fleet">Why a mix can win</LearnLink>
        </>
      }
      about={request}
      table={{
        columns: [
          { label: "Vehicle" },
          { label: scenario.purchaseCredit ? "To buy, after credit" : "To buy", format },
          { label: "To run a month, today", format },
          { label: `To run, in ${span.replace(/^(1 \w+)s$/, "$1")}`, format },
          { label: "Payback, years", format: { digits: 1 } },
        ],
        rows: [...owned, [...rented, null]],
      }}
    />
  );
}
