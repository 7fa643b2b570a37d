import type { JSX } from "preact";
import { fuelPriceText, vehicleCostTable } from "#fleetmix/report";
import { Figure } from "../../charts/Figure.tsx";
import { LearnLink } from "../LearnLink.tsx";
import type { View } from "../solving/view.ts";

export function Costs({ view: { request, fan } }: { view: View }): JSX.Element {
  const { elapsed, p50: price } = fan[fan.length - 1];
  return (
    <Figure
      title="What each vehicle costs"
      subtitle="A dearer vehicle earns back its price only in the months that it works."
      note={
        <>
          The price includes any charger, less any grant or credit. A month’s use is energy,
          maintenance, fixed costs and any carbon price, or a rented vehicle’s fuel and fee; the
          later figure has fuel at {fuelPriceText(request.scenario, price)}. Payback is against the
          cheapest vehicle, in full use at today’s prices. The plan also weighs idle months, wear,
          interest and where fuel may go. <LearnLink to="mixed-fleet">Why a mix can win</LearnLink>
        </>
      }
      about={request}
      table={vehicleCostTable(request, { elapsed, price })}
    />
  );
}
