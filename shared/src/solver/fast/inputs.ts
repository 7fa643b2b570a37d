/** A scenario's terms, written into the kernel's memory in units that suit 32-bit floats. */

import type { World } from "#fleetmix/model";
import { meanDemand, rentalRate } from "#fleetmix/model";
import { buyCost, candidateOrders, holdCost, replacementUseCost, useCost } from "../bellman.ts";
import { likelyPeak } from "../capacity-grid.ts";
import { EmptyFleet } from "../empty-fleet.ts";
import { type LayerShape, layersOf } from "../layers.ts";
import { transitionMatrix } from "../price-grid.ts";
import type { Setup } from "../setup.ts";
import { LANES, planeCount } from "../solution.ts";
import type { Address, Machine } from "./kernel.ts";

/** As good as infinite, yet its products still fit a float. */
const PROHIBITIVE = 1e18;
const LANE_INDICES = [0, 1, 2, 3];

/** The fleet with some set of technologies on sale. */
export interface Layer extends LayerShape {
  /** By plane. */
  terms: Address[];
  orders: number[][][];
}

/** How one plane's expectation is taken: from its neighbours, or from any planes. */
export type Expectation = { near: Address } | { far: { plane: number; weights: Address }[] };

export interface Inputs {
  setup: Setup;
  planes: number;
  layers: Layer[];
  expectations: Expectation[];
  /** A vector of demand for each month, plane and shock. */
  demands: Address;
  chain: EmptyFleet;
  /** The fleet and the sum of money that are 1 in the kernel. */
  fleetUnit: number;
  moneyUnit: number;
}

/** About what one vehicle's month costs. */
function monthlyCost(world: World): number {
  const price = Math.exp(world.price.reference);
  const owned = world.holdings.map((one) => one.price / 100 + Math.abs(useCost(world, one, price)));
  const costs = [Math.abs(rentalRate(world, price)), ...owned].filter((cost) => cost > 1e-100);
  return Math.min(...costs, 1e12);
}

function writeTerms(
  machine: Machine,
  world: World,
  axes: number[],
  prices: number[],
  unit: number,
): Address {
  const money = (amount: number): number =>
    Math.max(-PROHIBITIVE, Math.min(PROHIBITIVE, amount / unit));
  const start = machine.top;
  // A layer with no holding still pays rent, which the kernel reads from the first record.
  for (const i of axes.length > 0 ? axes : [0]) {
    const holding = world.holdings[i];
    const address = machine.put([
      ...prices.map((price) => money(useCost(world, holding, price))),
      ...prices.map((price) => money(replacementUseCost(world, holding, price))),
      ...prices.map((price) => money(rentalRate(world, price))),
      ...[money(holdCost(world, holding)), money(buyCost(holding))],
      ...[1 - holding.ageing, holding.wear + holding.wornRate, holding.wornRate, 0, 0, 0],
    ]);
    machine.integers[address / 4 + 17] = axes.indexOf(holding.wearsInto);
  }
  return start;
}

function writeExpectation(
  machine: Machine,
  matrix: Float64Array,
  count: number,
  plane: number,
  discount: number,
): Expectation {
  // Spare lanes repeat the last price.
  const rows = LANE_INDICES.map((lane) => Math.min(count - 1, plane * LANES + lane));
  const weight = (lane: number, to: number): number =>
    to >= 0 && to < count ? discount * matrix[rows[lane] * count + to] : 0;
  const reached = [...Array(count).keys()].filter((to) =>
    LANE_INDICES.some((lane) => weight(lane, to) !== 0),
  );
  const isNear = (to: number): boolean =>
    LANE_INDICES.every(
      (lane) => weight(lane, to) === 0 || Math.abs(to - plane * LANES - lane) <= 2,
    );
  if (reached.every(isNear)) {
    const taps = [-2, -1, 0, 1, 2].flatMap((shift) =>
      LANE_INDICES.map((lane) => weight(lane, plane * LANES + lane + shift)),
    );
    return { near: machine.put(taps) };
  }
  const far = [...new Set(reached.map((to) => Math.floor(to / LANES)))].map((source) => {
    const weights = LANE_INDICES.flatMap((from) =>
      LANE_INDICES.map((lane) => weight(lane, source * LANES + from)),
    );
    return { plane: source, weights: machine.put(weights) };
  });
  return { far };
}

export function writeInputs(machine: Machine, setup: Setup): Inputs {
  const { world, prices } = setup;
  const count = prices.logPrices.length;
  const planes = planeCount(prices);
  const planePrices = Array.from({ length: planes }, (_, plane) =>
    LANE_INDICES.map((lane) =>
      Math.exp(prices.logPrices[Math.min(count - 1, plane * LANES + lane)]),
    ),
  );
  const [fleetUnit, unit] = [likelyPeak(world), monthlyCost(world)];
  const matrix = transitionMatrix(world.price, prices);
  const demands: number[] = [];
  for (let month = 0; month < 12; month++) {
    for (const lanes of planePrices) {
      for (const { factor } of world.demand.shocks) {
        for (const price of lanes)
          demands.push((factor * meanDemand(world.demand, month, price)) / fleetUnit);
      }
    }
  }
  return {
    setup,
    planes,
    layers: layersOf(world).map(({ holdings, leaves }) => ({
      holdings,
      leaves,
      terms: planePrices.map((lanes) => writeTerms(machine, world, holdings, lanes, unit)),
      orders: planePrices.map((lanes) =>
        candidateOrders(
          world,
          holdings.map((i) => world.holdings[i]),
          lanes,
        ),
      ),
    })),
    expectations: planePrices.map((_, plane) =>
      writeExpectation(machine, matrix, count, plane, world.discount),
    ),
    demands: machine.put(demands),
    chain: new EmptyFleet(matrix),
    fleetUnit,
    moneyUnit: unit * fleetUnit,
  };
}
