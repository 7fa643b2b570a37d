/** A scenario in monthly terms, with the fleet as a vector of holdings. */

import type { ById, Scenario, State } from "#fleetmix/scenario";
import { awaitedTechnology, countOf, netPrice } from "#fleetmix/scenario";
import { type DemandModel, demandModel } from "./demand.ts";
import { type PriceProcess, priceProcess } from "./price.ts";

/** One entry of a fleet vector: a technology's sound vehicles, or its worn ones. */
export interface Holding {
  id: string;
  worn: boolean;
  /** After the purchase credit. Infinity where it cannot be bought. */
  price: number;
  salvage: number;
  fuel: number;
  otherCost: number;
  otherCo2: number;
  /** Monthly shares: of capacity held, and of capacity run. */
  ageing: number;
  wear: number;
  /** Monthly share of capacity run that moves to the holding `wearsInto` (-1 for none). */
  wornRate: number;
  wearsInto: number;
  /** True for the technology that is not on sale until it arrives. */
  awaited: boolean;
}

export interface World {
  /** Sound holdings, cheapest to buy first, then the worn ones. */
  holdings: Holding[];
  /** Monthly discount factor. */
  discount: number;
  demand: DemandModel;
  price: PriceProcess;
  tax: number;
  rentalFee: number;
  rentalFuel: number;
  co2PerFuel: number;
  arrivalChance: number;
  /** Infinity for an endless horizon. */
  horizon: number;
}

function holdingsOf(scenario: Scenario, buyOnly: string | undefined): Holding[] {
  const technologies = [...scenario.technologies].sort(
    (a, b) =>
      a.purchasePrice - b.purchasePrice ||
      b.fuelPerMonth - a.fuelPerMonth ||
      (a.id < b.id ? -1 : 1),
  );
  const worn: Holding[] = [];
  const sound = technologies.map((technology): Holding => {
    const forSale = buyOnly === undefined || buyOnly === technology.id;
    const holding: Holding = {
      id: technology.id,
      worn: false,
      price: forSale ? netPrice(scenario, technology) : Infinity,
      salvage: technology.salvageValue,
      fuel: technology.fuelPerMonth,
      otherCost: technology.otherCostPerMonth,
      otherCo2: technology.otherCo2TonnesPerMonth ?? 0,
      ageing: technology.ageingPerYear / 12,
      wear: technology.wearPerYear / 12,
      wornRate: 0,
      wearsInto: -1,
      awaited: technology.arrivalChancePerMonth !== undefined,
    };
    if (!technology.worn) return holding;
    const { ratePerYear, otherCostPerMonth: otherCost, salvageValue: salvage } = technology.worn;
    const wearsInto = technologies.length + worn.length;
    worn.push({ ...holding, worn: true, price: Infinity, salvage, otherCost });
    return { ...holding, wornRate: ratePerYear / 12, wearsInto };
  });
  return [...sound, ...worn];
}

/** With `buyOnly`, no other technology can be bought. The holdings' order is the same either way. */
export function createWorld(scenario: Scenario, buyOnly?: string): World {
  return {
    holdings: holdingsOf(scenario, buyOnly),
    discount: 1 / (1 + scenario.discountRate / 12),
    demand: demandModel(scenario),
    price: priceProcess(scenario.fuelPrice),
    tax: scenario.fuelPrice.tax ?? 0,
    rentalFee: scenario.rental.feePerMonth,
    rentalFuel: scenario.rental.fuelPerMonth,
    co2PerFuel: scenario.co2TonnesPerFuelUnit,
    arrivalChance: awaitedTechnology(scenario)?.arrivalChancePerMonth ?? 0,
    horizon: scenario.horizonMonths ?? Infinity,
  };
}

export function fleetVector(world: World, state: State): Float64Array {
  return Float64Array.from(world.holdings, ({ id, worn }) =>
    countOf(worn ? state.wornFleet : state.fleet, id),
  );
}

/** The sound (or worn) entries of a vector, by technology id. */
export function byId(world: World, vector: ArrayLike<number>, worn = false): ById {
  return Object.fromEntries(
    world.holdings.flatMap((holding, i) =>
      holding.worn === worn ? [[holding.id, vector[i]]] : [],
    ),
  );
}
