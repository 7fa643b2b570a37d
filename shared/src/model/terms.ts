/** Every price and cost in force in one month, with the fleet as a vector of holdings. */
import { awaitedTechnology, netPrice, type Scenario, type Technology } from "#fleetmix/scenario";
import { type Basis, type Charge, chargesOf, otherCo2 } from "./costs.ts";
import { type DemandModel, demandModel, type Shock } from "./demand.ts";
import type { PriceProcess } from "./price.ts";

/** One entry of a fleet vector: a technology's sound vehicles, or its worn ones. */
export interface Holding {
  id: string;
  worn: boolean;
  /** The net price and the charger. Infinity where it cannot be bought. */
  price: number;
  /** After the credit and the grant, without the charger. */
  netPrice: number;
  salvage: number;
  /** For each vehicle held, a month. */
  fixedCost: number;
  /** For each vehicle run, a month: its fuel, and all its other costs, kWh and CO2. */
  fuel: number;
  otherCost: number;
  kwh: number;
  otherCo2: number;
  /** `price`, `fixedCost` and `otherCost` by kind of cost. */
  charges: Record<Basis, Charge[]>;
  /** The most of a month's demand that it may serve, together with its `twin`. */
  maxShare: number;
  /** The same technology's other condition, or -1. */
  twin: number;
  /** Monthly shares: of capacity held, and of capacity run. */
  ageing: number;
  wear: number;
  /** Monthly share of capacity run that moves to the holding `wearsInto` (-1 for none). */
  wornRate: number;
  wearsInto: number;
  /** True for the technology that is not on sale until it arrives. */
  awaited: boolean;
}

export interface Terms {
  /** Sound holdings, cheapest to buy first, then the worn ones. The order holds in every month. */
  holdings: Holding[];
  /** Monthly discount factor. */
  discount: number;
  demand: DemandModel;
  price: PriceProcess;
  /** All that is added to the price of a unit of fuel, and the part that is the carbon price. */
  tax: number;
  carbonTax: number;
  rentalFee: number;
  rentalFuel: number;
  co2PerFuel: number;
  arrivalChance: number;
  /** Months from the start until the fleet is sold. Infinity for an endless horizon. */
  horizon: number;
}

/** What is settled at the start, for every month. */
export interface Lasting {
  /** The holdings' order: each technology's place in the scenario, and the most it resells for. */
  technologies: { index: number; resaleLimit: number }[];
  buyOnly: string | undefined;
  price: PriceProcess;
  shocks: Shock[];
}

const total = (charges: Charge[]): number => charges.reduce((sum, { rate }) => sum + rate, 0);

function holdingOf(technology: Technology, scenario: Scenario, resaleLimit: number): Holding {
  const [bought, held, run] = (["bought", "held", "run"] as const).map((basis) =>
    chargesOf(technology, scenario, basis),
  );
  return {
    id: technology.id,
    worn: false,
    price: Math.max(0, total(bought)),
    netPrice: Math.max(0, netPrice(scenario, technology)),
    salvage: Math.min(technology.salvageValue, resaleLimit),
    fixedCost: total(held),
    fuel: technology.fuelPerMonth,
    otherCost: total(run),
    kwh: technology.kwhPerMonth ?? 0,
    otherCo2: otherCo2(technology, scenario),
    charges: { bought, held, run },
    maxShare: technology.maxShareOfWork ?? 1,
    twin: -1,
    ageing: technology.ageingPerYear / 12,
    wear: technology.wearPerYear / 12,
    wornRate: 0,
    wearsInto: -1,
    awaited: technology.arrivalChancePerMonth !== undefined,
  };
}

function holdingsOf(scenario: Scenario, { technologies, buyOnly }: Lasting): Holding[] {
  const worn: Holding[] = [];
  const sound = technologies.map(({ index, resaleLimit }, place) => {
    const technology = scenario.technologies[index];
    const holding = holdingOf(technology, scenario, resaleLimit);
    if (buyOnly !== undefined && buyOnly !== technology.id) holding.price = Infinity;
    if (!technology.worn) return holding;
    const twin = technologies.length + worn.length;
    const used = holdingOf({ ...technology, ...technology.worn }, scenario, resaleLimit);
    worn.push({ ...used, worn: true, price: Infinity, twin: place });
    return { ...holding, wornRate: technology.worn.ratePerYear / 12, wearsInto: twin, twin };
  });
  return [...sound, ...worn];
}

/** `scenario` holds the values in force in the month. */
export function monthlyTerms(scenario: Scenario, lasting: Lasting): Terms {
  const carbonTax = (scenario.carbonPrice ?? 0) * scenario.co2TonnesPerFuelUnit;
  return {
    holdings: holdingsOf(scenario, lasting),
    discount: 1 / (1 + scenario.discountRate / 12),
    demand: demandModel(scenario, lasting.shocks),
    price: lasting.price,
    tax: (scenario.fuelPrice.tax ?? 0) + carbonTax,
    carbonTax,
    rentalFee: scenario.rental.feePerMonth,
    rentalFuel: scenario.rental.fuelPerMonth,
    co2PerFuel: scenario.co2TonnesPerFuelUnit,
    arrivalChance: awaitedTechnology(scenario)?.arrivalChancePerMonth ?? 0,
    horizon: scenario.horizonMonths ?? Infinity,
  };
}
