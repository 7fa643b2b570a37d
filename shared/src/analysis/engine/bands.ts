/** Percentiles, across simulated paths, of each month's fleet and each year's totals. */
import { Ledger, type World } from "#fleetmix/model";
import type { State } from "#fleetmix/scenario";
import { dated } from "./months.ts";
import { type Band, bandOf } from "./percentiles.ts";
import type { Month } from "./replay.ts";

export interface BandMonth {
  /** YYYY-MM. Present where the state has a year. */
  date?: string;
  /** 1 to 12. */
  month: number;
  /** After the month's trades, sound and worn together. */
  fleet: Record<string, Band>;
}

export interface BandYear {
  /** 1 is the twelve months from today. */
  year: number;
  /** Its first month, as YYYY-MM. Present where the state has a year. */
  date?: string;
  /** Under 12 where a horizon cuts the year short. */
  months: number;
  /** Vehicles bought, by technology id. */
  purchases: Record<string, Band>;
  /** Paid out less resale, not discounted. The sale at a horizon is left out. */
  cash: Band;
  /** Burned, by rented vehicles too. */
  fuel: Band;
  /** Rented vehicles and the grid included. */
  co2Tonnes: Band;
}

export interface Bands {
  /** Each month's fleet, across the futures. */
  monthly: BandMonth[];
  /** Each year's totals, across the futures. */
  yearly: BandYear[];
}

/** Takes the months in the order of `replay`, and adds to `bands` as each month and year ends. */
export function bandRecorder(
  world: World,
  state: State,
  { paths, months }: { paths: number; months: number },
): { bands: Bands; record(month: Month): void } {
  const bands: Bands = { monthly: [], yearly: [] };
  const { holdings } = world;
  const fleets = Array.from({ length: paths }, () => new Float64Array(holdings.length));
  const byId = (vectors: Float64Array[]): Record<string, Band> =>
    Object.fromEntries(
      holdings.flatMap(({ id, worn, wearsInto }, i) => {
        const counts = vectors.map((one) => one[i] + (wearsInto < 0 ? 0 : one[wearsInto]));
        return worn ? [] : [[id, bandOf(counts)]];
      }),
    );
  const ledgers: Ledger[] = [];
  const record = ({ path, situation: { elapsed, month }, decision, book }: Month): void => {
    if (elapsed % 12 === 0) ledgers[path] = new Ledger(world);
    book(ledgers[path], 1);
    fleets[path].set(decision.target);
    if (path < paths - 1) return;
    bands.monthly.push({ ...dated(state, elapsed), month: month + 1, fleet: byId(fleets) });
    if (elapsed % 12 < 11 && elapsed < months - 1) return;
    bands.yearly.push({
      year: bands.yearly.length + 1,
      ...dated(state, 12 * bands.yearly.length),
      months: (elapsed % 12) + 1,
      purchases: byId(ledgers.map(({ bought }) => bought)),
      cash: bandOf(ledgers.map((ledger) => ledger.cost())),
      fuel: bandOf(ledgers.map(({ fuel }) => fuel)),
      co2Tonnes: bandOf(ledgers.map(({ co2 }) => co2)),
    });
  };
  return { bands, record };
}
