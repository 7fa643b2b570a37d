/** Inputs that are allowed but are probably slips, such as pence for pounds. They hold in any currency. */
import {
  displayOf,
  FUEL_UNITS,
  nameOf,
  type ResolvedRequest,
  vehicleNoun,
} from "#fleetmix/scenario";
import {
  currencyOf,
  formatMoney,
  formatNumber,
  formatPercent,
  fuelPriceText,
} from "../format/index.ts";

export interface Doubt {
  /** A query name. */
  input: string;
  text: string;
}

/** A long-haul truck at European prices burns about 5% of its price in a month. */
const MONTHLY_FUEL_SHARE = 0.12;
const PRICE_RATIO = 4;
const CENTS = "Is it in cents or pence?";

function* fuelDoubts({ scenario, state }: ResolvedRequest): Generator<Doubt> {
  const burn = Math.max(
    ...scenario.technologies.map((one) =>
      one.purchasePrice > 0 ? one.fuelPerMonth / one.purchasePrice : 0,
    ),
  );
  const { longRun, reversion } = scenario.fuelPrice;
  const ratio = longRun / state.price;
  if (burn * state.price > MONTHLY_FUEL_SHARE) {
    const text = `At ${fuelPriceText(scenario, state.price)}, a month’s fuel costs ${formatPercent(burn * state.price, 0)} of a new vehicle. Check the fuel price and its unit, the fuel economy and the purchase price.`;
    yield { input: "price", text };
  } else if (reversion > 0 && (ratio > PRICE_RATIO || ratio < 1 / PRICE_RATIO)) {
    const size = ratio > 1 ? `${formatNumber(ratio)} times` : `only ${formatPercent(ratio, 0)} of`;
    const text = `A long-run price of ${fuelPriceText(scenario, longRun)} is ${size} today’s. ${ratio > 20 ? CENTS : "Are both in the same unit?"}`;
    yield { input: "fuelPrice.longRun", text };
  }
}

export function* doubtsOf(request: ResolvedRequest): Generator<Doubt> {
  const { scenario, state } = request;
  const units = displayOf(scenario);
  yield* fuelDoubts(request);
  const { electricityPrice = 0 } = scenario;
  const perLitre =
    (state.price + (scenario.fuelPrice.tax ?? 0)) / FUEL_UNITS[units.fuelUnit].litres;
  if (electricityPrice > 2 * Math.abs(perLitre)) {
    const text = `At ${formatMoney(electricityPrice, currencyOf(scenario))}, a kWh of electricity costs more than two litres of fuel. ${CENTS}`;
    yield { input: "electricityPrice", text };
  }
  for (const { id, fuelPerMonth, kwhPerMonth, display } of scenario.technologies) {
    if (fuelPerMonth > 0 || kwhPerMonth || display?.kwhPerMonth) continue;
    const text = `The ${vehicleNoun(nameOf(scenario, id))} use neither fuel nor electricity, so their energy is free unless their maintenance holds it.`;
    yield { input: `technologies.${id}.fuelPerMonth`, text };
  }
}
