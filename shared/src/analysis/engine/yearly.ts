/** A strategy's average year: in the long run, over a finite horizon, or over the next ten years. */
import { Ledger, meanDemand, type Situation, type World } from "#fleetmix/model";
import type { ById } from "#fleetmix/scenario";
import { TEN_YEARS, yearlyBasisIn } from "../basis.ts";
import { drawFutures, isCertain, seededRandom } from "./futures.ts";
import { type Decide, replay } from "./replay.ts";
import { settledPrices } from "./settled-prices.ts";
import { byTechnology } from "./totals.ts";

export interface YearlyFigures {
  /** Rented vehicles' fuel included. */
  fuelPerYear: number;
  /** Rented vehicles and the grid included. */
  co2TonnesPerYear: number;
  /** Tax included. */
  fuelBillPerYear: number;
  /** Paid under a carbon price. */
  carbonBillPerYear: number;
  /** Credits and grants received. */
  subsidiesPerYear: number;
  /** Vehicles bought. */
  purchasesPerYear: ById;
  /** Vehicles held, sound and worn. */
  meanFleet: ById;
  /** The share of those that runs. 0 where none is held. */
  utilisation: ById;
  /** Vehicles rented in an average month. */
  meanRented: number;
  /** The fuel price, before tax, that these averages go with. */
  meanPrice: number;
}

/** Long-run futures, with the years that each settles for and is counted, and futures from today. */
interface Sample {
  futures: number;
  settling: number;
  counted: number;
  fromToday: number;
}

const LARGE: Sample = { futures: 36, settling: 20, counted: 60, fromToday: 100 };
const SMALL: Sample = { futures: 24, settling: 10, counted: 20, fromToday: 48 };

/** A decision among three holdings takes three times as long as one between two. */
const sampleFor = (world: World): Sample => (world.holdings.length > 2 ? SMALL : LARGE);

/** As many futures from today as take the work of the usual number over ten years. */
function futuresOver(world: World, months: number): number {
  return Math.max(
    20,
    Math.round((sampleFor(world).fromToday * TEN_YEARS) / Math.max(TEN_YEARS, months)),
  );
}

/** The months that `averageYear` simulates. */
export function yearlyMonths(world: World): number {
  const { futures, settling, counted } = sampleFor(world);
  if (yearlyBasisIn(world) === "long-run") return 12 * futures * (settling + counted);
  const months = world.horizon < Infinity ? world.horizon : TEN_YEARS;
  return months * futuresOver(world, months);
}

/** Below this, a holding is rounding left over from a sale. */
const NO_VEHICLES = 1e-6;

/** From a ledger that holds one average year. */
export function yearlyFigures(world: World, year: Ledger): YearlyFigures {
  const run = byTechnology(world, year.run);
  const held = Object.entries(byTechnology(world, year.held));
  return {
    fuelPerYear: year.fuel,
    co2TonnesPerYear: year.co2,
    fuelBillPerYear: year.cash().fuel,
    carbonBillPerYear: year.cash().carbon,
    subsidiesPerYear: -year.cash().grants,
    purchasesPerYear: byTechnology(world, year.bought),
    meanFleet: Object.fromEntries(held.map(([id, months]) => [id, months / 12])),
    utilisation: Object.fromEntries(
      held.map(([id, months]) => [id, months > NO_VEHICLES ? run[id] / months : 0]),
    ),
    meanRented: year.rented / 12,
    meanPrice: year.prices / 12,
  };
}

/**
 * The average year of an endless horizon. The futures start from the price's long-run distribution
 * and without today's vehicles, unless those never decay, so today's state leaves no trace.
 */
function longRunYear(world: World, decide: Decide, today: Situation, seed: number): Ledger {
  const sample = sampleFor(world);
  const arrived = today.arrived || world.arrivalChance > 0;
  const count = isCertain(world, arrived) ? 1 : sample.futures;
  // A single future can afford to settle for longer.
  const settling = 12 * (count === 1 ? 200 : sample.settling);
  const months = settling + 12 * sample.counted;
  const prices = settledPrices(world.price, today.price, count);
  const fleet = world.holdings.map(({ ageing, wear, wornRate }, i) =>
    ageing + wear + wornRate === 0 ? today.fleet[i] : 0,
  );
  const futures = drawFutures(world, { prices, arrived }, months, seededRandom(seed));
  const start = {
    ...today,
    demand: meanDemand(world.demand, today.month, today.price),
    arrived,
    fleet,
  };
  const year = new Ledger(world);
  replay(world, decide, start, futures, months, ({ situation, book }) => {
    if (situation.elapsed >= settling) book(year, 1 / (count * sample.counted));
  });
  // In the long run purchases equal losses, which are steady where purchases come in bursts.
  for (const [i, { worn, ageing, wear, wornRate }] of world.holdings.entries()) {
    if (worn || year.bought[i] === 0) continue;
    const lost = year.sold[i] + ageing * year.held[i] + (wear + wornRate) * year.run[i];
    year.buy(world, i, lost - year.bought[i]);
  }
  return year;
}

/** The average year of the `months` from today, today's purchases included. */
export function comingYear(
  world: World,
  decide: Decide,
  today: Situation,
  seed: number,
  months: number,
): Ledger {
  const count = isCertain(world, today.arrived) ? 1 : futuresOver(world, months);
  const start = { prices: Array(count).fill(today.price), arrived: today.arrived };
  const futures = drawFutures(world, start, months, seededRandom(seed));
  const year = new Ledger(world);
  replay(world, decide, today, futures, months, ({ book }) => book(year, 12 / (count * months)));
  return year;
}

export function averageYear(world: World, decide: Decide, today: Situation, seed: number): Ledger {
  const basis = yearlyBasisIn(world);
  if (basis === "long-run") return longRunYear(world, decide, today, seed);
  return comingYear(world, decide, today, seed, basis === "horizon" ? world.horizon : TEN_YEARS);
}
