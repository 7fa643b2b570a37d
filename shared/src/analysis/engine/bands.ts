/** Percentiles, across simulated paths, of each month's fleet and each year's totals. */
import type { World } from "#fleetmix/model";
import { byTechnology, Ledger, sum } from "./ledger.ts";
import { type Band, bandOf } from "./percentiles.ts";
import type { Visit } from "./replay.ts";

export interface BandMonth {
  /** 1 to 12. */
  month: number;
  /** After the month's trades, sound and worn together. */
  fleet: Record<string, Band>;
}

export interface BandYear {
  /** 1 is the twelve months from today. */
  year: number;
  /** Under 12 where a horizon cuts the year short. */
  months: number;
  purchases: Record<string, Band>;
  /** Paid out less resale, not discounted. The sale at a horizon is left out. */
  cash: Band;
  fuel: Band;
  co2Tonnes: Band;
}

export interface Bands {
  monthly: BandMonth[];
  yearly: BandYear[];
}

export class BandRecorder {
  readonly months: number;
  private readonly world: World;
  /** For each path: months x holdings, and a ledger a year. */
  private readonly fleets: Float64Array[] = [];
  private readonly years: Ledger[][] = [];

  constructor(world: World, months: number) {
    this.world = world;
    this.months = months;
  }

  startPath(): Visit {
    const width = this.world.holdings.length;
    const fleet = new Float64Array(this.months * width);
    const years = Array.from({ length: Math.ceil(this.months / 12) }, () => new Ledger(this.world));
    this.fleets.push(fleet);
    this.years.push(years);
    return (situation, decision) => {
      fleet.set(decision.target, situation.elapsed * width);
      years[Math.floor(situation.elapsed / 12)].add(situation, decision, 1);
    };
  }

  /** `read` gives one holding's value on one path. */
  private byId(read: (path: number, holding: number) => number): Record<string, Band> {
    const { holdings } = this.world;
    const ids = Object.keys(byTechnology(this.world, new Float64Array(holdings.length)));
    return Object.fromEntries(
      ids.map((id) => {
        const own = [...holdings.keys()].filter((i) => holdings[i].id === id);
        return [id, bandOf(this.fleets.map((_, path) => sum(own.map((i) => read(path, i)))))];
      }),
    );
  }

  /** `firstMonth` is 0 for January. */
  bands(firstMonth: number): Bands {
    const width = this.world.holdings.length;
    return {
      monthly: Array.from({ length: this.months }, (_, elapsed) => ({
        month: ((firstMonth + elapsed) % 12) + 1,
        fleet: this.byId((path, i) => this.fleets[path][elapsed * width + i]),
      })),
      yearly: this.years[0].map((_, year) => {
        const ledgers = this.years.map((path) => path[year]);
        return {
          year: year + 1,
          months: Math.min(12, this.months - 12 * year),
          purchases: this.byId((path, i) => ledgers[path].bought[i]),
          cash: bandOf(ledgers.map((ledger) => ledger.cost())),
          fuel: bandOf(ledgers.map((ledger) => ledger.fuel)),
          co2Tonnes: bandOf(ledgers.map((ledger) => ledger.co2())),
        };
      }),
    };
  }
}
